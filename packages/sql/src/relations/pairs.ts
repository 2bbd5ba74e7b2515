import type { FilterAttribute, FilterLink, FilterPair } from "@bylaw/holders";
import { type Attribute, type Column, columnOf, miscoded, tableOf } from "../columns";
import { isKnown, isValue, ORDERS } from "../compare";
import type { Dialect } from "../dialect";
import { and, infix, not, or, type Predicate } from "../logic";
import { type Row, stepsOf } from "../rows";
import { newRow, select, type Writer } from "../writer";
import { isMatch, matchOf, theirKeys } from "./keys";

/** One side of a pair. It is null where its path leads to no row. */
type Side = Column | null;

/** Asks about an attribute of the row that `via` leads to. */
function reaching(
  writer: Writer,
  attribute: Attribute,
  via: readonly FilterLink[],
  row: Row,
  ask: (side: Side) => Predicate,
): Predicate {
  const [link, ...rest] = via;
  if (!link) return ask(columnOf(writer, attribute, row));
  const { witness, hasRow } = writer.dialect;
  const next = newRow(writer, link.to);
  const isRelated = isMatch(matchOf(writer, link, row, theirKeys(writer, link, next)));
  const some = (where: Predicate) =>
    where !== false && hasRow(select(witness, tableOf(writer, next), and(isRelated, where)));
  return or(some(reaching(writer, attribute, rest, next, ask)), and(ask(null), not(some(true))));
}

function compared(dialect: Dialect, { comparator, negated }: FilterPair, left: Side, right: Side): Predicate {
  const order = ORDERS[comparator];
  let ofValues: Predicate = false;
  if (left && right) {
    if (left.coding?.scheme !== right.coding?.scheme || (order && left.coding)) {
      throw miscoded(left.coding ? left : right, "compare it with another");
    }
    const holds = infix(dialect.exact(left), order ?? "=", dialect.exact(right));
    ofValues = and(isValue(dialect, left), isValue(dialect, right), negated ? not(holds) : holds);
  }
  const isNull = (side: Side) => !side || (side.nullable && dialect.isNull(side));
  if (!negated) return or(ofValues, !order && and(isNull(left), isNull(right)));
  const differsFromNull = (side: Side) => (side ? (order ? isKnown : isValue)(dialect, side) : order !== undefined);
  return or(ofValues, and(isNull(left), differsFromNull(right)), and(isNull(right), differsFromNull(left)));
}

/** The rows on which two attributes compare. It may yield NULL where it means false. */
export function paired(writer: Writer, pair: FilterPair, row: Row): Predicate {
  const side = (attribute: FilterAttribute, ask: (side: Side) => Predicate) => {
    const via = attribute.via.flatMap((link) => stepsOf(writer.options, link));
    return reaching(writer, attribute, via, row, ask);
  };
  return side(pair.left, (left) => side(pair.right, (right) => compared(writer.dialect, pair, left, right)));
}
