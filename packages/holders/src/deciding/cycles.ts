import { DefinitionError, type Reason } from "@bylaw/core";
import { faultAt, type Origin } from "../document/reading";
import { counts, INHERITED } from "../engine/decide";
import type { Can } from "../tree/tree";
import type { Subject } from "../vocabulary/subject";
import { componentsOf } from "./components";
import type { Plan } from "./plans";
import type { CompiledPolicy, Policy, Rule } from "./policy";

const nameOf = ({ subject, action }: Can) => `${subject}*${action}`;

/** For each question that leads to a cycle of `can` with a negative step, the fault of that cycle. */
function faultsByQuestion(policies: readonly Policy[], origin?: Origin): Map<string, Reason> {
  const bySubject = new Map<string | null, Policy[]>();
  for (const policy of policies) bySubject.get(policy.context)?.push(policy) ?? bySubject.set(policy.context, [policy]);

  const steps = new Map<string, { readonly rule: Rule; readonly can: Can }[]>();
  const questions = new Map(
    policies.flatMap(({ rules }) => rules.flatMap(({ cans }) => cans)).map((c) => [nameOf(c), c]),
  );
  for (const [name, { subject, action }] of questions) {
    const rules = (bySubject.get(subject) ?? []).flatMap((policy) => {
      const own = policy.subject as Subject;
      return policy.rulesFor(own, own.actions.get(action) ?? action);
    });
    const inherited = rules.filter((rule) => counts(rule, INHERITED));
    steps.set(
      name,
      inherited.flatMap((rule) => rule.cans.map((can) => ({ rule, can }))),
    );
  }

  const faults = new Map<string, Reason>();
  const stepsOf = (name: string) => steps.get(name) ?? [];
  for (const component of componentsOf(questions.keys(), (name) => stepsOf(name).map(({ can }) => nameOf(can)))) {
    const [members, leaving] = [new Set(component), component.flatMap(stepsOf)];
    const inner = leaving.filter(({ can }) => members.has(nameOf(can)));
    const negative = inner.find(({ can }) => can.negated);
    let fault = leaving.map(({ can }) => faults.get(nameOf(can))).find(Boolean);
    if (negative) {
      const { rule, can } = negative;
      const names = [...new Set(inner.map(({ rule }) => rule.policy.name))].sort();
      const params = { action: can.action, subject: can.subject, policy: rule.policy.name, policies: names };
      fault = faultAt("negative_cycle", ["targets", rule.index], origin, params);
    }
    if (fault) for (const name of component) faults.set(name, fault);
  }
  return faults;
}

/**
 * A fault for each cycle of `can` that has a negative step, and so no answer. Its path is that of a target in the
 * policy `params.policy`, and `params.policies` names all that take part.
 */
export function negativeCycles(compiled: readonly CompiledPolicy[], origin?: Origin): Reason[] {
  const policies = (compiled as readonly Policy[]).filter(({ asks }) => asks);
  return policies.some(({ negates }) => negates) ? [...new Set(faultsByQuestion(policies, origin).values())] : [];
}

/** The faults of the last lists of policies, as a tree with a policy at each level. Most holders share theirs. */
interface Remembered {
  faults?: Map<string, Reason>;
  readonly longer: WeakMap<Policy, Remembered>;
}
const MOST_REMEMBERED = 50_000;
let remembered: Remembered | undefined;
let size = 0;

function faultsOf(policies: readonly Policy[]): Map<string, Reason> {
  if (remembered === undefined || size > MOST_REMEMBERED) [remembered, size] = [{ longer: new WeakMap() }, 0];
  let entry: Remembered = remembered;
  for (const policy of policies) {
    if (!entry.longer.has(policy)) {
      entry.longer.set(policy, { longer: new WeakMap() });
      size++;
    }
    entry = entry.longer.get(policy) as Remembered;
  }
  entry.faults ??= faultsByQuestion(policies);
  return entry.faults;
}

/** Throws for a plan that leads to such a cycle among all that the holder has. */
export function cycleCheck(held: () => Iterable<Policy>): (plan: Plan) => void {
  let faults: Map<string, Reason> | undefined;
  return (plan) => {
    for (const can of plan.flatMap(({ rules }) => rules.flatMap(({ cans }) => cans))) {
      faults ??= faultsOf([...new Set(held())].filter(({ asks }) => asks));
      const fault = faults.get(nameOf(can));
      if (!fault) continue;
      throw new DefinitionError(`The policy "${fault.params.policy}" has no answer: ${fault.message}`, {
        reasons: [fault],
      });
    }
  };
}
