import { DefinitionError } from "@bylaw/core";
import type { Source } from "@bylaw/holders";
import type { Fragment } from "../fragment";
import { checkSourceOptions, type SqlMapping } from "../options";
import { driverPlaceholders, plain, textOf } from "../text";
import { lookUp } from "./look-up";
import type { Database } from "./printed";

/** A mapping without an outer row. In a source, `subqueries` is `"exists"` by default. */
export type SourceMapping<Expression = Fragment> = Pick<
  SqlMapping<Expression>,
  "dialect" | "naming" | "comparators" | "subqueries"
> & { readonly subjects: NonNullable<SqlMapping<Expression>["subjects"]> };

/** A mapping, and the way to the database. */
export interface SqlSourceOptions<Value = unknown> extends SourceMapping {
  /** Runs a statement that has the driver's own placeholders, and gives its rows. */
  query(text: string, values: Value[]): PromiseLike<readonly unknown[]> | readonly unknown[];
}

// Under a global symbol, so that it is found by another build of this package, and on a source that was spread.
const DATABASE = Symbol.for("bylaw.sql.database");

export const sourceOn = (database: Database): Source =>
  Object.assign({ lookUp: (request) => lookUp(database, request) } satisfies Source, { [DATABASE]: database });

export const databaseOf = (source: Source): Database | undefined => (source as { [DATABASE]?: Database })?.[DATABASE];

/**
 * Lets `permissions.using(source)` find a record's relations in the database, with one query for the questions of a tick.
 *
 * @example
 * ```ts
 * import pg from "pg";
 *
 * const pool = new pg.Pool();
 * const source = sqlSource({
 *   query: async (text, values) => (await pool.query(text, values)).rows,
 *   dialect: "postgres",
 *   subjects: { Project: { table: "projects" }, Issue: { table: "issues" } },
 * });
 * ```
 */
export function sqlSource(options: SqlSourceOptions<string | number> & { dialect: "sqlite" | "mysql" }): Source;
export function sqlSource(options: SqlSourceOptions): Source;
export function sqlSource(options: SqlSourceOptions): Source {
  checkSourceOptions(options, "query");
  if (typeof options.query !== "function") {
    throw new DefinitionError("sqlSource needs query, a function from a statement's text and values to its rows.");
  }
  async function run(statement: Parameters<Database["run"]>[0]) {
    const { text, values } = textOf(statement, options.dialect, driverPlaceholders(options.dialect));
    return options.query(text, values);
  }
  return sourceOn({ options, adapter: plain, run });
}
