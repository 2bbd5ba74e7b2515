import type { AuthorityDeclaration } from "../declaration";
import { type Comparator, type ComparatorName, comparatorTable } from "../values/comparators";
import { entriesAt, functionAt, refuse } from "./checks";

export const COMBINATORS: readonly string[] = ["all", "any", "not"];

/** A custom comparator may have one of these names, and then keeps its meaning. */
export const YIELDING: readonly string[] = ["some", "every", "none", "can", "is_null"];

const builtIns: ReadonlyMap<string, Comparator> = new Map<string, Comparator>([
  ...Object.entries(comparatorTable).map(([name, comparator]) => [name, { name, ...comparator }] as const),
  ...(["equals", "in"] as const).map(
    (name) => [`not_${name}`, { name, ...comparatorTable[name], negated: true }] as const,
  ),
]);

export const builtIn = (name: ComparatorName): Comparator => builtIns.get(name) as Comparator;

const MIRRORS: Readonly<Record<string, ComparatorName>> = {
  equals: "equals",
  greater_than: "less_than",
  less_than: "greater_than",
  at_least: "at_most",
  at_most: "at_least",
};

/** The comparator that says the same with its sides swapped. Only those that have one compare two attributes. */
export function mirrorOf({ name, kinds }: Comparator): Comparator | undefined {
  const mirror = kinds && MIRRORS[name];
  return mirror && builtIn(mirror);
}

export function comparatorsOf(declared: AuthorityDeclaration["comparators"]): ReadonlyMap<string, Comparator> {
  const comparators = new Map(builtIns);
  for (const [name, test] of entriesAt("comparators", declared)) {
    const place = `comparators.${name}`;
    const isTaken = (comparators.has(name) && !YIELDING.includes(name)) || COMBINATORS.includes(name);
    if (isTaken) refuse(place, "has the name of a built-in one.");
    comparators.set(name, { name, takes: "anything", nullable: true, test: functionAt(place, test) });
  }
  return comparators;
}
