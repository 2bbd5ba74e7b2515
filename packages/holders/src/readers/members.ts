import type { Expect } from "../engine/compare";
import { readerOf } from "../engine/reading";
import { isVariable, type Term } from "../tree/tree";
import type { Scalar, Value } from "../values/kinds";

/** A longer list is searched as a Set, which is made once. */
export const LONGEST_SCANNED = 16;
const sets = new WeakMap<readonly Scalar[], Set<Scalar>>();

function contains(list: Value, item: Scalar): boolean {
  if (typeof list !== "object") return list === item;
  if (list.length <= LONGEST_SCANNED) return list.includes(item);
  if (!sets.has(list)) sets.set(list, new Set(list));
  return (sets.get(list) as Set<Scalar>).has(item);
}

/** A list that has variables among its items, without copying the holder's lists for each check. */
export function membersOf(terms: readonly Term[]): Expect {
  const literals = new Set(terms);
  const variables = terms.filter(isVariable).map((key) => readerOf(key));
  return (record, scope) => {
    const lists = variables.map((read) => read(record, scope));
    if (lists.includes(undefined)) return undefined;
    return { has: (item: Scalar) => literals.has(item) || lists.some((list) => contains(list as Value, item)) };
  };
}
