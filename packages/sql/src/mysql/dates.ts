import type { Column } from "../columns";
import { extremes, type Order, type Scalar } from "../dialect";
import { type Fragment, fragment as sql } from "../fragment";
import { and, infix, type Predicate } from "../logic";
import { oneOf } from "./values";

/** As a Date holds it, read as UTC; NULL for a zero date. Counted from the year 1, so that DIV rounds down. */
export const milliseconds = ({ sql: date }: Column): Fragment =>
  sql`(TIMESTAMPDIFF(MICROSECOND, '0001-01-01', ${date}) DIV 1000 - 62135596800000)`;

const whole = (text: Fragment) => sql`CAST(${text} AS SIGNED)`;

/** A bound for the index. It is a whole day, so that it suits a DATE as well. */
function roughly(column: Column, order: ">=" | "<=", instant: number): Predicate {
  const day = new Date(order === ">=" ? instant : instant + 86_400_000).toJSON()?.slice(0, 10) ?? "";
  return !/^[1-9]/.test(day) || infix(column.sql, order, sql`${day}`);
}

export function dateOrdered(column: Column, order: Order, value: number): Predicate {
  const exact = infix(milliseconds(column), order, whole(sql`${String(value)}`));
  return and(roughly(column, order.startsWith(">") ? ">=" : "<=", value), exact);
}

export function dateAmong(column: Column, values: readonly Scalar[]): Predicate {
  const [least, most] = extremes(values);
  const exact = oneOf([milliseconds(column)], values.map(String), (text) => [whole(text)]);
  return and(roughly(column, ">=", least), roughly(column, "<=", most), exact);
}
