import type { AuthorityDeclaration } from "@bylaw/holders";
import { getterOf, kinds, type Policy } from "@bylaw/holders/internal";
import type { Value, Values } from "../logic/probe";
import { rulesOn } from "../logic/translate";
import type { Pair } from "./pairs";
import type { Topic } from "./questions";
import type { NamedHolder, Side } from "./types";

/** Whose decisions are compared: a named holder's, or (with no name) those of anyone with just these policies. */
export interface Audience extends Record<Side, readonly Policy[]> {
  readonly name: string | null;
  readonly fixed: Values;
  /** A policy in whose denials alone the audience can differ from those with fewer policies. */
  readonly denier?: Pair | undefined;
}

const sideOf = (pairs: readonly Pair[], side: Side) => pairs.flatMap((pair) => pair[side] ?? []);

export function namedAudiences(
  pairs: readonly Pair[],
  holders: readonly NamedHolder[],
  declaration: AuthorityDeclaration,
): Audience[] {
  return holders.map((holder) => {
    const fixed = new Map<string, Value>(holder.id === undefined ? [] : [["*holder", kinds.id(holder.id)]]);
    for (const [path, kind] of Object.entries(declaration.holder?.attributes ?? {})) {
      const raw = getterOf(path)(holder.attributes ?? {});
      if (raw !== undefined) fixed.set(`*holder.${path}`, kinds[kind](raw));
    }
    // Whoever lists a renamed policy under its new name is taken to have held it before.
    const names = new Set(holder.policies);
    const had = pairs.filter((pair) => names.has(pair.name) || names.has(pair.before?.name ?? ""));
    const has = pairs.filter((pair) => names.has(pair.name));
    return { name: holder.name, fixed, before: sideOf(had, "before"), after: sideOf(has, "after") };
  });
}

/**
 * Whatever differs for a holder of any policies also differs for a holder of two at most: the one that decided before
 * and the one that decides now. A changed policy needs the second only if it can deny or has another priority.
 */
export function* unnamedAudiences(topic: Topic, pairOf: ReadonlyMap<Policy, Pair>): Generator<Audience> {
  const pairsOf = (policies: readonly Policy[]) => new Set(policies.map((policy) => pairOf.get(policy) as Pair));
  const holding = (...pairs: Pair[]): Audience => ({
    name: null,
    fixed: new Map(),
    before: sideOf(pairs, "before"),
    after: sideOf(pairs, "after"),
  });
  const denies = (policy?: Policy) => policy && rulesOn(policy, topic.question).some(({ allow }) => !allow);

  const changed = pairsOf(topic.rules.map(({ policy }) => policy));
  for (const pair of changed) yield holding(pair);
  const partners = pairsOf(topic.policies);
  for (const pair of changed) {
    const { before, after } = pair;
    const hasMoved = before && after && before.priority !== after.priority;
    if (!hasMoved && !denies(before) && !denies(after)) continue;
    for (const partner of partners) {
      if (partner !== pair) yield { ...holding(partner, pair), denier: hasMoved ? undefined : pair };
    }
  }
}
