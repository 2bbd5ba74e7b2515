import { DefinitionError } from "@bylaw/core";
import type { FilterComparison } from "@bylaw/holders";
import { type Column, miscoded } from "./columns";
import { type Dialect, isWellFormed, type Order, type Scalar, type Test, type TextComparator } from "./dialect";
import { and, not, OPPOSITE, or, type Predicate, untrue } from "./logic";

export const ORDERS: Readonly<Record<string, Order>> = {
  greater_than: ">",
  less_than: "<",
  at_least: ">=",
  at_most: "<=",
};

/** A built-in comparison, with its operands as comparators see them. */
export interface Question extends Pick<FilterComparison, "comparator" | "negated"> {
  readonly operands: readonly (Scalar | null)[];
  /** Whether its answer may be turned round further up. */
  readonly isWary: boolean;
}

function testOf(dialect: Dialect, column: Column, question: Question, values: readonly Scalar[]): Test {
  const { comparator } = question;
  const isWary = question.isWary || question.negated;
  const stored = () => values.filter(isWellFormed).map((value) => column.coding?.encode(value) ?? value);
  if (column.kind.endsWith("[]")) return dialect.overlaps(column, stored(), isWary);
  if (comparator === "equals" || comparator === "in") return dialect.among(column, stored(), isWary);
  if (column.coding) throw miscoded(column, "search it");
  const text = values[0] as string;
  // The check would find half a pair inside a whole one, which no database can.
  if (!isWellFormed(text)) throw new DefinitionError(`SQL cannot search "${column.key}" for a lone surrogate.`);
  return dialect.text(column, comparator as TextComparator, text);
}

/** The rows whose value is not NULL and passes. It may be the constant `true`, which NULL would pass too. */
function forValues(dialect: Dialect, column: Column, question: Question, values: Scalar[]): Predicate {
  const { comparator, negated } = question;
  const order = ORDERS[comparator];
  if (order) {
    if (column.coding) throw miscoded(column, "order it");
    const { holds, guard } = dialect.ordered(column, negated ? OPPOSITE[order] : order, values[0] as Scalar);
    return and(holds, guard !== "always" || dialect.isOfKind(column));
  }
  const { holds, guard } = testOf(dialect, column, question, values);
  const isGuarded = guard === "always" || (negated && (guard === "negated" || holds === false));
  return and(negated ? not(holds) : holds, !isGuarded || dialect.isOfKind(column));
}

/** The rows that pass. It may yield NULL where it means false. */
export function compare(dialect: Dialect, column: Column, question: Question): Predicate {
  const { operands, negated } = question;
  const values = (operands.length > 1 ? [...new Set(operands)] : operands).filter((value) => value !== null);
  const passing = forValues(dialect, column, question, values);
  const nullPasses = column.nullable && operands.includes(null) !== negated;
  if (nullPasses) return or(dialect.isNull(column), passing);
  return passing === true ? not(dialect.isNull(column)) : passing;
}

/** The other rows. A negation is turned round where it can be, since an index serves only what is not negated. */
export function refuse(dialect: Dialect, column: Column, question: Question): Predicate {
  const isAlwaysKnown = column.nullable && dialect.isOfKind(column) === true;
  if (question.negated && isAlwaysKnown) return compare(dialect, column, { ...question, negated: false, isWary: true });
  return untrue(compare(dialect, column, { ...question, isWary: true }));
}

/** Whether the check sees a value that is not null. */
export const isValue = (dialect: Dialect, column: Column): Predicate =>
  and(not(dialect.isNull(column)), dialect.isOfKind(column));

/** Whether the check sees a value, or null. */
export const isKnown = (dialect: Dialect, column: Column): Predicate =>
  column.nullable ? or(dialect.isNull(column), dialect.isOfKind(column)) : isValue(dialect, column);
