import type { Reason } from "@bylaw/core";
import { amend } from "@bylaw/core/internal";
import { httpReason } from "./messages";

const namesPolicies = ({ key }: Reason) => key.startsWith("holders.");
const placeOf = ({ path }: Reason) => JSON.stringify(path);

/**
 * What a client may learn of a denial. The reasons of `@bylaw/holders` name policies and conditions, so of a refused
 * field only its path is kept. Causes go before the sentence is made, since a translation may ask for `%{causes}`.
 */
export function shownOfDenial(reasons: readonly Reason[]): Reason[] {
  const explained = new Set(reasons.filter((reason) => !namesPolicies(reason)).map(placeOf));
  return reasons.flatMap((reason) => {
    if (!namesPolicies(reason)) return amend(reason, { causes: [] });
    if (reason.path.length === 0 || explained.has(placeOf(reason))) return [];
    return amend(httpReason("http.forbidden_field"), { path: reason.path });
  });
}

/** A denial can also travel inside another failure. The faults of a policy document, which its editor needs, stay. */
export const withoutDenials = (reasons: readonly Reason[]): Reason[] =>
  reasons
    .filter((reason) => !namesPolicies(reason) || reason.key.startsWith("holders.document."))
    .map((reason) => (reason.causes.length > 0 ? amend(reason, { causes: withoutDenials(reason.causes) }) : reason));
