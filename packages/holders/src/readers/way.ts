import type { SubjectPolicies } from "../deciding/plans";
import type { Rule } from "../deciding/policy";
import type { Trial } from "../engine/changes";
import { decide, INHERITED, matches } from "../engine/decide";
import { fitsOf, relatedOf } from "../engine/reading";
import type { Scope } from "../engine/types";
import type { Side } from "../holding/side";
import { once } from "../once";
import type { Can, Condition } from "../tree/tree";
import { testOf } from "./tests";

/** One step of the way by which a question was allowed. */
export interface Grant {
  readonly subject: string;
  readonly action: string;
  readonly policy: string;
  readonly target: number;
  /** The relations by which its conditions held, with the place of each record in its list: `["shares", 2]`. */
  readonly through: readonly (string | number)[];
}

/** How a condition holds: through which relations, and by which further question, if by any. */
interface Lead {
  readonly through: Grant["through"];
  readonly can?: Can;
  readonly record?: object | undefined;
}

/** For a condition that holds. Where it needs several things at once, it follows one of them. */
function* leads(
  condition: Condition,
  record: object | undefined,
  scope: Scope,
  through: Lead["through"],
): Generator<Lead> {
  switch (condition.type) {
    case "any":
      for (const part of condition.of) if (testOf(part)(record, scope)) yield* leads(part, record, scope, through);
      return;
    case "all": {
      const parts = condition.of.map((part) => [...leads(part, record, scope, through)]);
      const far = parts.find((part) => part.every(({ can }) => can)) ?? parts.find(([one]) => one?.through !== through);
      return yield* far ?? [{ through }];
    }
    case "some": {
      const { relation, where } = condition;
      if (scope.lookUp) return yield { through: [...through, relation.name] };
      const fits = fitsOf(relation);
      for (const [index, one] of (relatedOf(relation)(record) ?? []).entries()) {
        if (!fits(record as object, one) || !testOf(where)(one as object, scope)) continue;
        const found = [
          ...leads(where, one as object, scope, [...through, relation.name, ...(relation.many ? [index] : [])]),
        ];
        yield* found;
        if (found.some(({ can }) => !can)) return;
      }
      return;
    }
    case "can":
      return yield condition.negated ? { through } : { through, can: condition, record };
    case "every":
    case "compare":
    case "within":
    case "unknown":
      return yield { through };
  }
}

/** The rules that match and allow, from the one that decided down to the first denial. A tenant's stand for its step. */
export function grantsOf(held: SubjectPolicies, action: string, [record, ask]: Trial, scope: Scope): Rule[] {
  const rules: Rule[] = [];
  for (let step = decide(held.stepsFor(action), record, scope, ask); step; step = step.next) {
    if (!matches(step, record, scope, ask)) continue;
    if (!step.allow) break;
    if (step.rule.policy) rules.push(step.rule);
    else {
      const tenancies = (scope.asker as Side).holdings.tenants?.at(held.subject, record, scope) ?? [];
      const own = tenancies.filter(({ reach }) => reach.inside(record, scope));
      rules.push(...own.flatMap(({ policies }) => grantsOf(policies, action, [record, ask], scope)));
    }
  }
  return rules;
}

const MOST_FOLLOWED = 10_000;

/** The shortest way from an allowed question to a rule that needs no other question. */
export function wayOf(first: SubjectPolicies, name: string, action: string, trial: Trial, scope: Scope): Grant[] {
  interface Stop {
    readonly held: SubjectPolicies;
    readonly subject: string;
    readonly action: string;
    readonly trial: Trial;
    readonly from?: { readonly stop: Stop; readonly grant: Grant };
  }
  const traced = (stop: Stop, last: Grant[]) => {
    for (let { from } = stop; from; from = from.stop.from) last.push(from.grant);
    return last.reverse();
  };
  const seen = new Map<string, Set<unknown>>([[`${name}*${action}`, new Set([trial[0]])]]);
  // The list grows while it is walked.
  const stops: Stop[] = [{ held: first, subject: name, action, trial }];
  for (const stop of stops) {
    for (const rule of grantsOf(stop.held, stop.action, stop.trial, scope)) {
      for (const { through, can, record } of leads(rule.requires, stop.trial[0], scope, [])) {
        const grant = {
          subject: stop.subject,
          action: stop.action,
          policy: rule.policy.name,
          target: rule.index,
          through,
        };
        if (can === undefined || stops.length > MOST_FOLLOWED) return traced(stop, [grant]);
        const asked = once(seen, `${can.subject}*${can.action}`, () => new Set());
        if (asked.has(record)) continue;
        asked.add(record);
        const held = (scope.asker as Side).holdings.named(can.subject) as SubjectPolicies;
        stops.push({
          held,
          subject: can.subject,
          action: can.action,
          trial: [record, INHERITED],
          from: { stop, grant },
        });
      }
    }
  }
  return traced(stops.at(-1) as Stop, []);
}
