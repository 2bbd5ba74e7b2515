import { bitsOf } from "../column-types";
import type { Column } from "../columns";
import { extremes, isInteger, type Order, type Scalar } from "../dialect";
import { type Fragment, raw, fragment as sql } from "../fragment";
import { and, infix, type Predicate } from "../logic";
import { equalsAny, sharesAny } from "./lists";

/** A type in which these values compare exactly with the column and can use its index, if there is one. */
function exactType({ type }: Column, values: readonly Scalar[]): string | undefined {
  if (type === "numeric") return type;
  if (type === "double precision" && values.every((value) => typeof value === "number")) return type;
  if (bitsOf(type) && values.every((value) => isInteger(value, 64))) return "bigint";
  // Up to 2^24, every numeric type holds a whole number exactly.
  return values.every((value) => isInteger(value, 25)) ? "integer" : undefined;
}

// The check sees a number as PostgreSQL prints it: the real 0.1 is 0.1, though it is greater than the double 0.1.
export const asPrinted = (column: Column): Fragment => sql`${column.sql}::text::numeric`;

/** A whole bound for the index, just wide enough to leave the decision to the exact comparison beside it. */
function roughly(column: Column, order: ">=" | "<=", value: number): Predicate {
  const slack = Math.abs(value) / 2 ** 22;
  const bound = order === ">=" ? Math.floor(value - slack) : Math.ceil(value + slack);
  return !isInteger(bound, 64) || infix(column.sql, order, sql`${String(bound)}::bigint`);
}

export function numberAmong(column: Column, values: readonly Scalar[]): Predicate {
  const type = exactType(column, values);
  if (type) return equalsAny(column.sql, values.map(String), type);
  const [least, most] = extremes(values);
  const exact = equalsAny(asPrinted(column), values.map(String), "numeric");
  return and(roughly(column, ">=", least), roughly(column, "<=", most), exact);
}

export function numberOrdered(column: Column, order: Order, value: Scalar): Predicate {
  const type = exactType(column, [value]);
  if (type) return infix(column.sql, order, sql`${String(value)}::${raw(type)}`);
  const exact = infix(asPrinted(column), order, sql`${String(value)}`);
  return and(roughly(column, order.startsWith(">") ? ">=" : "<=", Number(value)), exact);
}

export function numberOverlaps({ sql: list, type }: Column, values: readonly Scalar[], isWary: boolean): Predicate {
  const [bits, texts] = [bitsOf(type), values.map(String)];
  const held = bits ? texts.filter((text) => isInteger(text, bits)) : [];
  if (bits && (!isWary || held.length === texts.length)) return sharesAny(list, held);
  return sharesAny(type === "numeric" ? list : sql`${list}::text[]::numeric[]`, texts, "numeric");
}
