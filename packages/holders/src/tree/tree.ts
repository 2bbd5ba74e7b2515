import type { Comparator } from "../values/comparators";
import type { AttributeKind, Scalar } from "../values/kinds";

/** How the records of one subject lead to those of another. */
export interface Relation {
  readonly from: string;
  readonly name: string;
  readonly to: string;
  readonly many: boolean;
  /** Empty where no declared attribute holds the link. */
  readonly on: readonly { readonly mine: string; readonly theirs: string; readonly kind: AttributeKind }[];
}

/** Something that a condition can name: `status`, `*owner`, `*holder.teamIds`, `*now`. */
export interface Key {
  readonly name: string;
  readonly kind: AttributeKind;
  readonly source: "record" | "holder" | "now" | "target";
  /** Its place among the holder's values. */
  readonly slot?: number | undefined;
  /** Milliseconds to add to the clock. */
  readonly offset?: number | undefined;
  /** The `one` relations with which a dotted path begins, if any. */
  readonly via?: readonly Relation[] | undefined;
  /** Works out a computed condition. */
  readonly get?: ((record: never) => unknown) | undefined;
}

/** A literal, a variable such as `*holder`, or another attribute of the record. */
export type Term = Scalar | null | Key;
export type Operand = Term | readonly Term[];

export interface Comparison {
  readonly type: "compare";
  readonly key: Key;
  readonly comparator: Comparator;
  readonly operand: Operand;
  /** Holds when the comparison is false, rather than when it is true. When it is unknown, neither holds. */
  readonly negated: boolean;
}

/** `none` is `every` with its conditions negated. */
export interface Quantifier {
  readonly type: "some" | "every";
  readonly relation: Relation;
  readonly where: Condition;
}

/** The same holder's answer about the record at hand. */
export interface Can {
  readonly type: "can";
  readonly subject: string;
  readonly action: string;
  readonly negated: boolean;
}

/** A time after every date: the `until` of what never ends. */
export const FOREVER = 9e15;

/** That the record is in a scope, and the time not up. It comes from a holder, never from a document. */
export interface Within {
  readonly type: "within";
  /** The scope and its attribute. Without them, only the time counts. */
  readonly scope?: string | undefined;
  readonly key?: Key | undefined;
  /** When each id runs out. */
  readonly ids: ReadonlyMap<string, number>;
  /** When the last runs out. */
  readonly until: number;
  readonly negated: boolean;
}

/**
 * A validated condition, with every `not` pushed down into its leaves. That leaves one question, "is this known to
 * hold?", whose answers combine by plain `and` and `or` into just what three-valued logic gives.
 */
export type Condition =
  | { readonly type: "all" | "any"; readonly of: readonly Condition[] }
  | { readonly type: "unknown"; readonly name: string }
  | Comparison
  | Quantifier
  | Can
  | Within;

export interface Target {
  readonly index: number;
  readonly actions: readonly string[];
  readonly allow: boolean;
  readonly priority: number;
  /** An allowing target matches when this holds. A denying one matches unless it holds: it is the negated condition. */
  readonly requires: Condition;
  /** The same for the record as it would be. */
  readonly after: Condition | undefined;
  /** As they were written: a name may stand for the paths below it. */
  readonly fields: ReadonlySet<string> | undefined;
  readonly reason: string | undefined;
}

export const isVariable = (term: Operand): term is Key =>
  typeof term === "object" && term !== null && !Array.isArray(term);

export const termsOf = (operand: Operand): readonly Term[] => (Array.isArray(operand) ? operand : [operand as Term]);
