import { type Reason, Verdict } from "@bylaw/core";
import { namedDenial } from "@bylaw/core/internal";
import { counts, type Plan } from "../deciding/decide";
import type { Rule } from "../deciding/policy";
import type { HolderId } from "../declaration";
import { holdersReason, type MessageKey } from "../messages";
import { type Comparison, type Condition, isVariable, type Term, termsOf } from "../tree/tree";
import type { ComparatorName } from "../values/comparators";
import { isDate, toJson } from "../values/kinds";
import type { Key, Scope } from "../vocabulary/keys";
import { askCustom, toTest } from "./closures";

export interface DecidedBy {
  /** The id of the holder or group that holds the policy. */
  readonly holder: HolderId | null | undefined;
  readonly policy: string;
  /** The index of the target in the policy's document. */
  readonly target: number;
}

/** A verdict that also names the target that decided, or null when no policy had an opinion. */
export class Decision extends Verdict {
  constructor(
    reasons: readonly Reason[],
    readonly decidedBy: DecidedBy | null,
  ) {
    super(reasons, true);
  }

  override toJSON(): ReturnType<Verdict["toJSON"]> & { readonly decidedBy: DecidedBy | null } {
    const { decidedBy } = this;
    const isPlain = decidedBy === null || !/^(bigint|object)$/.test(typeof (decidedBy.holder ?? ""));
    return { ...super.toJSON(), decidedBy: isPlain ? decidedBy : { ...decidedBy, holder: String(decidedBy.holder) } };
  }
}

export interface Asked {
  readonly action: string;
  readonly subject: string;
  readonly record: object | undefined;
  readonly field: string | undefined;
  readonly scope: Scope;
}

const VALUES_SHOWN = 10;

/** As the document has it. Reasons reach logs, so they never hold a value of the record or the holder. */
function expectedText({ key, operand, comparator }: Comparison): string {
  const text = (term: Term) =>
    isVariable(term) ? term.name : JSON.stringify(comparator.kinds ? toJson(term, key.kind) : term);
  const terms = termsOf(operand);
  const shown = terms.slice(0, VALUES_SHOWN).map(text).join(", ") + (terms.length > VALUES_SHOWN ? ", …" : "");
  return Array.isArray(operand) && !(terms.length === 1 && shown.startsWith("*")) ? `[${shown}]` : shown;
}

function whyUnknown(key: Key, { record, scope }: Asked): MessageKey {
  if (key.source !== "record") return "holders.unknown.missing";
  if (record === undefined) return "holders.unknown.no_record";
  try {
    const raw = key.raw(record, scope);
    if (raw === undefined) return "holders.unknown.not_loaded";
    const isRelation = key.kind === "id" && typeof raw === "object" && !Array.isArray(raw) && !isDate(raw);
    return isRelation ? "holders.unknown.relation" : "holders.unknown.wrong_kind";
  } catch {
    return "holders.unknown.threw";
  }
}

function whyMissed(comparison: Comparison, asked: Asked): Reason {
  const { key, operand, comparator, negated } = comparison;
  const { record, scope } = asked;
  const unknown = [key, ...termsOf(operand).filter(isVariable)].find((one) => one.read(record, scope) === undefined);
  if (unknown) return holdersReason(whyUnknown(unknown, asked), { attribute: unknown.name, kind: unknown.kind });

  const params = { attribute: key.name, comparator: comparator.name, expected: expectedText(comparison) };
  const name = comparator.kinds ? (comparator.name as ComparatorName) : "custom";
  const answered = name !== "custom" || typeof askCustom(comparison, record, scope) === "boolean";
  return holdersReason(answered ? `holders.must${negated ? "_not" : ""}.${name}` : "holders.unknown.no_answer", params);
}

/** What keeps a condition from holding: nothing, when it holds. */
function misses(condition: Condition, asked: Asked): Reason[] {
  if (condition.type === "unknown") return [holdersReason("holders.unknown.name", { attribute: condition.name })];
  if (condition.type === "compare") {
    return toTest(condition).closure(asked.record, asked.scope) ? [] : [whyMissed(condition, asked)];
  }
  const parts = condition.of.map((part) => misses(part, asked));
  if (condition.type === "all") return parts.flat();
  if (parts.length === 0) return [holdersReason("holders.never")];
  if (parts.some((part) => part.length === 0)) return [];
  const branches = parts.flatMap((part) => (part.length === 1 ? part : holdersReason("holders.all_of", {}, [], part)));
  return [holdersReason("holders.any_of", {}, [], branches)];
}

function reasonOf(rule: Rule, asked: Asked): Reason {
  const { action, subject, field } = asked;
  const causes = counts(rule, field)
    ? misses(rule.requires, asked)
    : [holdersReason("holders.other_fields", { attribute: field })];
  const params = { action, subject, policy: rule.policy.name, target: rule.index };
  const isUnconditional = !rule.allow && causes.every(({ key }) => key === "holders.never");
  const reason = isUnconditional
    ? holdersReason("holders.denied_by", params)
    : holdersReason(rule.allow ? "holders.near_miss" : "holders.denied_unless", params, [], causes);
  return rule.reason === undefined ? reason : namedDenial(rule.reason, action, subject, [reason]);
}

/** Why a question was refused: the denying rule, or else each allowing rule and what it missed. */
export function reasonsForDenial(plan: Plan, denial: Rule | undefined, asked: Asked): Reason[] {
  const rules = denial ? [denial] : plan.flat().filter(({ allow }) => allow);
  if (rules.length > 0) return rules.map((rule) => reasonOf(rule, asked));
  return [holdersReason("holders.no_rule", { action: asked.action, subject: asked.subject })];
}
