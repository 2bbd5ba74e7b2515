import type { Reason } from "@bylaw/core";
import { namedDenial } from "@bylaw/core/internal";
import type { Held, Step, SubjectPolicies } from "../deciding/plans";
import type { Rule } from "../deciding/policy";
import type { Trial } from "../engine/changes";
import { counts, decide, INHERITED, readsAfter } from "../engine/decide";
import { fitsOf, relatedOf } from "../engine/reading";
import type { Scope } from "../engine/types";
import type { Reach } from "../holding/reach";
import type { Side } from "../holding/side";
import { holdersReason } from "../messages";
import type { Can, Condition, Quantifier } from "../tree/tree";
import { meantSubject } from "../vocabulary/vocabulary";
import { isUnknown, whyMissed, whyNotLinked, whyOutside } from "./leaf-reasons";
import { testOf } from "./tests";

// An explanation is for people: it shows the nearest part of a large graph, and says no more of the rest.
const RECORDS_SHOWN = 3;
const TENANTS_SHOWN = 10;
const QUESTIONS_SHOWN = 40;
const DEEPEST = 8;

/** Says why the decisions of one side refused. */
export class Reasoning {
  readonly #open: [Can, object | undefined][] = [];
  #left = QUESTIONS_SHOWN;

  /** `scope` may take what a source was not asked as in the holder's favour. `certain` never does. */
  constructor(
    readonly scope: Scope,
    readonly certain: Scope = scope,
  ) {}

  #whyCannot(can: Can, record: object | undefined): Reason {
    const { subject, action } = can;
    const params = { action, subject };
    if (can.negated) {
      return holdersReason(isUnknown(can, record, this.scope) ? "holders.unknown.can" : "holders.must_not.can", params);
    }
    const isOpen = this.#open.some(([one, at]) => at === record && one.subject === subject && one.action === action);
    if (isOpen || this.#open.length >= DEEPEST || this.#left-- <= 0) return holdersReason("holders.must.can", params);

    const held = (this.scope.asker as Side).holdings.named(subject) as SubjectPolicies;
    const step = decide(held.stepsFor(action), record, this.scope, INHERITED);
    this.#open.push([can, record]);
    const causes = this.denial(held, subject, action, step, [record, INHERITED]);
    this.#open.pop();
    return holdersReason("holders.must.can_because", params, [], causes);
  }

  #whyNot({ type, relation, where }: Quantifier, record: object | undefined): Reason[] {
    const { scope } = this;
    const { name, many } = relation;
    const general = [holdersReason(`holders.must.${type}`, { attribute: name })];
    if (record === undefined) return [holdersReason("holders.unknown.no_record", { attribute: name })];
    if (scope.lookUp) return whyNotLinked(relation, record, scope) ?? general;
    const list = relatedOf(relation)(record);
    if (list === undefined) return [holdersReason("holders.unknown.not_loaded", { attribute: name })];

