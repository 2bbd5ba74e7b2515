import type { Mark, PackedPolicy, PackedRule, PackedSide } from "../client/format";
import type { SubjectPolicies } from "../deciding/plans";
import type { Rule } from "../deciding/policy";
import { filledIn } from "../engine/compare";
import { counts, INHERITED } from "../engine/decide";
import { scopeOf } from "../engine/types";
import type { Reach } from "../holding/reach";
import type { Side } from "../holding/side";
import { once } from "../once";
import {
  type Comparison,
  type Condition,
  FOREVER,
  isVariable,
  type Key,
  type Operand,
  type Term,
  termsOf,
} from "../tree/tree";
import { asJson, toJson, type Value } from "../values/kinds";
import type { Subject } from "../vocabulary/subject";
import { testOf } from "./tests";

const BELOW_EVERY_PRIORITY = -1e16;
const UNKNOWN: Condition = { type: "unknown", name: "" };

/** It becomes a function again when it is unpacked. */
const mark = (given: Mark) => given as never;

/** Writes the rules of one side as JSON, with nothing that deciding does not need. */
export class Packing {
  readonly #values: Record<number, Value | null | undefined> = {};
  readonly #reaches = new Map<Reach, number>();
  readonly #packedReaches: Condition[][] = [];
  /** For each subject, the actions whose rules are needed: all of them, or only those that a `can` asks about. */
  readonly #needed = new Map<Subject, Set<string> | undefined>();
  readonly ends = new Set<number>();

  constructor(readonly side: Side) {}

  #key({ name, kind, source, slot, offset, via, get }: Key, subject: string): Key {
    if (source === "holder") this.#values[slot as number] = asJson(this.side.values[slot as number], "number");
    const code = get && mark({ $code: ["conditions", subject, name.slice(1)] });
    return { name: source === "record" ? name : "", kind, source, slot, offset, via, get: code };
  }

  #comparison(comparison: Comparison, subject: string): Condition {
    const { key, comparator, operand, negated } = comparison;
    const { name, takes, nullable, kinds } = comparator;
    const scope = scopeOf(this.side);
    const isFixed = (term: Operand) => termsOf(term).every((one) => !isVariable(one) || one.source === "holder");
    // What is the holder's is filled in or decided here, unless the application's own code has to see it.
    if (kinds && isFixed(key) && isFixed(operand)) {
      const [sure, possible] = [false, true].map((hope) => testOf(comparison)(undefined, { ...scope, hope }));
      return sure === possible ? { type: sure ? "all" : "any", of: [] } : UNKNOWN;
    }
    const filled = kinds && isFixed(operand) ? (filledIn(operand, scope) as Operand | undefined) : operand;
    if (filled === undefined) return UNKNOWN;
    // JSON has no infinity, and a date stays a number.
    const terms = termsOf(filled).map((term) => (isVariable(term) ? this.#key(term, subject) : toJson(term, "number")));
    const test = mark(kinds ? { $test: name } : { $code: ["comparators", name] });
    const given = { key: this.#key(key, subject), operand: Array.isArray(filled) ? terms : (terms[0] as Term) };
    return { type: "compare", ...given, comparator: { takes, nullable, test } as never, negated };
  }

  #condition(condition: Condition, subject: string): Condition {
    switch (condition.type) {
      case "all":
      case "any":
        return { type: condition.type, of: condition.of.map((part) => this.#condition(part, subject)) };
      case "some":
      case "every":
        return { ...condition, where: this.#condition(condition.where, condition.relation.to) };
      case "compare":
        return this.#comparison(condition, subject);
      case "within":
        for (const end of [condition.until, ...condition.ids.values()]) if (end !== FOREVER) this.ends.add(end);
        return { ...condition, scope: undefined };
      case "can":
        return condition;
      case "unknown":
        return UNKNOWN;
    }
  }

  #reach(reach: Reach | undefined): number | undefined {
    const add = ({ isInside, isOutside }: Reach) =>
      this.#packedReaches.push([isInside, isOutside].map((one) => this.#condition(one, "")));
    return reach && once(this.#reaches, reach, () => add(reach) - 1);
  }

  #rule({ allow, requires, after, fields, reason }: Rule, actions: readonly string[], subject: string): PackedRule {
    return {
      actions,
      allow,
      requires: this.#condition(requires, subject),
      after: after && this.#condition(after, subject),
      fields,
      reason,
    };
  }

  /** The rules of a subject that are needed, each with the actions that it is needed for. */
  #rules(held: SubjectPolicies): Map<Rule, string[]> {
    const { subject, policies } = held;
    const only = this.#needed.get(subject);
    const actions = new Map<Rule, string[]>();
    for (const action of only ?? subject.actions.keys()) {
      const rules = held.planFor(action).flatMap(({ rules }) => rules);
      for (const rule of rules) if (!only || counts(rule, INHERITED)) once(actions, rule, () => []).push(action);
    }
    for (const rule of subject.open && !only ? policies.flatMap(({ rules }) => rules) : []) {
      const others = rule.actions.filter((name) => !subject.aliases.has(name) && !subject.actions.has(name));
      // It throws for a rule that has no answer.
      if (rule.cans.length > 0) for (const name of others) held.planFor(name);
      if (others.length > 0) actions.set(rule, (actions.get(rule) ?? []).concat(others));
    }
    return actions;
  }

  #policies(held: SubjectPolicies): PackedPolicy[] {
    const actions = this.#rules(held);
    return held.policies.flatMap((policy) => {
      const rules = policy.rules
        .filter((rule) => actions.has(rule))
        .map((rule) => this.#rule(rule, actions.get(rule) ?? [], held.subject.name ?? "*"));
      return rules.length > 0
        ? { priority: policy.priority, rules, reach: this.#reach(held.particulars?.reaches?.get(policy)) }
        : [];
    });
  }

  /** Adds the questions that those asked lead to. */
  #follow(asked: readonly Subject[]): void {
    const { holdings, vocabulary } = this.side;
    for (const subject of asked) this.#needed.set(subject, undefined);
    // The set grows while it is walked.
    const pending = new Set(asked);
    for (const subject of pending) {
      pending.delete(subject);
      const all = [holdings.for(subject), ...(holdings.tenants?.on(subject) ?? []).map(({ policies }) => policies)];
      for (const can of all.flatMap((held) => [...this.#rules(held).keys()]).flatMap(({ cans }) => cans)) {
        const other = vocabulary.subjects.get(can.subject) as Subject;
        const actions = once(this.#needed, other, () => new Set());
        if (actions?.has(can.action) === false) pending.add(other);
        actions?.add(can.action);
      }
    }
  }

  pack(asked: readonly Subject[]): PackedSide {
    const { holdings } = this.side;
    this.#follow(asked);
    const entries = Array.from(this.#needed.keys(), (subject) => {
      const tenants = (holdings.tenants?.on(subject) ?? []).map(({ reach, policies }): PackedPolicy => {
        const rules = [{ actions: ["*"], allow: true, policies: this.#policies(policies) }];
        return { priority: BELOW_EVERY_PRIORITY, rules, reach: this.#reach(reach) };
      });
      return [subject.name ?? "*", [...this.#policies(holdings.for(subject)), ...tenants]] as const;
    });
    const policies = new Map(entries.filter(([, { length }]) => length > 0));
    return { values: this.#values as PackedSide["values"], reaches: this.#packedReaches, policies };
  }
}
