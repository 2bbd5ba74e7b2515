import { constant, isConstant, join } from "./build";
import type { Filter, FilterComparison } from "./types";

const MAX_GUESSES = 64;
const MAX_DEPTH = 500;

const listed = ({ comparator, value }: FilterComparison): readonly unknown[] | undefined =>
  comparator === "equals" || comparator === "in" ? [value].flat() : undefined;

/** What `other` must come out as, if that follows from the outcome of `known`. */
function implied(known: FilterComparison, outcome: boolean, other: FilterComparison): boolean | undefined {
  if (other === known) return outcome;
  if (other.key !== known.key) return undefined;
  const [ours, theirs] = [listed(known), listed(other)];
  if (!ours || !theirs) {
    const isSame = known.comparator === other.comparator && JSON.stringify(known.value) === JSON.stringify(other.value);
    return isSame ? outcome : undefined;
  }
  const [inOurs, inTheirs] = [new Set(ours), new Set(theirs)];
  if (!outcome) return theirs.every((value) => inOurs.has(value)) ? false : undefined;
  if (ours.every((value) => inTheirs.has(value))) return true;
  return ours.some((value) => inTheirs.has(value)) ? undefined : false;
}

function assume(filter: Filter, known: Filter, outcome: boolean, depth = 0): Filter {
  if ("of" in filter && depth < MAX_DEPTH) {
    const parts = filter.of.map((part) => assume(part, known, outcome, depth + 1));
    return join(filter.type, parts);
  }
  if (filter.type !== "compare" || known.type !== "compare") return filter === known ? constant(outcome) : filter;
  const result = implied(known, outcome, filter);
  return result === undefined ? filter : constant(result !== filter.negated);
}

/**
 * False only when no record can pass. It tries each comparison both ways, which shows a grant that a denial takes back
 * whole; it does not reason about ranges, patterns or relations, and says true once a short search is over.
 */
export function satisfiable(whole: Filter): boolean {
  let guesses = MAX_GUESSES;
  const search = (filter: Filter): boolean => {
    let first = filter;
    while ("of" in first) first = first.of[0] as Filter;
    if (isConstant(first)) return first.type === "always";
    const known = first;
    const outcomes = known.type === "compare" ? [!known.negated, known.negated] : [true];
    return guesses-- < 0 || outcomes.some((outcome) => search(assume(filter, known, outcome)));
  };
  return search(whole.type === "rules" ? whole.where : whole);
}
