import { type Comparison, isVariable, termsOf } from "../tree/tree";
import type { Scalar } from "../values/kinds";
import type { Scope } from "../vocabulary/keys";

/** Whether a condition is known to hold. */
export type Closure = (record: object | undefined, scope: Scope) => boolean;

/** A longer list is searched as a Set. */
export const LONGEST_SCANNED = 16;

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

function peek(record: object | undefined, name: string): unknown {
  try {
    return (record as Record<string, unknown> | undefined)?.[name];
  } catch {
    return undefined;
  }
}

/** The holder's ids that an integer can equal, so that a record's need not become text. Null when it is no help. */
function integersAt(slot: number, scope: Scope): readonly number[] | null {
  const value = scope.holder[slot];
  const ids = Array.isArray(value) ? value : [value];
  const usable = value !== undefined && ids.length <= LONGEST_SCANNED;
  const integers = usable ? ids.map((id) => (`${Number(id)}` === id ? Number(id) : Number.NaN)) : null;
  scope.integers[slot] = integers;
  return integers;
}

/** `SAME` or `ABOVE`, or 0 for what only the closure can tell. */
function amongHolderIds(raw: unknown, slot: number, scope: Scope): number {
  if (typeof raw === "string") {
    const id = scope.holder[slot];
    return typeof id !== "string" ? 0 : raw === id ? SAME : ABOVE;
  }
  let integers = scope.integers[slot];
  if (integers === undefined) integers = integersAt(slot, scope);
  if (integers === null || !Number.isSafeInteger(raw)) return 0;
  for (let i = 0; i < integers.length; i++) if (integers[i] === (raw as number)) return SAME;
  return ABOVE;
}

/**
 * A condition's closure, with a shortcut for the commonest case: one comparison of a plain attribute that already
 * holds a primitive of its kind. As data it can be tried by code that the JIT inlines, which a closure cannot.
 */
export interface Test {
  readonly shortcut: number;
  readonly attribute: string;
  /** A literal, or the slot of the holder's ids. */
  readonly operand: Scalar;
  /** The outcomes for which it holds. */
  readonly wanted: number;
  readonly closure: Closure;
}

export function testOf(closure: Closure, shortcut = NOTHING, attribute = "", operand: Scalar = "", wanted = 0): Test {
  return { shortcut, attribute, operand, wanted, closure };
}

function outcomeOf(raw: unknown, { shortcut, operand }: Test, scope: Scope): number {
  if (shortcut === HOLDER_IDS) return amongHolderIds(raw, operand as number, scope);
  if (shortcut === TEXT) return typeof raw !== "string" ? 0 : raw === operand ? SAME : ABOVE;
  if (shortcut === BOOLEAN) return typeof raw !== "boolean" ? 0 : raw === operand ? SAME : ABOVE;
  const bound = operand as number;
  return typeof raw !== "number" ? 0 : raw < bound ? BELOW : raw > bound ? ABOVE : raw === bound ? SAME : 0;
}

export function holds(test: Test, record: object | undefined, scope: Scope): boolean {
  const outcome = test.shortcut === NOTHING ? 0 : outcomeOf(peek(record, test.attribute), test, scope);
  // `=== true` spares the JIT a general test of truth.
  return outcome === 0 ? test.closure(record, scope) === true : (outcome & test.wanted) !== 0;
}

export function withShortcut({ key, comparator, operand, negated }: Comparison, closure: Closure): Test {
  if (!key.isPlainAttribute || comparator.takes === "anything") return testOf(closure);
  const { name, kind } = key;
  if (kind === "number" && typeof operand === "number") {
    const bit = (value: number, outcome: number) =>
      comparator.test(value as never, 0 as never) !== negated ? outcome : 0;
    return testOf(closure, NUMBER, name, operand, bit(-1, BELOW) | bit(0, SAME) | bit(1, ABOVE));
  }
  const [term = null, ...more] = termsOf(operand);
  if (more.length > 0 || (comparator.name !== "equals" && comparator.name !== "in")) return testOf(closure);
  const wanted = negated ? ABOVE : SAME;
  if (typeof term === "boolean") return testOf(closure, BOOLEAN, name, term, wanted);
  if (typeof term === "string" && kind !== "number") return testOf(closure, TEXT, name, term, wanted);
  return kind === "id" && isVariable(term) ? testOf(closure, HOLDER_IDS, name, term.slot, wanted) : testOf(closure);
}
