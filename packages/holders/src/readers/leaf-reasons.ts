import type { Reason } from "@bylaw/core";
import { nowOf, rawOf, readerOf, relatedOf } from "../engine/reading";
import type { Scope } from "../engine/types";
import { holdersReason, type MessageKey } from "../messages";
import {
  type Comparison,
  type Condition,
  isVariable,
  type Key,
  type Relation,
  type Term,
  termsOf,
  type Within,
} from "../tree/tree";
import { keysOf } from "../tree/walk";
import type { ComparatorName } from "../values/comparators";
import { isDate, toJson } from "../values/kinds";
import { testOf } from "./tests";

const VALUES_SHOWN = 10;

const listed = <T>(items: readonly T[], text: (item: T) => string) =>
  items.slice(0, VALUES_SHOWN).map(text).join(", ") + (items.length > VALUES_SHOWN ? ", …" : "");

/** As the document has it. Reasons reach logs, so they never hold a value of the record or the holder. */
function expectedText({ key, operand, comparator }: Comparison): string {
  const text = (term: Term) => {
    if (isVariable(term)) return term.source === "record" && !term.get ? `*record.${term.name}` : term.name;
    return JSON.stringify(comparator.kinds ? toJson(term, key.kind) : term);
  };
  const terms = termsOf(operand);
  const shown = listed(terms, text);
  return Array.isArray(operand) && !(terms.length === 1 && shown.startsWith("*")) ? `[${shown}]` : shown;
}

/** For a condition that does not hold: whether it would, with every unknown in its favour. */
export const isUnknown = (condition: Condition, record: object | undefined, scope: Scope): boolean =>
  testOf(condition)(record, { ...scope, hope: true, search: undefined });

function causeOf(key: Key, record: object | undefined): MessageKey {
  if (key.source !== "record") return "holders.unknown.missing";
  if (record === undefined) return "holders.unknown.no_record";
  try {
    const raw = rawOf(key)(record);
    if (raw === undefined) return "holders.unknown.not_loaded";
    const isRelation = key.kind === "id" && typeof raw === "object" && !Array.isArray(raw) && !isDate(raw);
    return isRelation ? "holders.unknown.relation" : "holders.unknown.wrong_kind";
  } catch {
    return "holders.unknown.threw";
  }
}

/** Undefined when the key is known. */
function whyUnknown(key: Key, record: object | undefined, scope: Scope, nulls?: boolean): Reason | undefined {
  const [first] = key.via ?? [];
  if (first && scope.lookUp) return whyNotLinked(first, record, scope)?.[0];
  if (readerOf(key, nulls)(record, scope) !== undefined) return undefined;
  const isStranger =
    first && relatedOf(first)(record) && readerOf({ ...key, via: undefined })(record, scope) !== undefined;
  if (isStranger) return holdersReason("holders.unknown.not_related", { attribute: key.name.replace(/\.[^.]*$/, "") });
  return holdersReason(causeOf(key, record), { attribute: key.name, kind: key.kind });
}

/** The keys without which a source cannot follow a relation, if any is unknown. */
export function whyNotLinked({ on }: Relation, record: object | undefined, scope: Scope): Reason[] | undefined {
  const reasons = on.flatMap(
    ({ mine, kind }) => whyUnknown({ name: mine, kind, source: "record" }, record, scope) ?? [],
  );
  return reasons.length > 0 ? reasons : undefined;
}

export function whyMissed(comparison: Comparison, record: object | undefined, scope: Scope): Reason {
  const { key, comparator, negated } = comparison;
  for (const one of keysOf(comparison)) {
    const unknown = whyUnknown(one, record, scope, comparator.takes === "flag");
    if (unknown) return unknown;
  }
  const params = { attribute: key.name, comparator: comparator.name, expected: expectedText(comparison) };
  const name = comparator.kinds ? (comparator.name as ComparatorName) : "custom";
  const answered = name !== "custom" || !isUnknown(comparison, record, scope);
  return holdersReason(answered ? `holders.must${negated ? "_not" : ""}.${name}` : "holders.unknown.no_answer", params);
}

export function whyOutside(within: Within, record: object | undefined, scope: Scope): Reason {
  const { key, ids, negated } = within;
  const now = nowOf(scope);
  const id = key && !(key.via && scope.lookUp) ? readerOf(key)(record, scope) : undefined;
  const end = (typeof id === "string" ? ids.get(id) : undefined) ?? within.until;
  if (now !== undefined && now >= end) return holdersReason("holders.ran_out", { until: new Date(end) });

  const unknown = key && whyUnknown(key, record, scope);
  if (unknown) return unknown;
  if (now === undefined && isUnknown(within, record, scope)) {
    return holdersReason("holders.unknown.missing", { attribute: "*now", kind: "date" });
  }
  if (key === undefined) return holdersReason("holders.held_until", { until: new Date(end) });
  const live = [...ids].filter(([, until]) => until > (now ?? 0));
  const params = { scope: within.scope, ids: live.length > 0 ? listed(live, ([one]) => one) : "[]" };
  return holdersReason(negated ? "holders.held_within" : "holders.only_within", params);
}
