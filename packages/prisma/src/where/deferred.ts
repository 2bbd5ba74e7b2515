import type { Filter } from "@bylaw/holders";
import { and, not, or, type Where } from "./logic";

export type Row = Readonly<Record<string, string | null>>;

/** Runs the look-ups of one `whereAsync`. */
export interface Finder {
  /** These fields of the rows that pass, as text. It throws `LimitError` when there are too many. */
  find(subject: string, filter: Filter, fields: readonly string[]): Promise<readonly Row[]>;
  exists(subject: string, filter: Filter): Promise<boolean>;
  /** The first way, or the second if that finds too many rows. */
  either(first: () => Promise<Where>, second: () => Promise<Where>): Promise<Where>;
}

export interface Setting {
  readonly finder: Finder;
  /** What the rows that matter here pass anyway. It keeps a look-up to those. */
  readonly given: readonly Filter[];
  /** Whether passing here counts against a row. */
  readonly negated: boolean;
}

/** A condition that can be written only once some rows have been looked up. */
export class Deferred {
  constructor(
    /** What Prisma cannot say, for the error of `where`. */
    readonly why: string,
    readonly resolve: (setting: Setting) => Promise<Where>,
  ) {}
}

export type Draft = Where | Deferred;

export const resolved = async (draft: Draft, setting: Setting): Promise<Where> =>
  draft instanceof Deferred ? draft.resolve(setting) : draft;

export function negation(draft: Draft): Draft {
  if (!(draft instanceof Deferred)) return not(draft);
  return new Deferred(draft.why, async (setting) =>
    not(await draft.resolve({ ...setting, negated: !setting.negated })),
  );
}

/** `all` or `any` of some drafts, each with the filter that it stands for. */
export function combination(type: "all" | "any", parts: readonly { readonly draft: Draft; filter(): Filter }[]): Draft {
  const join = type === "all" ? and : or;
  const ready = parts.filter(({ draft }) => !(draft instanceof Deferred));
  const waiting = parts.filter(({ draft }) => draft instanceof Deferred);
  const start = join(ready.map(({ draft }) => draft as Where));
  if (waiting[0] === undefined || start === (type === "any")) return start;

  return new Deferred((waiting[0].draft as Deferred).why, async (setting) => {
    const [written, before] = [[start], [...ready]];
    for (const part of waiting) {
      // Only the parts before it may narrow a part: two that each counted on the other could both be wrong.
      const narrowing = before.map(
        ({ filter }): Filter => (type === "all" ? filter() : { type: "not", filter: filter() }),
      );
      written.push(await resolved(part.draft, { ...setting, given: [...setting.given, ...narrowing] }));
      before.push(part);
    }
    return join(written);
  });
}
