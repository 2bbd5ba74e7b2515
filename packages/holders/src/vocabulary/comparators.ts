import type { AuthorityDeclaration } from "../declaration";
import { type Comparator, type ComparatorName, comparisons } from "../values/comparators";
import { entriesAt, functionAt, refuse } from "./checks";

export const COMBINATORS: readonly string[] = ["all", "any", "not"];

/** A custom comparator may have one of these names, and then keeps its meaning. */
export const YIELDING: readonly string[] = ["some", "every", "none", "can", "is_null"];

const SCALARS = ["id", "string", "number", "date", "boolean"] as const;
const LISTS = ["id[]", "string[]", "number[]"] as const;
const ordered = { kinds: ["number", "date"], takes: "value" } as const;

const forms: Record<ComparatorName, Omit<Comparator, "name" | "test">> = {
  equals: { kinds: SCALARS, takes: "value", nullable: true },
  in: { kinds: SCALARS, takes: "list", nullable: true },
  starts_with: { kinds: ["string"], takes: "value" },
  includes: { kinds: ["string", ...LISTS], takes: "value" },
  matches: { kinds: ["string"], takes: "pattern" },
  overlaps: { kinds: LISTS, takes: "list" },
  greater_than: ordered,
  less_than: ordered,
  at_least: ordered,
  at_most: ordered,
  is_null: { kinds: [...SCALARS, ...LISTS], takes: "flag", nullable: true },
};

const whole = (name: ComparatorName): Comparator => ({ name, ...forms[name], test: comparisons[name] });

const builtIns: ReadonlyMap<string, Comparator> = new Map<string, Comparator>([
  ...(Object.keys(forms) as ComparatorName[]).map((name) => [name, whole(name)] as const),
  ...(["equals", "in"] as const).map((name) => [`not_${name}`, { ...whole(name), negated: true }] as const),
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
