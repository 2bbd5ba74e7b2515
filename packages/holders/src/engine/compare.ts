import { type Comparison, isVariable, type Operand, type Term, termsOf } from "../tree/tree";
import type { Members } from "../values/comparators";
import { glob } from "../values/glob";
import type { AttributeKind, Scalar, Value } from "../values/kinds";
import { type Read, readerOf, unawaited } from "./reading";
import type { Scope, Test } from "./types";

type Present = (value: Scalar | null, kind: AttributeKind) => unknown;

const present = (value: Value | null, kind: AttributeKind, as: Present) =>
  Array.isArray(value) ? value.map((item) => as(item, kind)) : as(value as Scalar, kind);

/** An operand with its variables filled in, or `undefined` when one of them is unknown. */
export function filledIn(operand: Operand, scope: Scope, as: Present): unknown {
  const values: unknown[] = [];
  for (const term of termsOf(operand)) {
    const value = isVariable(term) ? readerOf(term)(undefined, scope) : term;
    if (value === undefined) return undefined;
    values.push(isVariable(term) ? present(value, term.kind, as) : value);
  }
  return Array.isArray(operand) ? values.flat() : values[0];
}

const forApplication: Present = (value, kind) => {
  if (value === null) return null;
  return kind === "date" ? new Date(value as number) : kind.startsWith("number") ? Number(value) : value;
};

/** A value as a custom comparator is given it. */
export const toApplication = (value: Value | null, kind: AttributeKind): unknown =>
  present(value, kind, forApplication);

/** A longer list is searched as a Set, which is made once. */
export const LONGEST_SCANNED = 16;
const sets = new WeakMap<readonly Scalar[], Set<Scalar>>();

function contains(list: Value, item: Scalar): boolean {
  if (typeof list !== "object") return list === item;
  if (list.length <= LONGEST_SCANNED) return list.includes(item);
  if (!sets.has(list)) sets.set(list, new Set(list));
  return (sets.get(list) as Set<Scalar>).has(item);
}

function membersOf(terms: readonly Term[]): (record: object | undefined, scope: Scope) => Members | undefined {
  const literals = new Set(terms);
  const variables = terms.filter(isVariable).map((key) => readerOf(key));
  if (variables.length === 0) return () => literals;
  return (record, scope) => {
    const lists = variables.map((read) => read(record, scope));
    if (lists.includes(undefined)) return undefined;
    return { has: (item: Scalar) => literals.has(item) || lists.some((list) => contains(list as Value, item)) };
  };
}

function expectedOf({ comparator: { takes }, operand }: Comparison): (...given: Parameters<Read>) => unknown {
  if (takes === "anything") return (_, scope) => filledIn(operand, scope, forApplication);
  if (takes === "list") return membersOf(termsOf(operand));
  if (isVariable(operand)) return readerOf(operand);
  const literal = takes === "pattern" ? glob(operand as string, true) : operand;
  return () => literal;
}

export function compare(comparison: Comparison): Test {
  const { key, comparator, negated } = comparison;
  const { takes, nullable, test } = comparator;
  const read = readerOf(key, takes === "flag");
  const expect = expectedOf(comparison);
  return (record, scope) => {
    const actual = read(record, scope);
    const expected = expect(record, scope);
    if (actual === undefined || expected === undefined) return scope.hope;
    if (!nullable && (actual === null || expected === null)) return negated;
    try {
      const given = takes === "anything" ? toApplication(actual, key.kind) : actual;
      const answer = test(given as never, expected as never);
      if (typeof answer === "boolean") return answer !== negated;
      unawaited(answer);
    } catch {
      // A custom comparator that throws has given no answer.
    }
    return scope.hope;
  };
}
