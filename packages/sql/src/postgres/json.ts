import type { Column } from "../columns";
import type { Scalar } from "../dialect";
import { type Fragment, raw, fragment as sql } from "../fragment";
import { atom, exists, type Predicate, print } from "../logic";
import { containsAny, equalsAny } from "./lists";
import { isStorable } from "./texts";

const asJsonb = (column: Column) => sql`${column.sql}::jsonb`;

const TEXT = "item #>> '{}'";
const IS_DECIMAL = `${TEXT} ~ '^-{0,1}[0-9]{1,200}([.][0-9]{1,200}){0,1}$'`;
const IS_SAFE_INTEGER = "item::numeric = trunc(item::numeric) AND abs(item::numeric) < 9007199254740992";
const byType = (string: string, number: string, rest = "") =>
  raw(`CASE jsonb_typeof(item) WHEN 'string' THEN ${string} WHEN 'number' THEN ${number} ${rest}END`);

/** Whether a list has an item that passes. Given anything else, jsonb_array_elements would fail. */
function someItem(column: Column, passes: Fragment): Predicate {
  const list = sql`CASE jsonb_typeof(${asJsonb(column)}) WHEN 'array' THEN ${asJsonb(column)} END`;
  return exists(sql`SELECT 1 FROM jsonb_array_elements(${list}) item WHERE ${passes}`);
}

/** A driver gives JSON's null as it gives NULL. */
export const jsonOrNull = (column: Column): Fragment => sql`NULLIF(${asJsonb(column)}, 'null')`;

export function isJsonList(column: Column): Predicate {
  const { kind } = column;
  const number = kind === "id[]" ? IS_SAFE_INTEGER : kind === "number[]" ? "TRUE" : "FALSE";
  const suits = byType(kind === "number[]" ? IS_DECIMAL : "TRUE", number, "ELSE item = 'null' ");
  const isSpoilt = print(someItem(column, sql`NOT ${suits}`));
  return atom(sql`(jsonb_typeof(${asJsonb(column)}) = 'array' AND NOT ${isSpoilt})`);
}

export function jsonOverlaps(column: Column, values: readonly Scalar[]): Predicate {
  if (column.kind === "number[]") {
    // A driver reads a JSON number as a double.
    const number = byType(`CASE WHEN ${IS_DECIMAL} THEN (${TEXT})::numeric END`, "item::float8::text::numeric");
    return values.length > 0 && someItem(column, print(equalsAny(number, values.map(String), "numeric")));
  }
  const isNumberToo = (value: Scalar) => column.kind === "id[]" && /^(0|-?[1-9]\d*)$/.test(value as string);
  const lists = values
    .filter(isStorable)
    .flatMap((one) => [JSON.stringify([one]), ...(isNumberToo(one) ? [`[${one}]`] : [])]);
  return containsAny(asJsonb(column), lists);
}
