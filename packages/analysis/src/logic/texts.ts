import type { Fact, Pattern, Variable } from "./probe";

/** The facts about a variable that have a literal pattern, by whether text must fit it. */
function patternFacts(facts: readonly Fact[], { name }: Variable, fit: boolean): Fact[] {
  return facts.filter(
    ({ probe, answer, holds }) => probe.pattern && probe.key.name === name && (answer === holds) === fit,
  );
}

const patternsOf = (facts: readonly Fact[]) => facts.map(({ probe }) => probe.pattern as Pattern);
const partsOf = ({ parts, single }: Pattern, filler: string) =>
  single ? parts.map((part) => part.replaceAll("?", filler)) : parts;
const longest = (texts: readonly string[]) => texts.reduce((a, b) => (b.length > a.length ? b : a), "");

/** A character that is in none of the patterns, so that only a wildcard can match it. */
function foreignTo(patterns: readonly Pattern[]): string {
  let code = 0x2022;
  while (patterns.some(({ parts }) => parts.some((part) => part.includes(String.fromCodePoint(code))))) code++;
  return String.fromCodePoint(code);
}

/** True only when no text at all can meet the facts. False proves nothing. */
export function noTextFits(facts: readonly Fact[], variable: Variable): boolean {
  const required = patternsOf(patternFacts(facts, variable, true));
  const forbidden = patternFacts(facts, variable, false).filter(({ probe }) => !probe.pattern?.single);

  const plain = required.filter(({ single }) => !single);
  const starts = plain.map(({ parts }) => parts[0] as string);
  const ends = plain.map(({ parts }) => parts.at(-1) as string);
  const [start, end] = [longest(starts), longest(ends)];
  if (!starts.every((one) => start.startsWith(one)) || !ends.every((one) => end.endsWith(one))) return true;

  // A pattern that matches another's wildcards, filled with a foreign character, matches all that the other does.
  const filler = foreignTo([...required, ...patternsOf(forbidden)]);
  const general = [start + filler + end, ...required.map((pattern) => partsOf(pattern, filler).join(filler))];
  const hasRoom = required.every(({ parts }) => parts.length > 1) && (start === "" || end === "");
  return general
    .slice(hasRoom ? 0 : 1)
    .some((text) => forbidden.some(({ probe }) => probe.ask(new Map([[variable.name, text]]))));
}

/** Texts that are likely to meet the facts, the most readable first. */
export function likelyTexts(facts: readonly Fact[], variable: Variable): string[] {
  const required = patternsOf(patternFacts(facts, variable, true));
  const forbidden = patternsOf(patternFacts(facts, variable, false));
  if (required.length + forbidden.length === 0) return [];
  const foreign = foreignTo([...required, ...forbidden]);
  return ["other", "x", "0", "", foreign, foreign.repeat(2), foreign.repeat(8)].flatMap((filler) => {
    const filled = required.map((pattern) => partsOf(pattern, [...filler][0] ?? "x"));
    const start = longest(filled.map((parts) => parts[0] as string));
    const end = longest(filled.map((parts) => parts.at(-1) as string));
    const joined = [start, ...filled.flatMap((parts) => parts.slice(1, -1)), end].join(filler);
    return [...filled.map((parts) => parts.join(filler)), joined];
  });
}
