import { DefinitionError } from "@bylaw/core";
import { closest, member } from "@bylaw/core/internal";
import type { AttributeKind } from "@bylaw/holders";
import type { ColumnType } from "./column-types";
import { Fragment, raw, fragment as sql } from "./fragment";
import { isNames } from "./options";
import type { Mapping, Row } from "./rows";

/** As comparators see it: an id is text, a date is milliseconds, a number that no double holds is decimal text. */
export type Scalar = string | number | boolean;

export interface Attribute {
  readonly key: string;
  readonly kind: AttributeKind;
}

/** For a column that stores its values in another form than records hold them. */
export interface Coding {
  /** The same for columns that store alike. */
  readonly scheme: unknown;
  encode(value: Scalar): Scalar;
}

export interface Column extends Attribute {
  readonly sql: Fragment;
  readonly type: ColumnType | undefined;
  /** Whether NULL stands for a record's `null`. If not, it stands for unknown. */
  readonly nullable: boolean;
  readonly coding?: Coding | undefined;
}

/** What differs between plain text and the query builders. */
export interface Adapter<Expression = unknown> {
  /** Gives `undefined` for what is not one of its expressions. */
  read(given: unknown, row: Row): Fragment | undefined;
  write(fragment: Fragment): Expression;
  /** For a builder that knows its tables: the column that is given, or that has this name. */
  column?(given: unknown, row: Row): Known | undefined;
  /** For a builder that has its own way to name a table in FROM. */
  table?(given: unknown): Fragment | undefined;
}

export interface Known {
  readonly sql: Fragment;
  /** How it holds an attribute, with the type that the mapping gives. Throws if SQL would not see what records hold. */
  holding(attribute: Attribute, type: ColumnType | undefined): Pick<Column, "type" | "coding">;
}

export interface Context {
  readonly options: Mapping;
  readonly adapter: Adapter;
}

const snakeCase = (name: string) =>
  name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "_").toLowerCase();

function identifier(key: string, names: readonly unknown[], isBare = false): Fragment {
  if (isNames(names) && names.length > 0 && names.every((name) => name !== "" && !name.includes("\0"))) {
    return new Fragment([{ identifier: names, isBare }]);
  }
  throw new DefinitionError(`The table and column of "${key}" must be names, neither empty nor holding a NUL.`);
}

export function missingTwin(name: string, option: string, listed: object = {}): DefinitionError {
  const near = closest(name, Object.keys(listed));
  const suggestion = near === undefined ? "" : ` Is "${near}" meant for it?`;
  return new DefinitionError(`"${name}" has no SQL twin. Give it one in the option ${option}.${suggestion}`);
}

/** A related row as it stands in FROM. */
export function tableOf({ adapter }: Context, { subject, mapped, alias }: Row): Fragment {
  const table = adapter.table?.(mapped?.table) ?? identifier(subject as string, [mapped?.table].flat());
  return sql`${table} ${raw(alias as string)}`;
}

function named(key: string, name: string, { alias, own, mapped }: Row): Fragment {
  if (alias) return sql`${raw(alias)}.${identifier(key, [name])}`;
  const table = own?.table === undefined ? mapped?.table : own.table;
  return table === undefined ? identifier(key, [name], true) : identifier(key, [table, name].flat());
}

const entry = (table: object | undefined, key: string) => (table ? member(table, key) : undefined);

/** Without a subject, what `subjects` says of a key would be passed over, and another column read. */
function checkUnmapped({ subjects }: Mapping, key: string): void {
  for (const [name, { columns, types }] of Object.entries(subjects ?? {})) {
    if (entry(columns, key) === undefined && entry(types, key) === undefined) continue;
    throw new DefinitionError(
      `The filter does not say whether its "${key}" is that of ${name}. Give that subject's table as the option table, or leave subjects out.`,
    );
  }
}

export function columnOf({ options, adapter }: Context, attribute: Attribute, row: Row): Column {
  const { key, kind } = attribute;
  const { own, mapped } = row;
  const ownGiven = entry(own?.columns, key);
  const given = ownGiven === undefined ? entry(mapped?.columns, key) : ownGiven;
  const type = (entry(own?.types, key) ?? entry(mapped?.types, key)) as ColumnType | undefined;
  const place = mapped && ownGiven === undefined ? `subjects.${row.subject}.columns` : "columns";
  const isComputed = key.startsWith("*");
  if (given === undefined && row.subject === undefined && options.subjects) checkUnmapped(options, key);
  if (given === undefined && (isComputed || key.includes("."))) throw missingTwin(key, place, (mapped ?? own)?.columns);

  // A function that throws, or a JSON key that is absent, is unknown to the check but NULL to its twin.
  const declaredNullable = own?.nullable?.includes(key) === true || mapped?.nullable?.includes(key) === true;
  const nullable = declaredNullable || !isComputed;

  const known = adapter.column?.(given === undefined ? key : given, row);
  if (known) return { key, kind, nullable, sql: known.sql, ...known.holding(attribute, type) };
  if (given === undefined || typeof given === "string") {
    return { key, kind, type, nullable, sql: named(key, given ?? (options.naming ? snakeCase(key) : key), row) };
  }
  const isTwin = typeof given === "function";
  // In a subquery, an expression that names the table would read the outer row.
  if (!isTwin && ownGiven === undefined) {
    throw new DefinitionError(`${place}["${key}"] must be a column, or a function such as (column) => column("name").`);
  }
  if (Array.isArray(given)) return { key, kind, type, nullable, sql: identifier(key, given, given.length === 1) };
  const sibling = (name: string) => adapter.write(adapter.column?.(name, row)?.sql ?? named(key, name, row));
  const expression = adapter.read(isTwin ? given(sibling) : given, row);
  if (!expression)
    throw new DefinitionError(`${place}["${key}"] must be a name, a list of names or an SQL expression.`);
  return { key, kind, type, nullable: declaredNullable, sql: sql`(${expression})` };
}

export const miscoded = ({ key }: Attribute, use: string): DefinitionError =>
  new DefinitionError(
    `"${key}" is stored in another form than records hold it, so SQL cannot ${use}. Give it an expression in columns that decodes it.`,
  );
