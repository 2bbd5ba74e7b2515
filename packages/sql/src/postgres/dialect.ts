import { bitsOf, isJson, isLoose } from "../column-types";
import type { Column } from "../columns";
import { type Dialect, isText } from "../dialect";
import { type Fragment, joined, raw, fragment as sql } from "../fragment";
import { atom, isNull, or } from "../logic";
import { recursiveQuery, standard } from "../standard";
import { anyIdAmong } from "./any-ids";
import { dateAmong, dateOrdered, milliseconds } from "./dates";
import { isJsonList, jsonOrNull, jsonOverlaps } from "./json";
import { equalsAny } from "./lists";
import { asPrinted, numberAmong, numberOrdered, numberOverlaps } from "./numbers";
import { like, textAmong, textOf, textOverlaps } from "./texts";

const isJsonColumn = ({ kind, type }: Column) => kind.endsWith("[]") && isJson(type);

function exact(column: Column): Fragment {
  if (isText(column)) return textOf(column);
  return column.kind === "number" ? asPrinted(column) : column.kind === "date" ? milliseconds(column) : column.sql;
}

/** Columns of one family can be joined as they are. */
const familyOf = ({ type }: Column) => (bitsOf(type) ? "integer" : String(type));

export const postgres: Dialect = {
  mostParameters: 65_535,

  isNull: (column) => isNull(isJsonColumn(column) ? jsonOrNull(column) : column.sql),

  // PostgreSQL sorts NaN and infinite dates among the rest. To the check they are unknown.
  isOfKind(column) {
    const { sql: value, kind, type } = column;
    if (isJsonColumn(column)) return isJsonList(column);
    if (kind === "date") return atom(sql`isfinite(${value})`);
    if (!kind.startsWith("number") || bitsOf(type)) return true;
    if (kind !== "number") return atom(sql`NOT (${value}::text[] && '{NaN}')`);
    // A driver gives a numeric as text, and the check reads no text as infinite.
    return atom(type === "numeric" ? sql`abs(${value}) < 'Infinity'::numeric` : sql`${value} <> 'NaN'::numeric`);
  },

  among(column, values, isWary) {
    if (column.kind === "boolean") {
      return { holds: or(...values.map((value) => equalsAny(column.sql, [value]))), guard: "never" };
    }
    const among = column.kind === "number" ? numberAmong : column.kind === "date" ? dateAmong : textAmong;
    return { holds: among(column, values, isWary), guard: column.type === "numeric" ? "always" : "negated" };
  },

  ordered(column, order, value) {
    if (column.kind === "date") return { holds: dateOrdered(column, order, value as number), guard: "always" };
    const isGuarded = order.startsWith(">") || column.type === "numeric";
    return { holds: numberOrdered(column, order, value), guard: isGuarded ? "always" : "never" };
  },

  text: (column, comparator, value) => ({ holds: like(column, comparator, value), guard: "never" }),

  overlaps(column, values, isWary) {
    const overlaps = isJson(column.type) ? jsonOverlaps : column.kind === "number[]" ? numberOverlaps : textOverlaps;
    return { holds: overlaps(column, values, isWary), guard: "always" };
  },

  exact,

  printed(column) {
    if (!column.kind.endsWith("[]")) return isText(column) ? textOf(column) : sql`${exact(column)}::text`;
    return isJson(column.type) ? sql`${column.sql}::text` : sql`to_json(${column.sql}::text[])::text`;
  },

  joinsBy(mine, theirs) {
    if (!isText(mine)) return "own";
    if (mine.type && theirs.type && familyOf(mine) !== familyOf(theirs)) return "exact";
    return isLoose(mine.type) || isLoose(theirs.type) ? "both" : "own";
  },

  anyIdAmong,

  hasArrays: true,
  walksFromRow: true,
  copiesNamed: false,
  fence: " OFFSET 0",
  noTable: "",
  ...standard,

  // The recursive table may be named only once, so several steps read a copy of it.
  recursive(name, columns, starts, steps) {
    const copy = `${name}_found`;
    const parts = steps(copy);
    const step = sql`(WITH ${raw(copy)} AS (SELECT * FROM ${raw(name)}) ${joined(parts, " UNION ALL ")})`;
    return recursiveQuery(name, columns, parts.length > 0 ? [starts, step] : [starts]);
  },

  jsonList: (items) => sql`json_build_array(${items})::text`,
};
