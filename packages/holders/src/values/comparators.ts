import { type Decimal, order } from "./decimal";
import type { AttributeKind, Scalar } from "./kinds";

export interface Members {
  has(value: unknown): boolean;
}

export interface Comparator {
  readonly name: string;
  /** The kinds of key that it suits. A custom comparator suits all. */
  readonly kinds?: readonly AttributeKind[];
  /** What a document gives it. `test` gets a list as `Members`, and a pattern as a function. */
  readonly takes: "value" | "list" | "pattern" | "flag" | "anything";
  /** Whether it compares null. If not, it is false for a null in a record. */
  readonly nullable?: boolean;
  /** Set on the opposite of the comparator that `name` names. */
  readonly negated?: boolean;
  readonly test: (actual: never, expected: never) => unknown;
}

/** What each built-in comparator means. */
export const comparisons = {
  equals: (a: Scalar, b: Scalar) => a === b,
  in: (a: Scalar, list: Members) => list.has(a),
  starts_with: (a: string, b: string) => a.startsWith(b),
  includes: (a: string | string[], b: string) => a.includes(b),
  matches: (a: string, fits: (text: string) => boolean) => fits(a),
  overlaps: (a: Scalar[], list: Members) => a.some((one) => list.has(one)),
  greater_than: (a: Decimal, b: Decimal) => order(a, b) > 0,
  less_than: (a: Decimal, b: Decimal) => order(a, b) < 0,
  at_least: (a: Decimal, b: Decimal) => order(a, b) >= 0,
  at_most: (a: Decimal, b: Decimal) => order(a, b) <= 0,
  is_null: (a: unknown) => a === null,
} satisfies Record<string, Comparator["test"]>;

export type ComparatorName = keyof typeof comparisons;
