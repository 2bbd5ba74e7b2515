import { type Reason, Verdict } from "@bylaw/core";
import { namedDenial } from "@bylaw/core/internal";
import type { StoredRule } from "./definition";
import { accessReason } from "./messages";

/** The reasons for a denial, or null when the action is allowed. */
export type Refusal = readonly Reason[] | null;

export interface Asked {
  readonly action: string;
  readonly subject: string;
}

/** The stock reasons of `@bylaw/holders` name stored policies and their conditions. */
const isInternal = ({ key }: Reason) => key.startsWith("holders.");

/** A denial whose details stay among its causes, out of a client's sight. */
export function refuse({ action, subject }: Asked, { reason }: StoredRule, causes?: readonly Reason[]): Reason[] {
  return reason === undefined
    ? [accessReason("access.denied", { action, subject }, undefined, causes)]
    : [namedDenial(reason, action, subject, causes)];
}

/** What a rule's result comes to. `heard` has the reasons of the actions that it consulted and that were refused. */
export function refusalOf(asked: Asked, rule: StoredRule, result: unknown, heard: readonly Reason[] = []): Refusal {
  if (result === true) return null;
  const speaksForItself = rule.reason !== undefined || rule.discreet;
  if (result instanceof Verdict) {
    if (result.ok) return null;
    if (speaksForItself) return refuse(asked, rule, result.reasons);
    const internal = result.reasons.filter(isInternal);
    if (internal.length === 0) return result.reasons;
    return [...result.reasons.filter((one) => !isInternal(one)), ...refuse(asked, rule, internal)];
  }
  if (result !== false && result !== undefined && result !== null) {
    return refuse(asked, rule, [accessReason("access.not_boolean", { action: rule.action, type: typeof result })]);
  }
  // A reason that someone named is worth showing. A general one would only tell of an action that nobody asked about.
  const allNamed = heard.length > 0 && heard.every(({ key }) => key !== "access.denied");
  return allNamed && !speaksForItself ? heard : refuse(asked, rule, heard);
}
