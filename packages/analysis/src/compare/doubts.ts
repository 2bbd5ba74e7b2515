import { labelOf, wayTo } from "../logic/places";
import type { Case } from "../logic/search";
import type { Undecided } from "./types";

export type Doubt = Pick<Undecided, "cause" | "names" | "message">;

export const CUT_SHORT: Doubt = { cause: "search_cut_short", names: [], message: "the search was cut short" };

const listed = (names: readonly string[]) => new Intl.ListFormat("en-GB").format(names);

export const cycleAmong = (names: readonly string[]): Doubt => ({
  cause: "negative_cycle",
  names,
  message: `it has no answer for a holder of ${listed(names)}, whose "can" comes round to its own negation`,
});

/** What kept a case from being either shown or ruled out. */
export function doubtAbout({ facts, choices }: Case): Doubt {
  const probes = facts.map(({ probe }) => probe);
  const variables = probes.flatMap((probe) => probe.variables);
  const unseen = choices.flatMap(({ flag, holds }) => {
    if (!("place" in flag)) return [];
    const [first, second] = wayTo(flag.place);
    const isNew = first?.stored && second && holds && flag.type !== "open";
    return isNew ? labelOf(second) : flag.type === "can" && !flag.define ? (flag.place.from?.relation.name ?? []) : [];
  });
  const scoped = choices.flatMap(({ flag, holds }) =>
    holds && "policy" in flag && "place" in flag ? flag.policy : [],
  );
  const custom = probes.filter(({ type }) => type === "custom").map(({ comparator }) => comparator);
  const computed = variables.filter(({ get }) => get);
  const searched = probes.filter(({ type }) => type === "text").map(({ key }) => key);
  const namesOf = (list: typeof variables) =>
    list.map(({ name, source, place, attribute }) =>
      source === "action" ? "the action" : place ? labelOf(place, attribute) : name,
    );
  const causes = [
    ["custom_comparator", "the custom comparator", custom],
    ["computed_condition", "the computed condition", namesOf(computed)],
    ["pattern", "the patterns for", namesOf(searched)],
    ["relation", "records that no example can hold, reached through", unseen],
    ["scope", "the scope in which a holder has", scoped],
    ["no_example", "values that no example was found for, of", namesOf(variables)],
  ] as const;
  const [cause, words, repeated] = causes.find(([, , found]) => found.length > 0) ?? causes[5];
  const names = [...new Set(repeated)];
  return { cause, names, message: `it depends on ${words} ${listed(names)}` };
}
