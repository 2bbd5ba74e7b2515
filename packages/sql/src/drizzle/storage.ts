import { DefinitionError } from "@bylaw/core";
import type { AttributeKind } from "@bylaw/holders";
import { kinds } from "@bylaw/holders/internal";
import { type Column, is } from "drizzle-orm";
import { PgArray, PgColumn, PgEnumColumn } from "drizzle-orm/pg-core";
import { SQLiteTimestamp } from "drizzle-orm/sqlite-core";
import { COLUMN_TYPES, type ColumnType } from "../column-types";
import { type Attribute, type Coding, type Known, miscoded } from "../columns";
import type { Scalar } from "../dialect";

const itemOf = (column: Column): Column => (is(column, PgArray) ? itemOf(column.baseColumn) : column);
const sqlTypeOf = (column: Column) =>
  column
    .getSQLType()
    .toLowerCase()
    .replace(/\s*\(.*?\)/, "");

const SYNONYMS: Readonly<Record<string, ColumnType>> = {
  serial: "integer",
  smallserial: "smallint",
  bigserial: "bigint",
  int: "integer",
  decimal: "numeric",
};

function typeOf(column: Column): ColumnType | undefined {
  if (is(column, PgEnumColumn)) return column.enumValues;
  if (is(column, SQLiteTimestamp)) return column.mode === "timestamp" ? "unix seconds" : "unix milliseconds";
  const declared = sqlTypeOf(column).replace(/ unsigned$/, "");
  // In MySQL, "text" would promise a character set that the table does not tell.
  if (declared === "varchar" || declared === "text") return column.columnType.startsWith("MySql") ? undefined : "text";
  return COLUMN_TYPES.find((type) => type === (SYNONYMS[declared] ?? declared));
}

const SAMPLES: Readonly<Record<string, readonly Scalar[]>> = {
  id: ["12345"],
  string: [" Any text, É "],
  number: [12345, -3],
  date: [1_234_567_890_000],
  boolean: [true, false],
};

/** What a custom type stores for a value, or `undefined` if that does not read back as the value. */
function storedFor(column: Column, kind: AttributeKind, value: Scalar): Scalar | undefined {
  const read = (raw: unknown) => kinds[kind](raw) as Scalar | undefined;
  try {
    const given = kind === "date" ? new Date(value as number) : value;
    const [stored, again] = [column.mapToDriverValue(given), column.mapToDriverValue(given)];
    const isFaithful = read(stored) === read(again) && read(column.mapFromDriverValue(stored)) === value;
    return isFaithful ? read(stored) : undefined;
  } catch {
    return undefined;
  }
}

function codingOf(column: Column, attribute: Attribute, isWholeList: boolean): Coding | undefined {
  // Without `fromDriver`, records hold what is stored.
  const { mapFrom: scheme } = column as { mapFrom?: unknown };
  if (typeof scheme !== "function") return undefined;
  const kind = attribute.kind.replace("[]", "") as AttributeKind;
  const samples = SAMPLES[kind] ?? [];
  if (isWholeList) {
    if (readsAsJson(column, samples)) return undefined;
    throw miscoded(attribute, "search it");
  }
  if (samples.every((sample) => storedFor(column, kind, sample) === sample)) return undefined;
  function encode(value: Scalar): Scalar {
    const stored = storedFor(column, kind, value);
    if (stored === undefined)
      throw miscoded(attribute, "compare it: its custom type gives no one stored form for the value");
    return stored;
  }
  return { scheme, encode };
}

/** Whether a custom type for a whole list keeps it as a list, or as its JSON. */
function readsAsJson(column: Column, list: readonly Scalar[]): boolean {
  try {
    const stored = column.mapToDriverValue(list);
    return (typeof stored === "string" ? stored : JSON.stringify(stored)) === JSON.stringify(list);
  } catch {
    return false;
  }
}

/** Drizzle decodes some columns, and the check sees what it gives, not what is stored. */
export const holdingOf =
  (column: Column): Known["holding"] =>
  (attribute, given) => {
    const { key, kind } = attribute;
    const item = itemOf(column);
    const isList = kind.endsWith("[]");
    const isNaive = /^(timestamp|datetime)$/.test(sqlTypeOf(item)) && item.dataType === "string";
    if (kind === "date" && isNaive && given !== "timestamp") {
      throw new DefinitionError(
        `Drizzle gives "${key}" as text without an offset, which the check cannot read. Declare the column with mode "date". If you make a Date of it yourself, as UTC, say so with types: { ${key}: "timestamp" }.`,
      );
    }
    const isBlob = item.columnType.startsWith("SQLiteBlob") || item.columnType === "SQLiteBigInt";
    const isJson = item.dataType === "json" && !(is(item, PgColumn) && (kind === "number" || kind === "boolean"));
    if (isBlob || (isJson && !isList)) throw miscoded(attribute, "compare it");
    return { type: given ?? typeOf(item), coding: codingOf(item, attribute, isList && item === column) };
  };
