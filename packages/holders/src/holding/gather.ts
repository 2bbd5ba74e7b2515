import { DefinitionError, LimitError } from "@bylaw/core";
import type { Policy } from "../deciding/policy";
import { once } from "../once";
import type { Vocabulary } from "../vocabulary/vocabulary";
import type { Holder } from "./holder";
import { checkHolder, checkOtherKey, checkStrays, type Stray } from "./slips";
import { boundsOf, type Way, Ways } from "./ways";

export type Compile = (policy: unknown) => Policy;

/** The policies of one holder, as one way reaches them. */
export interface Entry {
  readonly id: Holder["id"];
  readonly policies: readonly Policy[];
  readonly way: Way | undefined;
}

interface Visited extends Entry {
  readonly bounds: Way | undefined;
  readonly groups: readonly Holder[];
  /** Every way that has reached it, once there is a second. */
  ways: Set<Way | undefined> | undefined;
}

const MAX_WAYS = 200_000;
const NONE: readonly never[] = [];

function listAt<T>(holder: Holder, key: string, list: Iterable<T> | null | undefined): readonly T[] {
  if (list === undefined || list === null) return NONE;
  if (Array.isArray(list)) return list;
  if (typeof list === "object" && Symbol.iterator in list) return [...list];
  throw new DefinitionError(`The ${key} of the holder ${String(holder.id)} must be a list. Is a promise not awaited?`);
}

/** Walks a holder and its groups, nearest first. Groups are told apart by identity, since two may share an id. */
export function gather(vocabulary: Vocabulary, root: Holder, compile: Compile, fence?: Way): readonly Entry[] {
  const strays: Stray[] = [];
  let ways: Ways | undefined;
  const join = (outer: Way | undefined, inner: Way | undefined) => {
    if (outer === undefined || inner === undefined) return outer ?? inner;
    ways ??= new Ways();
    return ways.join(outer, inner);
  };

  function visit(holder: Holder, outer: Way | undefined): Visited {
    checkHolder(holder);
    for (const key in holder) {
      const isOwn = key === "id" || key === "policies" || key === "aggregates" || key === "attributes";
      if (!isOwn && key !== "within" && key !== "until") checkOtherKey(holder, key, strays);
    }
    const given = listAt(holder, "policies", holder.policies);
    const policies = new Array<Policy>(given.length);
    for (let i = 0; i < given.length; i++) policies[i] = compile(given[i]);
    const bounds = boundsOf(vocabulary, holder);
    const groups = listAt(holder, "aggregates", holder.aggregates);
    return { id: holder.id, policies, way: join(outer, bounds), bounds, groups, ways: undefined };
  }

  // The list grows while it is walked.
  const entries = [visit(root, fence)];
  const seen = entries[0]?.groups.length ? new Map([[root, entries[0]]]) : undefined;
  for (const { groups, way: outer } of seen ? entries : NONE) {
    for (const group of groups) {
      const first = once(
        seen as Map<Holder, Visited>,
        group,
        () => entries[entries.push(visit(group, outer)) - 1] as Visited,
      );
      const way = join(outer, first.bounds);
      if (way === first.way || first.way === undefined) continue;
      first.ways ??= new Set([first.way]);
      if (first.ways.has(way) || first.ways.has(undefined)) continue;
      first.ways.add(way);
      if (entries.push({ ...first, way }) - (seen?.size ?? 0) > MAX_WAYS) {
        throw new LimitError(`The groups of a holder are reached in more than ${MAX_WAYS} different scopes.`);
      }
    }
  }
  if (strays.length > 0)
    checkStrays(
      strays,
      entries.flatMap(({ policies }) => policies),
    );
  return entries;
}
