import { DefinitionError, LimitError } from "@bylaw/core";
import { bitsOf } from "../column-types";
import type { Column } from "../columns";
import { type Comparisons, extremes, isInteger, type Scalar } from "../dialect";
import { type Fragment, raw, fragment as sql } from "../fragment";
import { and, atom, infix, isNull, not, or, type Predicate, print } from "../logic";
import { instantOf, roughly, unitOf } from "./dates";
import { equalsAny, integer, number, numeric, text } from "./values";

const isText = (column: Column) => infix(sql`typeof(${column.sql})`, "=", sql`'text'`);
// A column may be declared NOCASE or RTRIM.
const exactly = (column: Column) => sql`${column.sql} COLLATE BINARY`;

const mayHoldText = ({ type }: Column) => type === undefined || type === "text";

/** As "-12.50": all of it reads as a number, with a digit at each end and no exponent. */
function isDecimalText({ sql: value }: Column): Predicate {
  const isPlain = sql`ltrim(${value}, '-') GLOB '[0-9]*' AND ${value} NOT GLOB '*[^0-9.-]*' AND ${value} NOT GLOB '*.'`;
  return atom(sql`(${value} = CAST(${value} AS NUMERIC) AND ${isPlain})`);
}

/** An id may be stored as text or as an integer. A numeric column would take "007" for 7, so only text may equal that. */
function idAmong(column: Column, values: readonly Scalar[]): Predicate {
  const integers = values.flatMap((value) => (isInteger(value, 64) ? [text(value), integer(value)] : []));
  const others = values.filter((value) => !isInteger(value, 64)).map(text);
  const amongIntegers = equalsAny(exactly(column), integers);
  if (others.length === 0) return amongIntegers;
  // One list in front, because SQLite would scan the table for an OR of two.
  return and(equalsAny(exactly(column), [...integers, ...others]), or(isText(column), amongIntegers));
}

/** Whether a JSON list has an item that passes; NULL if it is no list, or an item is of the wrong kind. */
function someItem({ sql: list, kind }: Column, passes: Predicate): Fragment {
  const types = raw(kind === "id[]" ? "'text', 'integer'" : kind === "string[]" ? "'text'" : "'integer', 'real'");
  const answer = sql`CASE WHEN total(type NOT IN (${types}, 'null')) = 0 THEN total(${print(passes)}) > 0 END`;
  // Given straight to json_each, a column named "value" or "key" would be taken for one of json_each's own.
  const search = sql`SELECT ${answer} FROM (SELECT ${list} AS list), json_each(list)`;
  return sql`CASE WHEN json_valid(${list}) THEN CASE WHEN json_type(${list}) = 'array' THEN (${search}) END END`;
}

function exact(column: Column): Fragment {
  const { sql: value, kind } = column;
  const whole = sql`iif(typeof(${value}) = 'real', CAST(${value} AS INTEGER), ${value})`;
  if (kind === "id") return sql`CAST(${whole} AS TEXT) COLLATE BINARY`;
  if (kind !== "date") return kind === "string" ? exactly(column) : kind === "number" ? numeric(value) : value;
  const unit = unitOf(column);
  return unit ? sql`CAST(${value} * ${raw(String(unit))} AS INTEGER)` : instantOf(column);
}

export const comparisons: Comparisons = {
  // A list that is JSON's null is null once it is parsed.
  isNull: ({ sql: value, kind }) => isNull(kind.endsWith("[]") ? sql`NULLIF(${value}, 'null')` : value),

  // Any column can hold a value of any type.
  isOfKind(column) {
    const { sql: value, kind } = column;
    if (kind === "string") return isText(column);
    if (kind === "id") return or(isText(column), atom(sql`${value} = CAST(${value} AS INTEGER)`));
    // The plus sign drops the column's affinity, under which the text "1" would count.
    if (kind === "boolean") return atom(sql`+${value} IN (0, 1)`);
    if (kind.endsWith("[]")) return not(isNull(someItem(column, false)));
    if (kind === "date" && !unitOf(column)) return not(isNull(instantOf(column)));
    const isNumber = atom(sql`typeof(${value}) IN ('integer', 'real')`);
    return or(isNumber, kind === "number" && mayHoldText(column) && isDecimalText(column));
  },

  among(column, values) {
    if (column.kind === "id") return { holds: idAmong(column, values), guard: "negated" };
    if (column.kind === "string") return { holds: equalsAny(exactly(column), values.map(text)), guard: "always" };
    const unit = unitOf(column);
    if (column.kind !== "date" || unit) {
      const stored = unit ? values.map((value) => Number(value) / unit) : values;
      const asText = column.kind === "number" && mayHoldText(column);
      return { holds: equalsAny(column.sql, stored.map(number), asText), guard: "always" };
    }
    const [least, most] = extremes(values);
    const exact = equalsAny(instantOf(column), values.map(number));
    return { holds: and(roughly(column, ">=", least), roughly(column, "<=", most), exact), guard: "negated" };
  },

  ordered(column, order, value) {
    const unit = unitOf(column);
    if (column.kind === "date" && !unit) {
      const rough = roughly(column, order.startsWith(">") ? ">=" : "<=", value as number);
      return { holds: and(rough, infix(instantOf(column), order, sql`${value}`)), guard: "never" };
    }
    const bound = number(unit ? Number(value) / unit : value)?.bound;
    if (!bound) throw new LimitError(`"${column.key}" is compared with a number of more digits than SQLite holds.`);
    return { holds: infix(column.sql, order, mayHoldText(column) ? numeric(bound) : bound), guard: "always" };
  },

  // LIKE would ignore letter case.
  text(column, comparator, value) {
    if (value.includes("\0")) throw new DefinitionError(`SQLite cannot search "${column.key}" for a NUL.`);
    if (comparator === "includes")
      return { holds: infix(sql`instr(${column.sql}, ${value})`, ">", sql`0`), guard: "always" };
    const pattern = comparator === "matches" ? value.replaceAll("[", "[[]") : `${value.replace(/[[*?]/g, "[$&]")}*`;
    return { holds: infix(column.sql, "GLOB", sql`${pattern}`), guard: "always" };
  },

  overlaps(column, values) {
    const item = column.kind === "id[]" ? sql`CAST(value AS TEXT)` : sql`value`;
    const passes = equalsAny(item, values.map(column.kind === "number[]" ? number : text));
    return { holds: passes && atom(someItem(column, passes)), guard: "never" };
  },

  exact,

  // A cast keeps only 15 digits of a real.
  printed: (column) =>
    column.kind === "number" ? sql`NULLIF(quote(${exact(column)}), 'NULL')` : sql`CAST(${exact(column)} AS TEXT)`,

  joinsBy(mine, theirs) {
    if (mine.kind === "date") return unitOf(mine) && mine.type === theirs.type ? "own" : "exact";
    const areIntegers = bitsOf(mine.type) && bitsOf(theirs.type);
    return areIntegers || mine.kind === "number" || mine.kind === "boolean" ? "own" : "both";
  },
};
