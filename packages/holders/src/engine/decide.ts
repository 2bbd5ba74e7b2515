import type { Ask, Compiled, Say, Scope, Step } from "./types";

export const WHOLE: Ask = {};
export const INHERITED: Ask = { inherited: true };

/** Links the rules of a plan, which has the highest priority first. */
export function link<Rule extends Compiled>(plan: readonly Say<Rule>[]): Step<Rule> | null {
  let next: Step<Rule> | null = null;
  for (let p = plan.length; p--; ) {
    const { priority, rules, reach } = plan[p] as Say<Rule>;
    const nextPolicy: Step<Rule> | null = next;
    for (let r = rules.length; r--; ) {
      const rule = rules[r] as Rule;
      const { test, allow } = rule;
      const guard = allow ? reach?.inside : reach?.outside;
      next = { test, allow, plain: !(guard || rule.fields || rule.afterTest), priority, next, nextPolicy, guard, rule };
    }
  }
  return next;
}

/** Asked about the whole record, a grant of some fields counts and a denial of some does not. */
export function counts({ fields, allow, afterTest }: Compiled, { field, inherited }: Ask): boolean {
  if (inherited && allow) return !(fields || afterTest);
  return !fields || (field ? field.some((name) => fields.has(name)) : allow);
}

/** Without changes, an allowing target's `after` is passed over, and a denying one's is read from the record. */
export const readsAfter = ({ allow }: Compiled, ask: Ask): boolean => !allow || ask.after !== undefined;

export function matches({ rule, guard }: Step, record: object | undefined, scope: Scope, ask: Ask): boolean {
  const { allow, test, afterTest } = rule;
  return (
    counts(rule, ask) &&
    (!guard || guard(record, scope) === allow) &&
    test(afterTest && ask.after ? ask.before : record, scope, ask) === allow &&
    (!afterTest || !readsAfter(rule, ask) || afterTest(ask.after ?? record, scope) === allow)
  );
}

/** The step that decides, or null when no policy has an opinion. */
export function decide<Rule extends Compiled>(
  first: Step<Rule> | null,
  record: object | undefined,
  scope: Scope,
  ask: Ask,
): Step<Rule> | null {
  let grant: Step<Rule> | null = null;
  let step = first;
  while (step !== null && (grant === null || step.priority === grant.priority)) {
    // `=== true` spares the JIT a general test of truth.
    const allow = step.allow === true;
    if (step.plain === true ? step.test(record, scope, ask) !== allow : !matches(step, record, scope, ask)) {
      step = step.next;
    } else if (allow) {
      grant ??= step;
      step = step.nextPolicy;
    } else return step;
  }
  return grant;
}

export const allows = (first: Step | null, record: object | undefined, scope: Scope, ask: Ask): boolean =>
  decide(first, record, scope, ask)?.allow === true;
