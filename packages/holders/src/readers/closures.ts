import { type Comparison, type Condition, isVariable, type Operand, type Term, termsOf } from "../tree/tree";
import type { Members } from "../values/comparators";
import { glob } from "../values/glob";
import type { AttributeKind, Scalar, Value } from "../values/kinds";
import { type Key, type Scope, unawaited } from "../vocabulary/keys";
import { type Closure, holds, LONGEST_SCANNED, type Test, testOf, withShortcut } from "./shortcuts";

type Present = (value: Scalar | null, kind: AttributeKind) => unknown;

const present = (value: Value | null, kind: AttributeKind, as: Present) =>
  Array.isArray(value) ? value.map((item) => as(item, kind)) : as(value as Scalar, kind);

/** An operand with its variables filled in, or `undefined` when one of them is unknown. */
export function filledIn(operand: Operand, scope: Scope, as: Present = (value) => value): unknown {
  const values: unknown[] = [];
  for (const term of termsOf(operand)) {
    const value = isVariable(term) ? term.read(undefined, scope) : term;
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

/** What a custom comparator says, or `undefined` when it cannot be asked or throws. */
export function askCustom({ key, comparator, operand }: Comparison, record: object | undefined, scope: Scope): unknown {
  const actual = key.read(record, scope);
  const expected = filledIn(operand, scope, forApplication);
  if (actual === undefined || expected === undefined) return undefined;
  try {
    return unawaited(comparator.test(toApplication(actual, key.kind) as never, expected as never));
  } catch {
    return undefined;
  }
}

class FewMembers implements Members {
  constructor(readonly items: readonly unknown[]) {}

  has(value: unknown): boolean {
    for (let i = 0; i < this.items.length; i++) if (this.items[i] === value) return true;
    return false;
  }
}

function membersOf(variable: Key, scope: Scope): Members | undefined {
  const value = variable.read(undefined, scope);
  if (!Array.isArray(value)) return value === undefined ? undefined : new FewMembers([value]);
  if (value.length <= LONGEST_SCANNED) return new FewMembers(value);
  scope.sets[variable.slot] ??= new Set(value);
  return scope.sets[variable.slot];
}

/** For a list that has variables among its items. */
function listOf(terms: readonly Term[]): (scope: Scope) => Members | undefined {
  const variables = terms.filter(isVariable);
  if (terms.length === 1) return (scope) => membersOf(variables[0] as Key, scope);
  const literals = new Set(terms.filter((term) => !isVariable(term)));
  return (scope) => {
    const parts = [literals, ...variables.map((variable) => membersOf(variable, scope))];
    return parts.includes(undefined) ? undefined : { has: (value) => parts.some((part) => part?.has(value)) };
  };
}

function compare(comparison: Comparison): Closure {
  const { key, comparator, operand, negated } = comparison;
  const { takes, nullable, test } = comparator;
  const wanted = !negated;
  if (takes === "anything") return (record, scope) => askCustom(comparison, record, scope) === wanted;

  const terms = termsOf(operand);
  const variable = isVariable(operand) ? operand : undefined;
  const list = !variable && terms.some(isVariable) ? listOf(terms) : undefined;
  const literal = takes === "list" ? new Set(terms) : takes === "pattern" ? glob(operand as string, true) : operand;
  return (record, scope) => {
    const actual = key.read(record, scope);
    const expected = variable !== undefined ? variable.read(record, scope) : list !== undefined ? list(scope) : literal;
    if (actual === undefined || expected === undefined) return false;
    return actual === null && nullable !== true ? negated : test(actual as never, expected as never) === wanted;
  };
}

const always = testOf(() => true);
const never = testOf(() => false);

export function toTest(condition: Condition): Test {
  if (condition.type === "compare") return withShortcut(condition, compare(condition));
  if (condition.type === "unknown") return never;
  const tests = condition.of.map(toTest);
  const decisive = condition.type === "any";
  if (tests.length === 0) return decisive ? never : always;
  return testOf((record, scope) => {
    for (let i = 0; i < tests.length; i++) if (holds(tests[i] as Test, record, scope) === decisive) return decisive;
    return !decisive;
  });
}
