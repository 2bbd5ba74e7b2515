import { type Adapt, toTest } from "../engine/closures";
import { compare } from "../engine/compare";
import type { Test } from "../engine/types";
import { type Condition, isVariable, type Term, termsOf } from "../tree/tree";
import { leavesRecord } from "../tree/walk";
import { membersOf } from "./members";
import { type Shortcut, shortcutOf, through } from "./shortcuts";

function leaf(condition: Condition, build: (condition: Condition) => Test): Test {
  const terms = condition.type === "compare" && condition.comparator.takes === "list" ? termsOf(condition.operand) : [];
  const test =
    condition.type === "compare" && terms.some(isVariable) ? compare(condition, membersOf(terms)) : build(condition);
  if (!leavesRecord(condition)) return test;
  return (record, scope) => (scope.lookUp === undefined ? test(record, scope) : scope.lookUp(condition, record, scope));
}

const MOST_SHARED = 5000;
const LONGEST_SHARED = 8;
const shared = new Map<string, Test>();

const written = (term: Term) =>
  isVariable(term) ? `${term.source}${term.slot}${term.kind}${JSON.stringify(term.name)}` : JSON.stringify(term);

/** The same for short conditions that are written alike and need nothing of the application's code. */
function signatureOf(type: Condition["type"], parts: readonly Condition[]): string | undefined {
  if (parts.length > LONGEST_SHARED) return undefined;
  let signature: string = type;
  for (const part of parts) {
    if (part.type !== "compare" || !part.comparator.kinds || part.key.get || leavesRecord(part)) return undefined;
    const terms = termsOf(part.operand);
    if (terms.length > LONGEST_SHARED) return undefined;
    signature += `;${written(part.key)}${part.comparator.name}${part.negated}`;
    for (const term of terms) signature += `,${written(term)}`;
  }
  return signature.length <= 1000 ? signature : undefined;
}

const adapt: Adapt = (condition, build) => {
  if (condition.type !== "compare" && !("of" in condition)) return leaf(condition, build);
  const parts = "of" in condition ? condition.of : [condition];
  // Many subjects have the same conditions. One test for them all stays in the processor's cache.
  const signature = signatureOf(condition.type, parts);
  const known = signature === undefined ? undefined : shared.get(signature);
  if (known) return known;

  const first = parts.reduceRight<Shortcut | null>((next, part) => {
    const test = "of" in part ? adapt(part, build) : leaf(part, build);
    return shortcutOf(part.type === "compare" ? part : undefined, test, next);
  }, null);
  const test = through(first, condition.type === "any");
  if (shared.size >= MOST_SHARED) shared.clear();
  if (signature !== undefined) shared.set(signature, test);
  return test;
};

/** A condition as the server tests it: with shortcuts, and with a source if the question has one. */
export const compile = (condition: Condition): Test => toTest(condition, adapt);

const tests = new WeakMap<Condition, Test>();

/** The same for any part of a tree, made once. */
export function testOf(condition: Condition): Test {
  let test = tests.get(condition);
  if (test === undefined) {
    test = compile(condition);
    tests.set(condition, test);
  }
  return test;
}
