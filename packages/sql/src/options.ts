import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import type { FilterComparison } from "@bylaw/holders";
import { COLUMN_TYPES, type ColumnType } from "./column-types";
import type { Fragment } from "./fragment";

/** A custom comparator in SQL. A row for which it yields NULL passes neither the comparison nor its negation. */
export type ComparatorTwin<Expression = Fragment> = (
  column: Expression,
  value: FilterComparison["value"],
  about: Pick<FilterComparison, "key" | "kind">,
) => Expression;

/** The twin of a key. A table may stand in a query many times, so `column` gives a column of the row at hand. */
export type RowTwin<Expression = Fragment> = (column: (name: string) => Expression) => Expression;

/** A table's name, or `[schema, name]`. */
export type TableName = string | readonly string[];

/** A join table that is no subject. `mine` and `theirs` give, for an id attribute of each side, its column there. */
export interface JoinTable<Table = TableName> {
  readonly table: Table;
  readonly mine: Readonly<Record<string, string>>;
  readonly theirs: Readonly<Record<string, string>>;
}

/**
 * Where the records of one subject are.
 *
 * @example
 * ```ts
 * const Issue: SubjectMapping = { table: "issues", columns: { authorId: "created_by" }, types: { id: "uuid" } };
 * ```
 */
export interface SubjectMapping<Expression = Fragment, Table = TableName, Column = string> {
  readonly table: Table;
  readonly columns?: Readonly<Record<string, Column | RowTwin<Expression>>> | undefined;
  readonly types?: Readonly<Record<string, ColumnType>> | undefined;
  readonly nullable?: readonly string[] | undefined;
  /** By relation, for those declared without `on`. */
  readonly through?: Readonly<Record<string, JoinTable<Table>>> | undefined;
}

/** How a filter's keys and comparators are found in the database. */
export interface SqlMapping<Expression = Fragment> {
  readonly dialect: "postgres" | "sqlite" | "mysql";
  /** The table or alias that qualifies each column of the outer row. By default, its subject's table. */
  readonly table?: string | undefined;
  /** How an attribute that `columns` does not list is named. By default, as it is. */
  readonly naming?: "snake_case" | undefined;
  /** For each key: a column, `[table, column]`, or an expression. Computed keys and dotted paths must be listed. */
  readonly columns?:
    | Readonly<Record<string, string | readonly string[] | Expression | RowTwin<Expression>>>
    | undefined;
  /** Column types by key. They make the SQL plainer, and let more of it use an index. */
  readonly types?: Readonly<Record<string, ColumnType>> | undefined;
  /** The computed keys and expressions whose NULL stands for `null`. For the others it stands for unknown. */
  readonly nullable?: readonly string[] | undefined;
  readonly comparators?: Readonly<Record<string, ComparatorTwin<Expression>>> | undefined;
  /** The table of each subject that a relation leads from or to. */
  readonly subjects?: Readonly<Record<string, SubjectMapping<Expression>>> | undefined;
  /** How a relation is written. Every shape selects the same rows. By default, `"array"`. */
  readonly subqueries?: "array" | "in" | "exists" | undefined;
}

const SHARED = ["dialect", "naming", "comparators", "subjects", "subqueries"];
const OF_ROW = ["table", "columns", "types", "nullable"];

export function checkChoice(what: string, given: unknown, known: readonly string[]): void {
  if (known.includes(given as string)) return;
  throw new DefinitionError(`Unknown ${what} "${String(given)}".${hint(String(given), known)}`);
}

export const isNames = (given: unknown): given is readonly string[] =>
  Array.isArray(given) && given.every((name) => typeof name === "string");

function checkObject(name: string, given: unknown): void {
  if (given !== undefined && given !== null && !isPlainObject(given))
    throw new DefinitionError(`The option ${name} must be a plain object.`);
}

function checkColumns(
  { columns, types, nullable }: Pick<SqlMapping<unknown>, "columns" | "types" | "nullable">,
  at = "",
) {
  checkObject(`${at}columns`, columns);
  checkObject(`${at}types`, types);
  if (!isNames(nullable ?? [])) throw new DefinitionError(`The option ${at}nullable must be a list of keys.`);
  for (const type of types ? Object.values(types) : []) {
    if (!isNames(type)) checkChoice("column type", type, COLUMN_TYPES);
  }
}

function checkEntry(at: string, given: unknown, known: readonly string[]): void {
  if (!isPlainObject(given) || !given.table) throw new DefinitionError(`The option ${at} must be { table: … }.`);
  for (const name of Object.keys(given)) checkChoice(`option of ${at}:`, name, known);
}

function checkSubject(at: string, subject: SubjectMapping<unknown>): void {
  checkEntry(at, subject, [...OF_ROW, "through"]);
  checkColumns(subject, `${at}.`);
  checkObject(`${at}.through`, subject.through);
  for (const [name, join] of Object.entries(subject.through ?? {})) {
    checkEntry(`${at}.through.${name}`, join, ["table", "mine", "theirs"]);
    for (const side of [join.mine, join.theirs]) {
      if (isPlainObject(side) && Object.keys(side).length > 0 && isNames(Object.values(side))) continue;
      throw new DefinitionError(`The option ${at}.through.${name} needs mine and theirs, as in { id: "post_id" }.`);
    }
  }
}

/** `own` are the options beside those that all share. */
function check<Expression>(options: SqlMapping<Expression>, own: readonly string[]): void {
  if (options?.dialect === undefined) {
    throw new DefinitionError('The options need a dialect: "postgres", "sqlite" or "mysql".');
  }
  for (const name of Object.keys(options)) if (!own.includes(name)) checkChoice("option", name, [...SHARED, ...own]);
  checkChoice("dialect", options.dialect, ["postgres", "sqlite", "mysql"]);
  checkChoice("naming", options.naming ?? "snake_case", ["snake_case"]);
  checkChoice("shape of subqueries", options.subqueries ?? "array", ["array", "in", "exists"]);
  checkObject("comparators", options.comparators);
  checkColumns(options);
  checkObject("subjects", options.subjects);
  if (!options.subjects) return;
  for (const [name, subject] of Object.entries(options.subjects)) {
    checkSubject(`subjects.${name}`, subject as SubjectMapping<unknown>);
  }
}

/** For a condition. `more` are options that the caller reads itself. */
export const checkOptions = <Expression>(options: SqlMapping<Expression>, ...more: string[]): void =>
  check(options, [...OF_ROW, ...more]);

/** For a source, which has no outer row. */
export function checkSourceOptions<Expression>(options: SqlMapping<Expression>, ...more: string[]): void {
  check(options, more);
  if (!options.subjects) throw new DefinitionError("A source needs the option subjects, with the table of each.");
}
