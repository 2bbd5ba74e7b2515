import type { ExtractTablesWithRelations } from "drizzle-orm";
import type { MySql2Transaction } from "drizzle-orm/mysql2";
import type { NodePgTransaction } from "drizzle-orm/node-postgres";
import type { PostgresJsTransaction } from "drizzle-orm/postgres-js";
import type { Mysql2Transaction } from "../mysql2/driver";
import type { PgTransaction } from "../pg/driver";
import type { PostgresJsClient } from "./postgres-js";

/** Drizzle's transaction. Its `$client` has pg's `query(text, values)`, inside the same transaction. */
export type DrizzleTransaction<Schema extends Record<string, unknown> = Record<string, never>> = NodePgTransaction<
  Schema,
  ExtractTablesWithRelations<Schema>
> & { readonly $client: PgTransaction };

/** Drizzle's transaction on postgres.js. Its `$client` has `unsafe(text, values)`, inside the same transaction. */
export type DrizzlePostgresJsTransaction<Schema extends Record<string, unknown> = Record<string, never>> =
  PostgresJsTransaction<Schema, ExtractTablesWithRelations<Schema>> & { readonly $client: PostgresJsClient };

/** Drizzle's transaction on mysql2. Its `$client` has `query` and `execute`, inside the same transaction. */
export type DrizzleMysql2Transaction<Schema extends Record<string, unknown> = Record<string, never>> =
  MySql2Transaction<Schema, ExtractTablesWithRelations<Schema>> & { readonly $client: Mysql2Transaction };