    const fits = fitsOf(relation);
    const reasons: Reason[] = [];
    for (let index = 0; index < list.length && reasons.length < RECORDS_SHOWN; index++) {
      const params = many
        ? { attribute: `${name}[${index}]`, relation: name, index }
        : { attribute: name, relation: name };
      const causes = fits(record, list[index]) ? this.#misses(where, list[index] as object) : undefined;
      if (causes === undefined) reasons.push(holdersReason("holders.unknown.not_related", params));
      else if (causes.every(({ key }) => key === "holders.never") && causes.length > 0) {
        return type === "some" ? general : [holdersReason("holders.must_not.some", { attribute: name })];
      } else if (causes.length > 0) reasons.push(holdersReason("holders.related", params, [], causes));
    }
    if (reasons.length === 0) return general;
    return type === "some" && reasons.length > 1 ? [holdersReason("holders.any_of", {}, [], reasons)] : reasons;
  }

  /** What keeps a condition from holding: nothing, when it holds. */
  #misses(condition: Condition, record: object | undefined): Reason[] {
    if (testOf(condition)(record, this.scope)) return [];
    switch (condition.type) {
      case "unknown":
        return [holdersReason("holders.unknown.name", { attribute: condition.name })];
      case "compare":
        return [whyMissed(condition, record, this.scope)];
      case "within":
        return [whyOutside(condition, record, this.scope)];
      case "can":
        return [this.#whyCannot(condition, record)];
      case "some":
      case "every":
        return this.#whyNot(condition, record);
      case "all":
        return condition.of.flatMap((part) => this.#misses(part, record));
      case "any":
        return oneOf(condition.of.map((part) => this.#misses(part, record)));
    }
  }

  #causes(rule: Rule, reach: Reach | undefined, [record, ask]: Trial): Reason[] {
    if (!counts(rule, ask)) {
      return [
        holdersReason(ask.inherited ? "holders.not_whole" : "holders.other_fields", { attribute: ask.field?.at(-1) }),
      ];
    }
    if (!reach && !rule.after && !ask.after) return this.#misses(rule.requires, record);
    const at = (condition: Condition, one: object | undefined) => {
      const missed = this.#misses(condition, one);
      const isLater = one !== undefined && one === ask.after && missed.some(({ key }) => key !== "holders.never");
      return isLater ? [holdersReason("holders.after_change", {}, [], missed)] : missed;
    };
    const parts = [
      reach ? at(rule.allow ? reach.isInside : reach.isOutside, record) : [],
      at(rule.requires, rule.after && ask.after ? ask.before : record),
      rule.after && readsAfter(rule, ask) ? at(rule.after, ask.after ?? record) : [],
    ];
    // A denial is lifted by any one of its parts, so one that can never do that is not worth naming.
    const said = parts.filter((part) => part.some(({ key }) => key !== "holders.never"));
    return rule.allow || said.length === 0 ? parts.flat() : oneOf(said);
  }

  /** Why a decision refused: the denying rule, or else each allowing rule and what it missed. */
  denial(held: SubjectPolicies, name: string, action: string, step: Step | null, trial: Trial): Reason[] {
    const { scope } = this;
    const [record, ask] = trial;
    const of = (plan: readonly Held[], decided: Step | null) =>
      plan.flatMap(({ rules, reach }) =>
        rules
          .filter((rule) => (decided && !decided.allow ? rule === decided.rule : rule.allow))
          .map((rule) => named(rule, reasonOf(rule, this.#causes(rule, reach, trial), name, action), name, action)),
      );
    const tenancies = step ? [] : ((scope.asker as Side).holdings.tenants?.at(held.subject, record, scope) ?? []);
    // A tenant's own words are told only about a record that is known to be the tenant's.
    const own = tenancies.find(({ reach }) => reach.inside(record, this.certain));
    const others = (own ? [] : tenancies.slice(0, TENANTS_SHOWN)).flatMap(({ reach, policies }) => {
      const outside = this.#misses(reach.isInside, record);
      const [grant] = policies.planFor(action).flatMap(({ rules }) => rules.filter(({ allow }) => allow));
      return grant && outside.length > 0 ? reasonOf(grant, outside, name, action) : [];
    });
    const tenant = own
      ? of(own.policies.planFor(action), decide(own.policies.stepsFor(action), record, scope, ask))
      : others;
    const reasons = [...of(held.planFor(action), step), ...tenant];
    if (reasons.length > 0) return reasons;
    const suggestion = held.subject.name === null ? meantSubject((scope.asker as Side).vocabulary, name) : undefined;
    const advice = suggestion === undefined ? [] : [holdersReason("holders.no_subject", { subject: name, suggestion })];
    return [holdersReason("holders.no_rule", { action, subject: name }), ...advice];
  }
}

/** That one of some lists of misses must be mended. */
function oneOf(parts: readonly Reason[][]): Reason[] {
  if (parts.length <= 1) return parts[0] ?? [holdersReason("holders.never")];
  const branches = parts.flatMap((part) => (part.length === 1 ? part : holdersReason("holders.all_of", {}, [], part)));
  return [holdersReason("holders.any_of", {}, [], branches)];
}

function reasonOf(rule: Rule, causes: readonly Reason[], subject: string, action: string): Reason {
  const params = { action, subject, policy: rule.policy.name, target: rule.index };
  if (!rule.allow && causes.every(({ key }) => key === "holders.never"))
    return holdersReason("holders.denied_by", params);
  return holdersReason(rule.allow ? "holders.near_miss" : "holders.denied_unless", params, [], causes);
}

const named = (rule: Rule, reason: Reason, subject: string, action: string): Reason =>
  rule.reason === undefined ? reason : namedDenial(rule.reason, action, subject, [reason]);
