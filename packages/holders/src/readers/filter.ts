import type { Plan, SubjectPolicies } from "../deciding/plans";
import type { Rule } from "../deciding/policy";
import type { Trial } from "../engine/changes";
import { counts, INHERITED, readsAfter } from "../engine/decide";
import type { Ask, Scope } from "../engine/types";
import { chain, constant, join, not, quantifier, type Turn } from "../filters/build";
import { withRules } from "../filters/rules";
import type { Filter, FilterRule } from "../filters/types";
import type { Reach } from "../holding/reach";
import type { Side } from "../holding/side";
import { once } from "../once";
import type { Can, Condition } from "../tree/tree";
import { comparisonFilter, type Hand, linkOf, type Place, withinFilter } from "./filter-leaves";

/** What is at hand of a record of a trial. */
export type Hands = (record: object | undefined) => Hand | undefined;

interface Scoped {
  readonly rule: Rule;
  readonly reach: Reach | undefined;
}

/** Splits a list where neighbours differ. */
function runs<T>(items: readonly T[], by: (item: T) => unknown): [T, ...T[]][] {
  const found: [T, ...T[]][] = [];
  for (const item of items) {
    const run = found.at(-1);
    if (run && by(run[0]) === by(item)) run.push(item);
    else found.push([item]);
  }
  return found;
}

/** Makes filters that share one table of rules, in which each `can` stands once however often it is used. */
export class Filtering {
  readonly #rules: FilterRule[] = [];
  readonly #unwritten: (() => FilterRule)[] = [];
  readonly #numbers = new Map<unknown, number>();
  readonly #byName = new Map<string, number>();

  #can({ subject, action, negated }: Can, { scope: outer, hand }: Place): Filter {
    const scope = negated ? { ...outer, hope: !outer.hope } : outer;
    const owners = [scope.asker, hand].map((one) => once(this.#numbers, one, () => this.#numbers.size));
    const rule = once(this.#byName, `${owners} ${scope.hope} ${subject}*${action}`, () => {
      this.#unwritten.push(() => {
        const held = (scope.asker as Side).holdings.named(subject) as SubjectPolicies;
        const rules = held.planFor(action).flatMap(({ rules }) => rules.filter((one) => counts(one, INHERITED)));
        const where = this.decision(held, action, [hand?.record, INHERITED], scope, () => hand);
        return { subject, action, policies: [...new Set(rules.map(({ policy }) => policy.name))], where };
      });
      return this.#unwritten.length - 1;
    });
    return negated ? not({ type: "rule", rule }) : { type: "rule", rule };
  }

  condition(condition: Condition, place: Place): Filter {
    switch (condition.type) {
      case "all":
      case "any":
        return join(
          condition.type,
          condition.of.map((part) => this.condition(part, place)),
        );
      case "some":
      case "every": {
        const link = linkOf(condition.relation, place);
        if (!link) return constant(link === null ? condition.type === "every" : place.scope.hope);
        return quantifier(condition.type, link, this.condition(condition.where, { scope: place.scope }));
      }
      case "compare":
        return comparisonFilter(condition, place);
      case "within":
        return withinFilter(condition, place);
      case "can":
        return this.#can(condition, place);
      case "unknown":
        return constant(place.scope.hope);
    }
  }

  /** That one of some grants matches, or that none of some denials does. The ids of a scope stand once for them all. */
  #turn(allow: boolean, rules: readonly Scoped[], [record, ask]: Trial, at: (record?: object) => Place): Turn {
    const [type, inner] = allow ? (["any", "all"] as const) : (["all", "any"] as const);
    const required = ({ rule }: Scoped) => {
      if (rule.after === undefined) return this.condition(rule.requires, at(record));
      const before = this.condition(rule.requires, at(ask.after ? ask.before : record));
      return readsAfter(rule, ask)
        ? join(inner, [before, this.condition(rule.after, at(ask.after ?? record))])
        : before;
    };
    const parts = runs(rules, ({ reach }) => reach).map((run) => {
      const [{ reach }] = run;
      const filter = join(type, run.map(required));
      return reach
        ? join(inner, [this.condition(allow ? reach.isInside : reach.isOutside, at(record)), filter])
        : filter;
    });
    return { type, parts };
  }

  #plan(plan: Plan, trial: Trial, at: (record?: object) => Place, last: Filter): Filter {
    const ask: Ask = trial[1];
    const policies = plan
      .map(({ rules, reach }) => rules.filter((rule) => counts(rule, ask)).map((rule) => ({ rule, reach })))
      .filter(({ length }) => length > 0);
    // Within a policy, the first rule that matches decides.
    const turnsOf = (rules: readonly Scoped[]) =>
      runs(rules, ({ rule }) => rule.allow).map((run) => this.#turn(run[0].rule.allow, run, trial, at));
    const turns: Turn[] = [];
    for (const level of runs(policies, (rules) => rules[0]?.rule.policy.priority)) {
      if (level.length === 1) {
        for (const turn of turnsOf(level[0])) turns.push(turn);
        continue;
      }
      // Of several policies with one priority, none may deny, and one must allow or leave it to the next priority.
      const denying = level.filter((rules) => rules.some(({ rule }) => !rule.allow));
      const grants = level.flat().filter(({ rule }) => rule.allow);
      const parts = denying.map((rules) => chain(turnsOf(rules), constant(true)));
      turns.push({ type: "all", parts }, this.#turn(true, grants, trial, at));
    }
    return chain(turns, last);
  }

  /** The records for which one decision allows. */
  decision(held: SubjectPolicies, action: string, trial: Trial, scope: Scope, hands: Hands): Filter {
    const at = (record?: object) => ({ scope, hand: hands(record) });
    const tenants = ((scope.asker as Side).holdings.tenants?.on(held.subject) ?? []).map(({ reach, policies }) => {
      const own = this.#plan(policies.planFor(action), trial, at, constant(false));
      return own.type === "never" ? own : join("all", [this.condition(reach.isInside, at(trial[0])), own]);
    });
    return this.#plan(held.planFor(action), trial, at, join("any", tenants));
  }

  /** Every rule that has been referred to. Writing one may call for more. */
  get rules(): readonly FilterRule[] {
    for (let write = this.#unwritten[this.#rules.length]; write; write = this.#unwritten[this.#rules.length]) {
      this.#rules.push(write());
    }
    return this.#rules;
  }

  /** A filter that stands by itself. */
  finish(filter: Filter): Filter {
    if (this.#unwritten.length === 0) return filter;
    const [rules, [where]] = withRules(this.rules, [filter]) as [FilterRule[], [Filter]];
    return rules.length > 0 ? { type: "rules", rules, where } : where;
  }
}
