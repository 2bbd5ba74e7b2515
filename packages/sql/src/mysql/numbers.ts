import { LimitError } from "@bylaw/core";
import { bitsOf } from "../column-types";
import type { Column } from "../columns";
import { extremes, type Order, type Scalar } from "../dialect";
import { type Fragment, rowOf, fragment as sql } from "../fragment";
import { and, infix, type Predicate } from "../logic";
import { oneOf } from "./values";

const double = (text: Fragment) => sql`(${text} + 0e0)`;
const decimal = (text: Fragment) => sql`CAST(${text} AS DECIMAL(65, 30))`;
const fitsDecimal = (value: Scalar) => /^-?\d{1,35}(\.\d{1,30})?$/.test(String(value));

/** As the check orders numbers: as doubles, and where those are equal, by their digits. */
export const numberForms = (text: Fragment): Fragment[] => [
  double(text),
  // Nothing is cast that would overflow, which a strict UPDATE takes for an error.
  decimal(sql`IF(ABS(${double(text)}) >= 1e35, '0', ${text})`),
];

/** The check sees a number as the server prints it: the FLOAT 0.1 is 0.1, though it is greater than the DOUBLE 0.1. */
export const printedForms = (column: Column): Fragment[] => numberForms(sql`CONCAT(${column.sql})`);

function textOf(column: Column, value: Scalar): string {
  if (typeof value !== "string" || fitsDecimal(value)) return String(value);
  throw new LimitError(`"${column.key}" is compared with a number of more digits than MySQL holds.`);
}

const isExactly = ({ type }: Column, values: readonly Scalar[]) =>
  (bitsOf(type) !== undefined || type === "numeric") && values.every(fitsDecimal);

/** A bound for the index, wide enough for the six digits to which a FLOAT is printed. */
function roughly(column: Column, order: ">=" | "<=", value: number): Predicate {
  const slack = Math.abs(value) / 1e4 + 1;
  const bound = order === ">=" ? Math.floor(value - slack) : Math.ceil(value + slack);
  return !Number.isSafeInteger(bound) || infix(column.sql, order, decimal(sql`${String(bound)}`));
}

// No column holds an infinite number.
export const finite = (values: readonly Scalar[]): Scalar[] => values.filter((value) => Number.isFinite(Number(value)));

export function numberAmong(column: Column, given: readonly Scalar[]): Predicate {
  const values = finite(given);
  const texts = values.map((value) => textOf(column, value));
  if (isExactly(column, values)) return oneOf([column.sql], texts, (text) => [decimal(text)]);
  const [least, most] = extremes(values);
  const exact = oneOf(printedForms(column), texts, numberForms);
  return and(roughly(column, ">=", least), roughly(column, "<=", most), exact);
}

export function numberOrdered(column: Column, order: Order, value: Scalar): Predicate {
  const isAbove = order.startsWith(">");
  if (!Number.isFinite(Number(value))) return isAbove === Number(value) < 0;
  const text = sql`${textOf(column, value)}`;
  if (isExactly(column, [value])) return infix(column.sql, order, decimal(text));
  const exact = infix(rowOf(printedForms(column)), order, rowOf(numberForms(text)));
  return and(roughly(column, isAbove ? ">=" : "<=", Number(value)), exact);
}
