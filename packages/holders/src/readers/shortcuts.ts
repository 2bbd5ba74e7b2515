import { isSimple } from "../engine/reading";
import { type Asker, type Scope, scopeOf, type Test } from "../engine/types";
import { once } from "../once";
import { type Comparison, isVariable, termsOf } from "../tree/tree";
import type { Scalar } from "../values/kinds";
import { LONGEST_SCANNED } from "./members";
import { peek, placeOf } from "./peek";

// What a shortcut compares an attribute with.
const NOTHING = 0;
const TEXT = 1;
const BOOLEAN = 2;
const NUMBER = 3;
const HOLDER_IDS = 4;

// How the attribute can turn out, as bits. A text, boolean or id that differs counts as above.
const BELOW = 1;
const SAME = 2;
const ABOVE = 4;

/** An asker that keeps its ids as integers, by slot. */
export interface Counting extends Asker {
  readonly integers: (readonly number[] | null | undefined)[];
}

/**
 * A test, with a shortcut for the commonest case: one comparison of a plain attribute that already holds a primitive of
 * its kind. The shortcut only sorts the value into below, same or above. What each means, it has learnt from the test.
 */
export interface Shortcut {
  readonly sort: number;
  readonly attribute: string;
  /** Where the attribute is read. It is chosen at the first check, so that only names in use take one. */
  place: number;
  /** A literal, or the slot of the holder's ids. */
  readonly operand: Scalar;
  /** The outcomes for which it holds. */
  readonly wanted: number;
  readonly test: Test;
  readonly next: Shortcut | null;
}

/** The holder's ids that an integer can equal, so that a record's need not become text. Null when it is no help. */
function integersAt(slot: number, asker: Counting): readonly number[] | null {
  const value = asker.values[slot];
  const ids = Array.isArray(value) ? value : [value];
  const usable = value !== undefined && value !== null && ids.length <= LONGEST_SCANNED;
  const integers = usable ? ids.map((id) => (`${Number(id)}` === id ? Number(id) : Number.NaN)) : null;
  asker.integers[slot] = integers;
  return integers;
}

/** `SAME` or `ABOVE`, or 0 for what only the test can tell. */
function amongHolderIds(raw: unknown, slot: number, asker: Counting): number {
  if (typeof raw === "string") {
    const id = asker.values[slot];
    return typeof id !== "string" ? 0 : raw === id ? SAME : ABOVE;
  }
  let integers = asker.integers[slot];
  if (integers === undefined) integers = integersAt(slot, asker);
  if (integers === null || !Number.isSafeInteger(raw)) return 0;
  for (let i = 0; i < integers.length; i++) if (integers[i] === (raw as number)) return SAME;
  return ABOVE;
}

function outcomeOf(shortcut: Shortcut, record: object | undefined, scope: Scope): number {
  const { sort, operand, attribute } = shortcut;
  if (sort === NOTHING || record === undefined) return 0;
  if (shortcut.place < 0) shortcut.place = placeOf(attribute);
  const raw = peek(record, attribute, shortcut.place);
  if (sort === HOLDER_IDS) return amongHolderIds(raw, operand as number, scope.asker as Counting);
  if (sort === TEXT) return typeof raw !== "string" ? 0 : raw === operand ? SAME : ABOVE;
  if (sort === BOOLEAN) return typeof raw !== "boolean" ? 0 : raw === operand ? SAME : ABOVE;
  const bound = operand as number;
  return typeof raw !== "number" ? 0 : raw < bound ? BELOW : raw > bound ? ABOVE : raw === bound ? SAME : 0;
}

/** That all of some shortcuts hold or, with `any`, that one does. As one function for them all, the JIT can inline it. */
export const through =
  (first: Shortcut | null, any: boolean): Test =>
  (record, scope) => {
    for (let shortcut = first; shortcut !== null; shortcut = shortcut.next) {
      const outcome = outcomeOf(shortcut, record, scope);
      // `=== true` spares the JIT a general test of truth.
      const holds = outcome === 0 ? shortcut.test(record, scope) === true : (outcome & shortcut.wanted) !== 0;
      if (holds === (any === true)) return holds;
    }
    return any !== true;
  };

/** How a comparison sorts values, and a sample of each outcome. */
function sortOf({
  key,
  comparator,
  operand,
}: Comparison): [sort: number, operand: Scalar, ...samples: Scalar[]] | undefined {
  if (key.source !== "record" || key.get || !isSimple(key.name) || comparator.takes === "anything") return undefined;
  if (key.kind === "number" && typeof operand === "number") return [NUMBER, operand, -Infinity, operand, Infinity];
  const [term = null, ...more] = termsOf(operand);
  if (more.length > 0 || (comparator.name !== "equals" && comparator.name !== "in")) return undefined;
  if (typeof term === "boolean") return [BOOLEAN, term, !term, term, !term];
  if (typeof term === "string" && key.kind !== "number") return [TEXT, term, `${term}.`, term, `${term}.`];
  return key.kind === "id" && isVariable(term) && term.slot !== undefined
    ? [HOLDER_IDS, term.slot, "b", "a", "b"]
    : undefined;
}

/** The outcomes for which each comparator holds, by sort and negation. */
const learnt = new Map<string, number>();

export function shortcutOf(comparison: Comparison | undefined, test: Test, next: Shortcut | null): Shortcut {
  const found = comparison && sortOf(comparison);
  if (!comparison || !found) return { sort: NOTHING, attribute: "", place: -1, operand: "", wanted: 0, test, next };
  const { key, comparator, negated } = comparison;
  const [sort, operand] = found;
  const wanted = once(learnt, `${sort}${comparator.name}${negated}`, () => {
    const scope = scopeOf({ values: sort === HOLDER_IDS ? { [operand as number]: "a" } : [] } as Asker);
    return found
      .slice(2)
      .reduce<number>((bits, sample, i) => bits | (test({ [key.name]: sample }, scope) ? 1 << i : 0), 0);
  });
  return { sort, attribute: key.name, place: -1, operand, wanted, test, next };
}
