import { DefinitionError } from "@bylaw/core";
import { entityKind } from "drizzle-orm";
import { MySqlTransaction } from "drizzle-orm/mysql-core";
import type { MySql2Database } from "drizzle-orm/mysql2";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { PgTransaction } from "drizzle-orm/pg-core";
import type { PostgresJsDatabase } from "drizzle-orm/postgres-js";
import { refuseExtra } from "../errors";
import { type Mysql2Connection, mysql2Transactions } from "../mysql2/driver";
import { type PgClient, pgTransactions } from "../pg/driver";
import type { TransactionDriver } from "../transaction/driver";
import { type PostgresJsClient, postgresJsTransactions } from "./postgres-js";
import type { DrizzleMysql2Transaction, DrizzlePostgresJsTransaction, DrizzleTransaction } from "./types";

type Class = new (...parts: unknown[]) => object;

/** What Drizzle's own `transaction()` reads to make a transaction, and leaves out of its declarations. */
interface Internals {
  readonly _: { readonly schema?: object };
  readonly dialect: object;
  readonly mode?: string;
  readonly session?: { readonly options: object; readonly constructor: Class & { readonly [entityKind]?: string } };
  readonly $client?: object;
}

/** Drizzle's module for each driver imports that driver, so none is imported here: an application has just one. */
function libraryOf(session: string | undefined) {
  const library = (driverOn: (client: never) => object, Base: unknown, kind: string) => ({
    driverOn: driverOn as (client: object) => TransactionDriver<object>,
    Transaction: Object.defineProperty(class extends (Base as Class) {}, entityKind, { value: kind }),
  });
  if (session === "NodePgSession") return library(pgTransactions, PgTransaction, "NodePgTransaction");
  if (session === "PostgresJsSession") return library(postgresJsTransactions, PgTransaction, "PostgresJsTransaction");
  if (session === "MySql2Session") return library(mysql2Transactions, MySqlTransaction, "MySql2Transaction");
  throw new DefinitionError(
    'drizzleTransactions takes a database from "drizzle-orm/node-postgres", "drizzle-orm/postgres-js" or "drizzle-orm/mysql2". Synchronous and HTTP drivers cannot roll back work that waits.',
  );
}

/**
 * Transactions on a Drizzle database over a pool of node-postgres, postgres.js or mysql2. Other drivers are refused.
 *
 * @example
 * ```ts
 * import { service, transactional } from "@bylaw/service";
 * import { drizzle } from "drizzle-orm/node-postgres";
 *
 * const app = service().use(transactional(drizzleTransactions(drizzle("postgres://localhost/shop"))));
 * ```
 */
export function drizzleTransactions<Schema extends Record<string, unknown>>(
  db: MySql2Database<Schema>,
): TransactionDriver<DrizzleMysql2Transaction<Schema>, Mysql2Connection>;
export function drizzleTransactions<Schema extends Record<string, unknown>>(
  db: PostgresJsDatabase<Schema>,
): TransactionDriver<DrizzlePostgresJsTransaction<Schema>, PostgresJsClient>;
export function drizzleTransactions<Schema extends Record<string, unknown>>(
  db: NodePgDatabase<Schema>,
): TransactionDriver<DrizzleTransaction<Schema>, PgClient>;
export function drizzleTransactions(db: object, extra?: unknown): object {
  refuseExtra(extra, "drizzleTransactions takes a database alone. Options go to transactional.");
  const { _, dialect, mode, session, $client } = (db ?? {}) as Internals;
  const { driverOn, Transaction } = libraryOf(session?.constructor[entityKind]);
  if (session === undefined || $client === undefined) {
    throw new DefinitionError("drizzleTransactions takes the database, and not one of its transactions.");
  }
  const schema = _.schema && _;

  // Drizzle's `transaction()` is not used: it keeps the connection when BEGIN fails, and does not listen for its loss.
  const driver = driverOn($client);
  return {
    ...driver,
    handle(lend, nest, connection) {
      const client = driver.handle(lend, nest, connection);
      const own = new session.constructor(client, dialect, schema, session.options);
      const tx: object = Object.assign(new Transaction(dialect, own, schema, 0, mode), {
        $client: client,
        // Drizzle's own savepoint would undo the services run inside it, and leave their callbacks to be called.
        transaction: <T>(work: (inner: object) => Promise<T>) => nest(() => work(tx)),
      });
      return tx;
    },
  } satisfies TransactionDriver<object>;
}
