import { type Adapt, toTest } from "../engine/closures";
import type { Test } from "../engine/types";
import type { Condition } from "../tree/tree";
import { leavesRecord } from "../tree/walk";
import { withShortcut } from "./shortcuts";

const adapt: Adapt = (condition, general) => {
  const test = condition.type === "compare" ? withShortcut(condition, general) : general;
  if (!leavesRecord(condition)) return test;
  return (record, scope) => (scope.lookUp === undefined ? test(record, scope) : scope.lookUp(condition, record, scope));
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
