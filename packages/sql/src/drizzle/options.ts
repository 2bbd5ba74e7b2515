import { DefinitionError } from "@bylaw/core";
import { type Column, is, type SQLWrapper, type Table } from "drizzle-orm";
import { MySqlTable } from "drizzle-orm/mysql-core";
import { PgTable } from "drizzle-orm/pg-core";
import { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { SqlMapping, SubjectMapping, TableName } from "../options";
import type { Mapping } from "../rows";

type Dialect = SqlMapping["dialect"];
type Subjects<Given> = Readonly<Record<string, SubjectMapping<SQLWrapper, Given, string | Column>>>;

/** Drizzle tables give the dialect, the columns and their types. Without any, the dialect must be named. */
export type DrizzleWhereOptions = Omit<SqlMapping<SQLWrapper>, "dialect" | "table" | "subjects"> &
  (
    | { readonly table: Table; readonly dialect?: Dialect; readonly subjects?: Subjects<Table | TableName> }
    | { readonly table?: Table | string; readonly dialect?: Dialect; readonly subjects: Subjects<Table> }
    | { readonly table?: string; readonly dialect: Dialect; readonly subjects?: Subjects<Table | TableName> }
  );

/** A mapping without an outer row. */
export type DrizzleSourceOptions = Pick<SqlMapping<SQLWrapper>, "naming" | "comparators" | "subqueries"> &
  (
    | { readonly dialect?: Dialect; readonly subjects: Subjects<Table> }
    | { readonly dialect: Dialect; readonly subjects: Subjects<Table | TableName> }
  );

const dialectOf = (table: unknown): Dialect | undefined =>
  is(table, PgTable) ? "postgres" : is(table, SQLiteTable) ? "sqlite" : is(table, MySqlTable) ? "mysql" : undefined;

export function withDialect(options: DrizzleWhereOptions | DrizzleSourceOptions): Mapping {
  const { table, subjects } = (options ?? {}) as Mapping;
  const tables = [table, ...Object.values(subjects ?? {}).map((subject) => subject?.table)];
  const [implied, other] = new Set(tables.flatMap((one) => dialectOf(one) ?? []));
  if (other) throw new DefinitionError(`The tables are of two dialects, ${implied} and ${other}.`);
  return { ...options, dialect: implied ?? options?.dialect } as Mapping;
}
