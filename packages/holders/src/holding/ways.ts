import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import { once } from "../once";
import { FOREVER } from "../tree/tree";
import { kinds, tagOf } from "../values/kinds";
import type { Vocabulary } from "../vocabulary/vocabulary";
import type { Holder } from "./holder";

type Ids = ReadonlySet<string>;

/** All that must hold along one way from the holder who asks to a policy. A way without bounds is `undefined`. */
export interface Way {
  readonly within: ReadonlyMap<string, Ids>;
  readonly until: number;
}

function refuse({ id }: Holder, problem: string): never {
  throw new DefinitionError(`${id === undefined ? "A holder" : `The holder ${String(id)}`} has ${problem}`);
}

function idsOf(holder: Holder, scope: string, given: unknown): Ids {
  const ids = new Set<string>();
  for (const one of Array.isArray(given) || tagOf(given) === "Set" ? (given as unknown[]) : [given]) {
    ids.add((kinds.id(one) as string | undefined) ?? refuse(holder, `a within.${scope} that is no id or list of ids.`));
  }
  return ids;
}

/** The holder's own `within` and `until`. Whatever is unclear throws, since leaving it out would widen the role. */
export function boundsOf({ scopes }: Vocabulary, holder: Holder): Way | undefined {
  const isScoped = "within" in holder;
  if (!isScoped && !("until" in holder)) return undefined;

  const entries = isPlainObject(holder.within) ? Object.entries(holder.within) : [];
  if (isScoped && entries.length === 0) refuse(holder, "a within with no scope in it. For everywhere, leave it out.");
  const within = new Map<string, Ids>();
  for (const [scope, given] of entries) {
    if (!scopes.has(scope)) refuse(holder, `the unknown scope "${scope}".${hint(scope, scopes)}`);
    within.set(scope, idsOf(holder, scope, given));
  }
  const until =
    holder.until === null || !("until" in holder) ? FOREVER : (kinds.date(holder.until) as number | undefined);
  if (until === undefined) refuse(holder, "an until that is no date. For no end, give null.");
  return isScoped || until !== FOREVER ? { within, until } : undefined;
}

/** Joins ways. Equal results are one object, which lets a walk through a ring of groups come to its end. */
export class Ways {
  readonly #numbers = new Map<Ids, number>();
  readonly #sets = new Map<string, Ids>();
  readonly #ways = new Map<string, Way>();

  #common(a: Ids, b: Ids): Ids {
    const [few, many] = a.size <= b.size ? [a, b] : [b, a];
    const common = [...few].filter((id) => many.has(id));
    if (common.length === few.size) return few;
    return once(this.#sets, JSON.stringify(common.sort()), () => new Set(common));
  }

  join(outer: Way | undefined, inner: Way | undefined): Way | undefined {
    if (outer === undefined || inner === undefined) return outer ?? inner;
    const within = new Map(outer.within);
    for (const [scope, ids] of inner.within) {
      const others = within.get(scope);
      within.set(scope, others ? this.#common(others, ids) : ids);
    }
    const until = Math.min(outer.until, inner.until);
    const parts = Array.from(
      within,
      ([scope, ids]) => `${once(this.#numbers, ids, () => this.#numbers.size)} ${scope}`,
    );
    return once(this.#ways, JSON.stringify([until, parts.sort()]), () => ({ within, until }));
  }
}
