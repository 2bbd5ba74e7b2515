import { type Can, type Condition, FOREVER, type Quantifier, type Within } from "../tree/tree";
import { compare } from "./compare";
import { allows, INHERITED } from "./decide";
import { fitsOf, nowOf, readerOf, relatedOf } from "./reading";
import { searchOf, solve } from "./solve";
import type { Test } from "./types";

/** Lets the server put tests of its own in front of those that `build` makes. */
export type Adapt = (condition: Condition, build: (condition: Condition) => Test) => Test;

function quantify({ type, relation }: Quantifier, where: Test): Test {
  const related = relatedOf(relation);
  const fits = fitsOf(relation);
  const decisive = type === "some";
  return (record, scope) => {
    const list = related(record);
    if (!list) return scope.hope;
    for (const one of list) {
      // What does not fit is unknown. So the fit matters only for an answer that an unknown would not give.
      const answer = where(one as object, scope);
      if ((answer === scope.hope || fits(record as object, one) ? answer : !answer) === decisive) return decisive;
    }
    return !decisive;
  };
}

function inherit({ subject, action, negated }: Can): Test {
  const ask: Test = (record, scope) => {
    const steps = scope.asker.stepsFor(subject, action);
    return steps !== null && solve(steps, (one) => allows(steps, one, scope, INHERITED), record, scope);
  };
  if (!negated) return ask;
  // A certain no is a no with every unknown read the other way.
  return (record, scope) => {
    const search = searchOf(scope);
    search.level++;
    scope.hope = !scope.hope;
    const answer = ask(record, scope);
    scope.hope = !scope.hope;
    search.level--;
    return !answer;
  };
}

function confine({ key, ids, until, negated }: Within): Test {
  const read = key && readerOf(key);
  return (record, scope) => {
    const id = read?.(record, scope);
    const end = id === undefined ? until : ids.get(id as string);
    if (end === undefined) return negated;
    const now = end === FOREVER ? 0 : nowOf(scope);
    if ((now as number) >= end) return negated;
    return now === undefined || (read && id === undefined) ? scope.hope : !negated;
  };
}

function build(condition: Condition, adapt: Adapt | undefined, depth: number): Test {
  switch (condition.type) {
    case "compare":
      return compare(condition);
    case "can":
      return inherit(condition);
    case "within":
      return confine(condition);
    case "unknown":
      return (_, scope) => scope.hope;
    case "some":
    case "every": {
      const test = quantify(condition, toTest(condition.where, adapt, depth + 1));
      // Lists within lists may reach one record by exponentially many ways.
      return depth > 1 && condition.relation.many ? (record, scope) => solve(test, test, record, scope) : test;
    }
    case "all":
    case "any": {
      const tests = condition.of.map((part) => toTest(part, adapt, depth));
      const decisive = condition.type === "any";
      return (record, scope) => {
        for (let i = 0; i < tests.length; i++) if ((tests[i] as Test)(record, scope) === decisive) return decisive;
        return !decisive;
      };
    }
  }
}

/** A condition as a function. Stored text becomes data for closures, never source code. */
export function toTest(condition: Condition, adapt?: Adapt, depth = 0): Test {
  return adapt ? adapt(condition, (part) => build(part, adapt, depth)) : build(condition, adapt, depth);
}
