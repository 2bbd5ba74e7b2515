import { type Comparison, isVariable, type Operand, termsOf } from "../tree/tree";
import { glob } from "../values/glob";
import type { AttributeKind, Scalar, Value } from "../values/kinds";
import { readerOf, unawaited } from "./reading";
import type { Scope, Test } from "./types";

type Present = (value: never, kind: AttributeKind) => unknown;

/** An operand with its variables filled in, or `undefined` when one of them is unknown. */
export function filledIn(operand: Operand, scope: Scope, as: Present = (value) => value): unknown {
  const values = termsOf(operand).map((term) =>
    isVariable(term) ? as(readerOf(term)(undefined, scope) as never, term.kind) : term,
  );
  return values.includes(undefined) ? undefined : Array.isArray(operand) ? values.flat() : values[0];
}

/** A value as a custom comparator is given it. */
export function toApplication(value: Value | null | undefined, kind: AttributeKind): unknown {
  if (value === null || value === undefined) return value;
  if (Array.isArray(value)) return value.map((item: Scalar) => toApplication(item, kind));
  return kind === "date" ? new Date(value as number) : kind.startsWith("number") ? Number(value) : value;
}

/** What a comparator's test is given to compare with, or `undefined` when that is unknown. */
export type Expect = (record: object | undefined, scope: Scope) => unknown;

function expectedOf({ comparator: { takes }, operand }: Comparison): Expect {
  if (takes === "anything") return (_, scope) => filledIn(operand, scope, toApplication);
  if (isVariable(operand)) return readerOf(operand);
  if (termsOf(operand).some(isVariable)) {
    return (_, scope) => {
      const list = filledIn(operand, scope);
      return list && new Set(list as unknown[]);
    };
  }
  const literal =
    takes === "list" ? new Set(operand as unknown[]) : takes === "pattern" ? glob(operand as string, true) : operand;
  return () => literal;
}

export function compare(comparison: Comparison, expect: Expect = expectedOf(comparison)): Test {
  const { key, comparator, negated } = comparison;
  const { takes, nullable, test } = comparator;
  const read = readerOf(key, takes === "flag");
  return (record, scope) => {
    const actual = read(record, scope);
    const expected = expect(record, scope);
    if (actual === undefined || expected === undefined) return scope.hope;
    if (!nullable && (actual === null || expected === null)) return negated;
    try {
      const answer = test(
        (takes === "anything" ? toApplication(actual, key.kind) : actual) as never,
        expected as never,
      );
      if (typeof answer === "boolean") return answer !== negated;
      unawaited(answer);
    } catch {
      // A custom comparator that throws has given no answer.
    }
    return scope.hope;
  };
}
