import type { Test } from "../engine/types";
import { once } from "../once";
import { compile } from "../readers/tests";
import type { Condition, Within } from "../tree/tree";
import { combine } from "../tree/walk";
import type { Subject } from "../vocabulary/subject";
import type { Way } from "./ways";

/** Where and when a policy has a say about a subject. */
export interface Reach {
  /** Any one of the ways is enough; all the parts of one must hold. */
  readonly ways: readonly (readonly Within[])[];
  /** That a record is known to be inside, which a grant needs, and outside, which lifts a denial. */
  readonly isInside: Condition;
  readonly isOutside: Condition;
  readonly inside: Test;
  readonly outside: Test;
}

const NO_IDS = new Map<string, number>();

/** Ways of one scope become one table of ids, so that a check costs one lookup however many there are. */
function merge({ scopes }: Subject, scope: string | undefined, ways: readonly Way[]): Within {
  const until = ways.reduce((last, way) => Math.max(last, way.until), -Infinity);
  if (scope === undefined) return { type: "within", ids: NO_IDS, until, negated: false };
  const ids = new Map<string, number>();
  for (const way of ways) {
    for (const id of way.within.get(scope) ?? []) ids.set(id, Math.max(way.until, ids.get(id) ?? -Infinity));
  }
  return { type: "within", scope, key: scopes.get(scope), ids, until, negated: false };
}

/** Undefined when the subject lacks a scope of every way, and so is outside them all. */
export function reachOf(subject: Subject, given: readonly Way[]): Reach | undefined {
  const single = new Map<string | undefined, Way[]>();
  const ways: Within[][] = [];
  for (const way of given) {
    const names = [...way.within.keys()];
    if (!names.every((scope) => subject.scopes.has(scope))) continue;
    if (names.length > 1) ways.push(names.map((scope) => merge(subject, scope, [way])));
    else once(single, names[0], () => []).push(way);
  }
  ways.unshift(...Array.from(single, ([scope, alike]) => [merge(subject, scope, alike)]));
  if (ways.length === 0) return undefined;

  const [isInside, isOutside] = [false, true].map((negated) => {
    const each = ways.map((parts) => parts.map((part): Within => ({ ...part, negated })));
    return combine(
      "any",
      negated,
      each.map((parts) => combine("all", negated, parts)),
    );
  }) as [Condition, Condition];
  return { ways, isInside, isOutside, inside: compile(isInside), outside: compile(isOutside) };
}
