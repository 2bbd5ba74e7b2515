import type { Fact } from "../logic/probe";
import type { Undecided } from "./types";

export type Doubt = Pick<Undecided, "cause" | "names" | "message">;

export const CUT_SHORT: Doubt = { cause: "search_cut_short", names: [], message: "the search was cut short" };

/** What kept a case from being either shown or ruled out. */
export function doubtAbout(facts: readonly Fact[]): Doubt {
  const probes = facts.map(({ probe }) => probe);
  const variables = probes.flatMap((probe) => probe.variables);
  const custom = probes.filter(({ type }) => type === "custom").map(({ comparator }) => comparator);
  const computed = variables.filter(({ name, source }) => source === "record" && name.startsWith("*"));
  const searched = probes.filter(({ type }) => type === "text").map(({ key }) => key);
  const namesOf = (list: typeof variables) =>
    list.map(({ name, source }) => (source === "action" ? "the action" : name));
  const causes = [
    ["custom_comparator", "the custom comparator", custom],
    ["computed_condition", "the computed condition", namesOf(computed)],
    ["pattern", "the patterns for", namesOf(searched)],
    ["no_example", "values that no example was found for, of", namesOf(variables)],
  ] as const;
  const [cause, words, repeated] = causes.find(([, , found]) => found.length > 0) ?? causes[3];
  const names = [...new Set(repeated)];
  return { cause, names, message: `it depends on ${words} ${new Intl.ListFormat("en-GB").format(names)}` };
}
