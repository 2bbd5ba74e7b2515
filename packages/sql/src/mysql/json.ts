import type { Column } from "../columns";
import type { Scalar } from "../dialect";
import { type Fragment, raw, fragment as sql } from "../fragment";
import { and, atom, not, type Predicate, print } from "../logic";
import { finite, numberForms } from "./numbers";
import { bytes, hasRow, oneOf, witness } from "./values";

const TEXT = "JSON_UNQUOTE(bylaw_items.item)";
const TYPE = "JSON_TYPE(bylaw_items.item)";
const IS_NUMBER = `${TYPE} IN ('INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL')`;
// A driver reads a JSON number as a double.
const DOUBLE = `(${TEXT} + 0e0)`;
const IS_DECIMAL = `${TEXT} REGEXP '^-{0,1}[0-9]{1,200}([.][0-9]{1,200}){0,1}$' AND RIGHT(${TEXT}, 1) <> CHAR(10)`;

const byType = (string: string, number: string, rest = "") =>
  raw(`CASE WHEN ${TYPE} = 'STRING' THEN ${string} WHEN ${IS_NUMBER} THEN ${number} ${rest}END`);

/** MariaDB keeps JSON as text, which may be anything. */
const typeOf = ({ sql: list }: Column) => sql`JSON_TYPE(IF(JSON_VALID(${list}), ${list}, '0'))`;

function someItem(column: Column, passes: Predicate): Predicate {
  const list = sql`IF(${typeOf(column)} = 'ARRAY', ${column.sql}, '[]')`;
  const items = sql`JSON_TABLE(${list}, '$[*]' COLUMNS (item JSON PATH '$')) bylaw_items`;
  return passes !== false && hasRow(sql`SELECT ${witness} FROM ${items} WHERE ${print(passes)}`);
}

/** A driver gives JSON's null as it gives NULL. */
export const jsonOrNull = (column: Column): Fragment => sql`IF(${typeOf(column)} = 'NULL', NULL, ${column.sql})`;

export function isJsonList(column: Column): Predicate {
  const { kind } = column;
  const isSafeInteger = `${DOUBLE} = FLOOR(${DOUBLE}) AND ABS(${DOUBLE}) < 9007199254740992`;
  const number = kind === "id[]" ? isSafeInteger : kind === "number[]" ? "TRUE" : "FALSE";
  // MySQL gives a null item as NULL.
  const suits = byType(kind === "number[]" ? IS_DECIMAL : "TRUE", number, `ELSE COALESCE(${TYPE}, 'NULL') = 'NULL' `);
  return and(atom(sql`${typeOf(column)} = 'ARRAY'`), not(someItem(column, atom(sql`NOT (${suits})`))));
}

export function jsonOverlaps(column: Column, values: readonly Scalar[]): Predicate {
  if (column.kind === "number[]") {
    const number = byType(`IF(${IS_DECIMAL}, ${TEXT}, NULL)`, `CONCAT(${DOUBLE})`);
    return someItem(column, oneOf(numberForms(number), finite(values).map(String), numberForms));
  }
  const text = bytes(byType(TEXT, `CONCAT(CAST(${DOUBLE} AS SIGNED))`));
  const passes = oneOf([text], values as readonly string[], (one) => [bytes(one)]);
  return someItem(column, passes);
}
