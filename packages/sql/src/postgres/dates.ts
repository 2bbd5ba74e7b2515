import type { Column } from "../columns";
import { extremes, type Order, type Scalar } from "../dialect";
import { type Fragment, fragment as sql } from "../fragment";
import { and, infix, type Predicate } from "../logic";
import { equalsAny } from "./lists";

/** As a Date holds it, without what is finer. `timestamp` and `date` are read as UTC. */
export const milliseconds = (column: Column): Fragment => sql`floor(extract(epoch FROM ${column.sql}) * 1000)`;

/**
 * A bound for the index. The parameter takes the column's type, so the session's time zone plays no part, but a `date`
 * cuts it down to the day. It has only what a Date can hold, since postgres.js passes it through one.
 */
function roughly(column: Column, order: ">=" | "<=", instant: number): Predicate {
  const bound = new Date(order === ">=" ? instant : instant + 1).toJSON() ?? "";
  return !/^(?!0000)\d/.test(bound) || infix(column.sql, order, sql`${bound}`);
}

export function dateOrdered(column: Column, order: Order, value: number): Predicate {
  const exact = infix(milliseconds(column), order, sql`${String(value)}::bigint`);
  return and(roughly(column, order.startsWith(">") ? ">=" : "<=", value), exact);
}

export function dateAmong(column: Column, values: readonly Scalar[]): Predicate {
  if (values.length === 0) return false;
  const [least, most] = extremes(values);
  const exact = equalsAny(milliseconds(column), values.map(String), "bigint");
  return and(roughly(column, ">=", least), roughly(column, "<=", most), exact);
}
