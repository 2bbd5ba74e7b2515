import { type Condition, FOREVER, gather, type Key, type Policy } from "@bylaw/holders/internal";
import type { Asker } from "../logic/conditions";
import { TRUE } from "../logic/formula";
import type { Place, Subject } from "../logic/places";
import type { Translator } from "../logic/translate";
import type { Party } from "./audiences";
import type { Context } from "./context";
import type { Side } from "./types";

type Way = ReturnType<typeof gather>[number]["way"];

function insideOf(logic: Translator, { scopes }: Subject, way: Way): Condition {
  const of = Array.from(way?.within ?? [], ([scope, ids]): Condition => {
    const key = scopes.get(scope);
    return key ? logic.comparison(key, "in", [...ids]) : { type: "any", of: [] };
  });
  const now = logic.vocabulary.variables.get("*now") as Key;
  return { type: "all", of: way && way.until < FOREVER ? [...of, logic.comparison(now, "less_than", way.until)] : of };
}

/** Where and when a named holder's policies have a say. */
function namedReach({ logic }: Context, given: NonNullable<Party["given"]>[Side]): Asker["reaches"] {
  const ways = new Map<Policy, Way[]>();
  for (const { policies, way } of gather(logic.vocabulary, given, (policy) => policy as Policy)) {
    for (const policy of policies) if (!ways.get(policy)?.push(way)) ways.set(policy, [way]);
  }
  return ({ policy, allow }, at) => {
    const own = ways.get(policy) ?? [];
    if (own.includes(undefined)) return TRUE;
    const of = own.map((way) => insideOf(logic, at.place.subject, way));
    // A denial holds unless the record is known to be outside.
    return logic.condition({ type: "any", of }, { ...at, hope: allow === at.hope });
  };
}

/** Anyone may have a policy within a scope, and so for some of the records that a question reaches and not for others. */
export function reachOf(context: Context, party: Party, side: Side, thorough: boolean): Asker["reaches"] {
  if (party.given) return namedReach(context, party.given[side]);
  const { logic } = context;
  return ({ policy, allow }, { place, hope }) => {
    const held = context.held(party, policy);
    const { subject, stored } = place;
    if (!thorough || (policy.context === "*" ? logic.vocabulary : subject).scopes.size === 0) return held;
    const name = context.nameOf(policy);
    const inside = (at: Place) => {
      const flag = (type: "outside" | "unplaced") =>
        logic.flag(JSON.stringify([type, at.id, name]), { type, policy: name, place: at });
      const unplaced = subject.scopes.size > 0 ? flag("unplaced") : -TRUE;
      return allow === hope ? logic.any([unplaced, -flag("outside")]) : logic.all([-unplaced, -flag("outside")]);
    };
    if (!stored) return logic.all([held, inside(place)]);
    const moved = logic.any(Array.from(subject.scopes.values(), (key) => logic.alters(subject, key)));
    return logic.all([held, logic.any([logic.all([moved, inside(place)]), logic.all([-moved, inside(stored)])])]);
  };
}
