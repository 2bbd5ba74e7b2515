import { DefinitionError } from "@bylaw/core";
import type { Holder } from "@bylaw/holders";
import { getterOf, kinds, type Policy } from "@bylaw/holders/internal";
import type { Value, Values } from "../logic/probe";
import type { Pair } from "./pairs";
import type { Topic } from "./questions";
import type { NamedGroup, NamedHolder, NamedLimit, Side } from "./types";

/** One of those who must all allow: the holder who asks, or a limit. */
export interface Party extends Record<Side, readonly Policy[]> {
  /** What the names of its variables begin with. */
  readonly holder: string;
  /** Whether it stands for the holders of any of its policies, rather than of them all. */
  readonly any?: boolean;
  /** For a named one: it and its groups as the engine takes them. */
  readonly given?: Record<Side, Holder>;
}

/** Whose decisions are compared: a named holder's, or (with no name) those of anyone with just these policies. */
export interface Audience extends Party {
  readonly name: string | null;
  readonly fixed: Values;
  readonly limits: readonly Party[];
  /** Those of both sides, with those of its limits. */
  readonly policies: ReadonlySet<Policy>;
  /** A policy in whose denials alone the audience can differ from those with fewer policies. */
  readonly denier?: Pair | undefined;
}

const NO_VALUES: Values = new Map();
const MAX_LIMITS = 100;

const sideOf = (pairs: readonly Pair[], side: Side) => pairs.flatMap((pair) => pair[side] ?? []);

function partyOf(root: NamedLimit, holder: string, pairs: readonly Pair[]): Party {
  const held = { before: new Set<Policy>(), after: new Set<Policy>() };
  const built = new Map<NamedGroup, Record<Side, Holder>>();
  function build(group: NamedGroup): Record<Side, Holder> {
    const names = new Set(group.policies);
    const made = (side: Side) => {
      // Whoever lists a renamed policy under its new name is taken to have held it before.
      const own = pairs.filter((pair) => names.has(pair.name) || names.has(pair[side]?.name ?? ""));
      const policies = sideOf(own, side);
      for (const policy of policies) held[side].add(policy);
      const bounds = Object.entries(group).filter(([key]) => key === "within" || key === "until");
      return { ...Object.fromEntries(bounds), policies, aggregates: [] as Holder[] };
    };
    const sides = { before: made("before"), after: made("after") };
    built.set(group, sides);
    for (const inner of group.aggregates ?? []) {
      const { before, after } = built.get(inner) ?? build(inner);
      sides.before.aggregates.push(before);
      sides.after.aggregates.push(after);
    }
    return sides;
  }
  const given = build(root);
  return { holder, given, before: [...held.before], after: [...held.after] };
}

export function namedAudience(
  named: NamedHolder,
  pairs: readonly Pair[],
  { variables }: Policy["vocabulary"],
): Audience {
  const fixed = new Map<string, Value>();
  const fix = ({ id, attributes }: NamedLimit, holder: string) => {
    for (const { name, kind, source } of variables.values()) {
      if (source !== "holder") continue;
      const raw = name === "*holder" ? id : getterOf(name.slice("*holder.".length))(attributes ?? {});
      if (raw === undefined && holder === "*holder") continue;
      fixed.set(name.replace("*holder", holder), raw === null ? null : kinds[kind](raw));
    }
  };
  const limits: Party[] = [];
  const limit = ({ limitedTo = [] }: NamedLimit, outer: string) => {
    for (const one of limitedTo) {
      if (limits.length === MAX_LIMITS) {
        throw new DefinitionError(`The holder "${named.name}" has over ${MAX_LIMITS} limits. Is one its own limit?`);
      }
      const holder = one.id === undefined ? outer : `*limit${limits.length}`;
      if (holder !== outer) fix(one, holder);
      limits.push(partyOf(one, holder, pairs));
      limit(one, holder);
    }
  };
  fix(named, "*holder");
  limit(named, "*holder");
  const own = partyOf(named, "*holder", pairs);
  const policies = new Set([own, ...limits].flatMap(({ before, after }) => [...before, ...after]));
  return { ...own, name: named.name, fixed, limits, policies };
}

export const holding = (pairs: readonly Pair[]): Audience => ({
  name: null,
  holder: "*holder",
  fixed: NO_VALUES,
  limits: [],
  policies: new Set([...sideOf(pairs, "before"), ...sideOf(pairs, "after")]),
  before: sideOf(pairs, "before"),
  after: sideOf(pairs, "after"),
});

/**
 * In a single decision without `can`, whatever differs for a holder of any policies also differs for a holder of two at
 * most: the one that decided before and the one that decides now. A changed policy needs the second only if it can deny
 * or has another priority.
 */
export function* unnamedAudiences(
  { rules, bearing }: Topic,
  pairOf: ReadonlyMap<Policy, Pair>,
): Generator<[pairs: Pair[], denier?: Pair]> {
  const pairsOf = (policies: Iterable<Policy>) => new Set(Array.from(policies, (one) => pairOf.get(one) as Pair));
  const denies = (policy?: Policy) => policy && bearing.get(policy)?.some(({ allow }) => !allow);

  const changed = pairsOf(rules.map(({ policy }) => policy));
  for (const pair of changed) yield [[pair]];
  for (const pair of changed) {
    const { before, after } = pair;
    const hasMoved = before && after && before.priority !== after.priority;
    if (!hasMoved && !denies(before) && !denies(after)) continue;
    for (const partner of pairsOf(bearing.keys())) {
      if (partner !== pair) yield hasMoved ? [[partner, pair]] : [[partner, pair], pair];
    }
  }
}
