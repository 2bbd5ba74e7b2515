import type { Comparator } from "../values/comparators";
import type { Scalar } from "../values/kinds";
import type { Key } from "../vocabulary/keys";
import type { Subject } from "../vocabulary/subject";

/** A literal, or a variable such as `*holder`. */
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

/**
 * A validated condition, with every `not` pushed down into its comparisons. That leaves one question, "is this known
 * to hold?", whose answers combine by plain `and` and `or` into just what three-valued logic gives.
 */
export type Condition =
  | { readonly type: "all" | "any"; readonly of: readonly Condition[] }
  | { readonly type: "unknown"; readonly name: string }
  | Comparison;

export interface Target {
  readonly index: number;
  readonly actions: readonly string[];
  readonly allow: boolean;
  readonly priority: number;
  /** An allowing target matches when this holds. A denying one matches unless it holds: it is the negated condition. */
  readonly requires: Condition;
  readonly fields: ReadonlySet<string> | undefined;
  readonly reason: string | undefined;
}

export interface PolicyTree {
  readonly name: string;
  readonly context: string | null;
  /** Undefined for a context that this authority does not know. */
  readonly subject: Subject | undefined;
  readonly priority: number;
  readonly targets: readonly Target[];
}

export const isVariable = (term: Operand): term is Key =>
  typeof term === "object" && term !== null && !Array.isArray(term);

export const termsOf = (operand: Operand): readonly Term[] => (Array.isArray(operand) ? operand : [operand as Term]);
