import { BylawError } from "@bylaw/core";
import { nowOf } from "../engine/reading";
import { type Asker, scopeOf } from "../engine/types";
import { withRules } from "../filters/rules";
import type { Filter, FilterLink, Source, SourceProbe } from "../filters/types";
import { once } from "../once";
import { Filtering } from "../readers/filter";

type Keys = SourceProbe["records"][number];

/** One thing that the source is asked: `answer` is null until it has been, and undefined if it could not tell. */
export interface Lookup {
  readonly probe: Pick<SourceProbe, "link" | "where">;
  readonly keys: Keys;
  answer: boolean | undefined | null;
}

/** After the promises that are ready, so that questions behind an `await` of this tick still come in time. */
export const endOfTick = (): Promise<void> =>
  new Promise((resolve) => {
    queueMicrotask(() => {
      try {
        process.nextTick(resolve);
      } catch {
        setTimeout(resolve);
      }
    });
  });

/** The questions that share a query. They share the time too, since it stands in their filters. */
export class Batch {
  readonly filtering = new Filtering();
  readonly now: Date | undefined;
  readonly #probes = new Map<string, { probe: Lookup["probe"]; lookups: Map<string, Lookup> }>();
  readonly #wanted = new Set<Lookup>();
  #sending: Promise<void> | undefined;

  constructor(
    readonly source: Source,
    asker: Asker,
  ) {
    const now = nowOf(scopeOf(asker));
    this.now = now === undefined ? now : new Date(now);
  }

  lookup(link: FilterLink, where: Filter, keys: Keys): Lookup {
    const { probe, lookups } = once(this.#probes, JSON.stringify([link.from, link.name, where]), () => {
      const on = link.on.map(({ mine, theirs, kind }) => ({ mine, theirs, kind }));
      return { probe: { link: { ...link, on }, where }, lookups: new Map() };
    });
    return once(lookups, JSON.stringify(keys), () => ({ probe, keys, answer: null }));
  }

  /** Resolves when the source has answered, or rejects with its error. */
  fetch(lookups: Iterable<Lookup>): Promise<void> {
    for (const lookup of lookups) this.#wanted.add(lookup);
    this.#sending ??= endOfTick().then(() => this.#send());
    return this.#sending;
  }

  async #send(): Promise<void> {
    const byProbe = new Map<Lookup["probe"], Lookup[]>();
    for (const lookup of this.#wanted) once(byProbe, lookup.probe, () => []).push(lookup);
    this.#wanted.clear();
    this.#sending = undefined;

    const [rules, wheres] = withRules(
      this.filtering.rules,
      Array.from(byProbe.keys(), ({ where }) => where),
    );
    const asked = Array.from(byProbe, ([{ link }, lookups], i) => ({ link, where: wheres[i] as Filter, lookups }));
    const open = asked.filter(({ where }) => where.type !== "never");
    const probes = open.map(({ link, where, lookups }) => ({ link, where, records: lookups.map(({ keys }) => keys) }));
    const answers = probes.length > 0 ? await this.source.lookUp({ rules, probes }) : [];

    for (const entry of asked) {
      const list = entry.where.type === "never" ? entry.lookups.map(() => false) : answers?.[open.indexOf(entry)];
      if (list?.length !== entry.lookups.length || list.some((one) => one !== undefined && typeof one !== "boolean")) {
        throw new BylawError("source", "A source must give true, false or undefined for each record of each probe.");
      }
      for (const [i, lookup] of entry.lookups.entries()) lookup.answer = list[i];
    }
  }
}
