import type { FilterAttribute, FilterLink, FilterPair } from "@bylaw/holders";
import { type Attribute, type Column, columnOf, miscoded, tableOf } from "../columns";
import { isKnown, isValue, ORDERS } from "../compare";
import { fragment as sql } from "../fragment";
import { and, infix, not, or, type Predicate } from "../logic";
import { type Row, stepsOf } from "../rows";
import { newRow, select, type Writer } from "../writer";
import { isMatch, matchOf, theirKeys } from "./keys";

/** An attribute of the row that `via` leads to, which is NULL if there is none. */
export function reached(
  writer: Writer,
  attribute: Attribute,
  [link, ...rest]: readonly FilterLink[],
  row: Row,
): Column {
  if (!link) return columnOf(writer, attribute, row);
  const next = newRow(writer, link.to);
  const column = reached(writer, attribute, rest, next);
  const related = and(isMatch(matchOf(writer, link, row, theirKeys(writer, link, next))), writer.dialect.correlated);
  return { ...column, sql: sql`(${select(column.sql, tableOf(writer, next), related)})` };
}

/** The rows on which two attributes compare. It may yield NULL where it means false. */
export function paired(writer: Writer, pair: FilterPair, row: Row): Predicate {
  const { dialect, options } = writer;
  const side = (attribute: FilterAttribute) => {
    const via = attribute.via.flatMap((link) => stepsOf(options, link));
    return reached(writer, attribute, via, row);
  };
  const [left, right] = [side(pair.left), side(pair.right)];
  const order = ORDERS[pair.comparator];
  if (left.coding?.scheme !== right.coding?.scheme || (order && left.coding)) {
    throw miscoded(left.coding ? left : right, "compare it with another");
  }

  const holds = infix(dialect.exact(left), order ?? "=", dialect.exact(right));
  const ofValues = and(isValue(dialect, left), isValue(dialect, right), pair.negated ? not(holds) : holds);
  const isNull = (column: Column) => column.nullable && dialect.isNull(column);
  if (!pair.negated) return or(ofValues, !order && and(isNull(left), isNull(right)));
  const besideNull = (column: Column) => (order ? isKnown : isValue)(dialect, column);
  return or(ofValues, and(isNull(left), besideNull(right)), and(isNull(right), besideNull(left)));
}
