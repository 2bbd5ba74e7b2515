import { holds, type Test } from "../readers/shortcuts";
import type { Scope } from "../vocabulary/keys";
import type { Rule } from "./policy";

/** The rules that bear on one action and subject: a list for each policy that has any, highest priority first. */
export type Plan = readonly (readonly Rule[])[];

/** A rule of a plan with its test, linked to what is tried after it: all that a check reads of it, in one object. */
export interface Step extends Test {
  readonly allow: boolean;
  readonly fields: Rule["fields"];
  /** That of its policy. */
  readonly priority: number;
  readonly next: Step | null;
  readonly nextPolicy: Step | null;
  readonly rule: Rule;
}

export function link(plan: Plan): Step | null {
  let next: Step | null = null;
  for (let p = plan.length - 1; p >= 0; p--) {
    const rules = plan[p] as readonly Rule[];
    const nextPolicy: Step | null = next;
    for (let r = rules.length - 1; r >= 0; r--) {
      const rule = rules[r] as Rule;
      const { shortcut, attribute, operand, wanted, closure } = rule.test;
      const { allow, fields } = rule;
      const { priority } = rule.policy;
      next = { shortcut, attribute, operand, wanted, allow, fields, priority, next, nextPolicy, closure, rule };
    }
  }
  return next;
}

/** Asked about the whole record, a grant of some fields counts and a denial of some does not. */
export const counts = ({ fields, allow }: Pick<Rule, "fields" | "allow">, field: string | undefined): boolean =>
  fields === undefined || (field === undefined ? allow : fields.has(field));

/** The step that decides, or null when no policy has an opinion. */
export function decide(
  first: Step | null,
  record: object | undefined,
  field: string | undefined,
  scope: Scope,
): Step | null {
  let grant: Step | null = null;
  let step = first;
  while (step !== null && (grant === null || step.priority === grant.priority)) {
    // `=== true` spares the JIT a general test of truth.
    const allow = step.allow === true;
    if ((step.fields !== undefined && !counts(step, field)) || holds(step, record, scope) !== allow) step = step.next;
    else if (!allow) return step;
    else {
      grant ??= step;
      step = step.nextPolicy;
    }
  }
  return grant;
}
