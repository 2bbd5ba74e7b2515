import type { FilterPair } from "@bylaw/holders";
import { type Column, isKnown, isNull } from "./compare";
import { and, not, or, type Where } from "./logic";
import { rangeOf } from "./ranges";

const OPERATORS = { equals: "equals", greater_than: "gt", at_least: "gte", less_than: "lt", at_most: "lte" };

/**
 * Two fields of one row, or undefined where the database would not compare them as a check does. `reference` is what
 * Prisma's client has for the second.
 */
export function pair(
  left: Column,
  right: Column,
  { comparator, negated }: FilterPair,
  reference: unknown,
): Where | undefined {
  const typeOf = ({ field }: Column) => `${field.type} ${field.native?.[0]}`;
  const isCoarse = [left, right].some(({ field, provider }) => rangeOf(field, provider)?.coarse);
  if (typeOf(left) !== typeOf(right) || isCoarse || left.field.native?.[0] === "Char" || reference === undefined)
    return undefined;

  const holds = and([not(isNull(left)), not(isNull(right)), { [left.key]: { [OPERATORS[comparator]]: reference } }]);
  const passes = comparator === "equals" ? or([and([isNull(left), isNull(right)]), holds]) : holds;
  const known = [left, right].map((column) => or([isNull(column), isKnown(column)]));
  return and([...known, negated ? not(passes) : passes]);
}
