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

const SCALARS = ["id", "string", "number", "date", "boolean"] as const;
const LISTS = ["id[]", "string[]", "number[]"] as const;
const ordered = { kinds: ["number", "date"], takes: "value" } as const;

export const comparatorTable = {
  equals: { kinds: SCALARS, takes: "value", nullable: true, test: (a: Scalar, b: Scalar) => a === b },
  in: { kinds: SCALARS, takes: "list", nullable: true, test: (a: Scalar, list: Members) => list.has(a) },
  starts_with: { kinds: ["string"], takes: "value", test: (a: string, b: string) => a.startsWith(b) },
  includes: { kinds: ["string", ...LISTS], takes: "value", test: (a: string | string[], b: string) => a.includes(b) },
  matches: { kinds: ["string"], takes: "pattern", test: (a: string, fits: (text: string) => boolean) => fits(a) },
  overlaps: { kinds: LISTS, takes: "list", test: (a: Scalar[], list: Members) => a.some((one) => list.has(one)) },
  greater_than: { ...ordered, test: (a: Decimal, b: Decimal) => order(a, b) > 0 },
  less_than: { ...ordered, test: (a: Decimal, b: Decimal) => order(a, b) < 0 },
  at_least: { ...ordered, test: (a: Decimal, b: Decimal) => order(a, b) >= 0 },
  at_most: { ...ordered, test: (a: Decimal, b: Decimal) => order(a, b) <= 0 },
  is_null: { kinds: [...SCALARS, ...LISTS], takes: "flag", nullable: true, test: (a: unknown) => a === null },
} satisfies Record<string, Omit<Comparator, "name">>;

export type ComparatorName = keyof typeof comparatorTable;
