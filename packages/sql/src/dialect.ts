import type { Column, Scalar } from "./columns";
import type { Fragment } from "./fragment";
import type { Predicate } from "./logic";

export type { Scalar };
export type Order = ">" | "<" | ">=" | "<=";
export type TextComparator = "starts_with" | "includes" | "matches";

/** A comparison that is right for every value of the column's kind, and not true for NULL. */
export interface Test {
  readonly holds: Predicate;
  /** When a value of another kind could pass it, so that `isOfKind` must be asked too. */
  readonly guard: "always" | "negated" | "never";
}

/** How a database compares values. */
export interface Comparisons {
  isNull(column: Column): Predicate;
  /** Whether the check could read a value that is not NULL. */
  isOfKind(column: Column): Predicate;
  /** With `isWary`, a missed row could be a grant, so the column's given type must not rule a value out. */
  among(column: Column, values: readonly Scalar[], isWary: boolean): Test;
  ordered(column: Column, order: Order, value: Scalar): Test;
  text(column: Column, comparator: TextComparator, value: string): Test;
  overlaps(column: Column, values: readonly Scalar[], isWary: boolean): Test;
  /** A value of the column's kind, in a form that compares with another as it does in the check. */
  exact(column: Column): Fragment;
  /** The same as text. A date is its milliseconds. */
  printed(column: Column): Fragment;
  /** Whether two keys are joined as they are, which an index serves, in their exact forms, or in both ways. */
  joinsBy(mine: Column, theirs: Column): "own" | "exact" | "both";
  /** Where `among` could fail for ids that a user made up. `blank` is a NULL of the column's type. */
  anyIdAmong?(column: Column, values: readonly Scalar[], blank: Fragment): Predicate | undefined;
}

/** A condition that is worked out once for a row, and is 1 or 0 under its name. */
export interface Binding {
  readonly name: string;
  readonly value: Fragment;
}

/** Bindings that read only those of earlier layers. */
export interface Layer {
  readonly alias: string;
  readonly bindings: readonly Binding[];
}

/** What a database can do with subqueries, and how it is told. */
export interface Subqueries {
  /** Whether `= ANY (ARRAY(…))` exists. */
  readonly hasArrays: boolean;
  /** Whether a recursive query may read the row of the query around it. */
  readonly walksFromRow: boolean;
  /** Whether a named query is parsed anew for each use. */
  readonly copiesNamed: boolean;
  /** What a query selects for `hasRow`. */
  readonly witness: Fragment;
  /** EXISTS, for a query that reads the row of the query around it. */
  hasRow(query: Fragment): Predicate;
  /** What ends a subquery so that it is planned on its own, where that helps. */
  readonly fence: string;
  /** What stands for FROM in a SELECT without a table. */
  readonly noTable: string;
  /** How often a recursive query should name itself. Further steps are combined. */
  readonly mostSteps: number;
  /** A column that a recursive query needs: its first value, and what is appended to its name to give the next. */
  readonly counter?: { readonly column: string; readonly first: string; readonly next: string };
  /** Defines `name`, a recursive query. Each of `steps` reads the rows found last from the table that it is given. */
  recursive(name: string, columns: readonly string[], starts: Fragment, steps: (found: string) => Fragment[]): Fragment;
  /** A query without its WHERE, that selects `witness` of one row in which the layers can be read. */
  layered(layers: readonly Layer[]): Fragment;
  /** Where a binding of the layer `of` is read, in the layer after `last`. */
  layerOf(of: string, last: string): string;
  /** JSON text of a list, which DISTINCT compares exactly. */
  jsonList(items: Fragment): Fragment;
}

export interface Dialect extends Comparisons, Subqueries {
  readonly mostParameters: number;
}

/** Half of a surrogate pair has no UTF-8 form: a driver would send U+FFFD in its place. */
export const isWellFormed = (value: Scalar): boolean => typeof value !== "string" || !/\p{Surrogate}/u.test(value);

/** Whether a value is written as a database prints an integer of so many bits. */
export function isInteger(value: Scalar, bits: number): boolean {
  const text = String(value);
  if (!/^(?:0|-?[1-9]\d{0,18})$/.test(text)) return false;
  // Three bits and a third hold a digit, so most need no BigInt.
  return text.length * 3.33 < bits - 1 || BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
}

/** The least and the greatest, without spreading a long list onto the stack. */
export const extremes = (values: readonly Scalar[]): [number, number] => [
  values.reduce<number>((least, value) => Math.min(least, Number(value)), Number.POSITIVE_INFINITY),
  values.reduce<number>((most, value) => Math.max(most, Number(value)), Number.NEGATIVE_INFINITY),
];

export const isText = ({ kind }: Column): boolean => kind === "id" || kind === "string";
