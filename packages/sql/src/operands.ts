import { DefinitionError } from "@bylaw/core";
import type { AttributeKind, FilterComparison } from "@bylaw/holders";
import { kinds } from "@bylaw/holders/internal";
import type { Scalar } from "./dialect";

export const SCALARS = ["id", "string", "number", "date", "boolean"];
const LISTS = ["id[]", "string[]", "number[]"];
export const KINDS = [...SCALARS, ...LISTS];
const ORDERED = ["number", "date"];

/** The built-in comparators of a filter, and the kinds that each suits. */
export const SUITS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    equals: SCALARS,
    in: SCALARS,
    starts_with: ["string"],
    includes: ["string", ...LISTS],
    matches: ["string"],
    overlaps: LISTS,
    greater_than: ORDERED,
    less_than: ORDERED,
    at_least: ORDERED,
    at_most: ORDERED,
  }),
);

export function scalarOf(kind: AttributeKind, given: unknown): Scalar | undefined {
  const value = kinds[kind](given) as Scalar | undefined;
  if (value !== undefined || typeof given !== "string") return value;
  // A filter holds two things that a record cannot: infinity as text, and years of six digits.
  if (kind === "number" && /^-?Infinity$/.test(given)) return Number(given);
  return kind === "date" && new Date(given).toJSON() === given ? Date.parse(given) : undefined;
}

const faultOf = ({ comparator, key }: FilterComparison, what: string) =>
  new DefinitionError(`The filter's "${comparator}" on "${key}" ${what}.`);

/** What a built-in comparator compares with, always as a list. Adds to `operands`, if that is given. */
export function operandsOf(comparison: FilterComparison, operands: (Scalar | null)[] = []): (Scalar | null)[] {
  const { kind, comparator, value } = comparison;
  const asksForNull = comparator === "equals" && value === null;
  if (!asksForNull && !SUITS.get(comparator)?.includes(kind))
    throw faultOf(comparison, `does not suit the kind ${kind}`);
  const takesList = comparator === "in" || comparator === "overlaps";
  if (Array.isArray(value) !== takesList) throw faultOf(comparison, takesList ? "needs a list" : "needs one value");

  const itemKind = (LISTS.includes(kind) ? kind.slice(0, -2) : kind) as AttributeKind;
  const takesNull = comparator === "equals" || comparator === "in";
  for (const given of Array.isArray(value) ? value : [value]) {
    const scalar = given === null && takesNull ? null : scalarOf(itemKind, given);
    if (scalar === undefined) throw faultOf(comparison, `has a value that is not of the kind ${itemKind}`);
    operands.push(scalar);
  }
  return operands;
}
