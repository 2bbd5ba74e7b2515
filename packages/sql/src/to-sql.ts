import { DefinitionError } from "@bylaw/core";
import type { Filter } from "@bylaw/holders";
import { checkChoice, checkOptions, type SqlMapping } from "./options";
import { driverPlaceholders, type Placeholders, plain, refusing, textOf } from "./text";
import { translate } from "./translate";

export interface ToSqlOptions extends SqlMapping {
  /** The number of the first placeholder, for a query that has parameters before the condition. */
  readonly firstParameter?: number | undefined;
}

/** A condition for a WHERE clause, and the values of its placeholders in order. */
export interface SqlCondition<Value = unknown> {
  readonly text: string;
  readonly values: Value[];
}

/** A condition for TypeORM or Sequelize, and the values of its placeholders by name. */
export interface NamedSqlCondition {
  readonly text: string;
  readonly values: Record<string, unknown>;
}

type Library = "typeorm" | "knex" | "sequelize";

// A query may hold several conditions, and a name that two of them shared would give one the other's values.
const PROCESS = Math.random().toString(36).slice(2, 6);
let conditions = 0;

function placeholdersOf(library: Library, { dialect }: SqlMapping, nameOf: (number: number) => string): Placeholders {
  if (library === "typeorm")
    return { mark: (number) => `:${nameOf(number)}`, escape: driverPlaceholders(dialect).escape };
  if (library === "sequelize")
    return { mark: (number) => `$${nameOf(number)}`, escape: refusing(/\B\$[\w$]/, "Sequelize") };
  // Knex takes the backslash away again only for PostgreSQL.
  return {
    mark: () => "?",
    escape: dialect === "postgres" ? (text) => text.replaceAll("?", "\\?") : refusing(/\?/, "Knex"),
  };
}

/**
 * The condition that selects exactly the rows that the holder's `can` allows. Its placeholders are those of the
 * database's driver, unless `placeholders` names a library.
 *
 * @example
 * ```ts
 * import type { Filter } from "@bylaw/holders";
 *
 * function listPosts(filter: Filter) {
 *   const { text, values } = toSql(filter, { dialect: "postgres", naming: "snake_case" });
 *   return { text: `SELECT * FROM posts WHERE ${text}`, values };
 * }
 * ```
 */
export function toSql(
  filter: Filter,
  options: SqlMapping & { placeholders: "typeorm" | "sequelize" },
): NamedSqlCondition;
export function toSql(
  filter: Filter,
  options: SqlMapping & { placeholders: "knex" },
): SqlCondition<string | number | boolean | string[]>;
export function toSql(
  filter: Filter,
  options: ToSqlOptions & { dialect: "sqlite" | "mysql" },
): SqlCondition<string | number>;
export function toSql(filter: Filter, options: ToSqlOptions): SqlCondition;
export function toSql(
  filter: Filter,
  options: ToSqlOptions & { placeholders?: Library },
): SqlCondition | NamedSqlCondition {
  checkOptions(options, "firstParameter", "placeholders");
  const { dialect, firstParameter, placeholders: library } = options;
  const first = firstParameter ?? 1;
  if (!Number.isSafeInteger(first) || first < 1) {
    throw new DefinitionError("firstParameter must be a whole number from 1.");
  }
  const tokens = translate(filter, { options, adapter: plain });
  if (library === undefined) return textOf(tokens, dialect, driverPlaceholders(dialect, firstParameter));

  checkChoice("style of placeholders", library, ["typeorm", "knex", "sequelize"]);
  const prefix = `bylaw_${PROCESS}${++conditions}_`;
  const { text, values } = textOf(
    tokens,
    dialect,
    placeholdersOf(library, options, (number) => prefix + number),
  );
  if (library === "knex") return { text, values };
  return { text, values: Object.fromEntries(values.map((value, i) => [prefix + (i + 1), value])) };
}
