import { constant, isConstant, join, not, quantifier } from "./build";
import type { Filter, FilterRule } from "./types";

/** A filter with each `rule` node replaced, and folded again. */
function replaced(filter: Filter, by: (rule: number) => Filter): Filter {
  switch (filter.type) {
    case "rule":
      return by(filter.rule);
    case "all":
    case "any":
      return join(
        filter.type,
        filter.of.map((part) => replaced(part, by)),
      );
    case "some":
    case "every":
      return quantifier(filter.type, filter.link, replaced(filter.where, by));
    case "not":
      return not(replaced(filter.filter, by));
    case "always":
    case "never":
    case "compare":
    case "pair":
    case "rules":
      return filter;
  }
}

/** Whether some row might pass, if only the rules in `live` can hold. */
function mayPass(filter: Filter, live: ReadonlySet<number>): boolean {
  if (filter.type === "rule") return live.has(filter.rule);
  if ("of" in filter) return filter.of[filter.type === "all" ? "every" : "some"]((part) => mayPass(part, live));
  return filter.type === "some" ? mayPass(filter.where, live) : filter.type !== "never";
}

/** Applies `settle` to each rule until that changes nothing. Later rules are those that earlier ones use. */
function untilSettled(rules: readonly FilterRule[], settle: (where: Filter, rule: number) => boolean): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (let rule = rules.length - 1; rule >= 0; rule--)
      changed = settle((rules[rule] as FilterRule).where, rule) || changed;
  }
}

/** Folds the rules that are constant, those with no way out of their recursion among them, and keeps those still used. */
export function withRules(rules: readonly FilterRule[], roots: readonly Filter[]): [FilterRule[], readonly Filter[]] {
  if (rules.length === 0) return [[], roots];
  const live = new Set<number>();
  untilSettled(rules, (where, rule) => !live.has(rule) && mayPass(where, live) && live.add(rule).size > 0);

  const constants = new Map<number, Filter>();
  const known = (rule: number): Filter => constants.get(rule) ?? { type: "rule", rule };
  untilSettled(rules, (where, rule) => {
    if (constants.has(rule)) return false;
    const folded = live.has(rule) ? replaced(where, known) : constant(false);
    return isConstant(folded) && constants.set(rule, folded).size > 0;
  });

  const numbers = new Map<number, number>();
  const finished = (filter: Filter) =>
    replaced(replaced(filter, known), (rule) => {
      if (!numbers.has(rule)) numbers.set(rule, numbers.size);
      return { type: "rule", rule: numbers.get(rule) as number };
    });
  const filters = roots.map(finished);
  const used: FilterRule[] = [];
  // The map grows while it is walked.
  for (const number of numbers.keys()) {
    const rule = rules[number] as FilterRule;
    used.push({ ...rule, where: finished(rule.where) });
  }
  return [used, filters];
}
