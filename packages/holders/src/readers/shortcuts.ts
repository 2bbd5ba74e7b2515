import { compare } from "../engine/compare";
import { isSimple } from "../engine/reading";
import { type Asker, scopeOf, type Test } from "../engine/types";
import { type Comparison, isVariable, type Key, termsOf } from "../tree/tree";
import { LONGEST_SCANNED, membersOf } from "./members";

// A shortcut serves the commonest case: a plain attribute that already holds a primitive of its kind. It only sorts the
// value into below, same or above. What each of those means it learns from the comparison itself.

type Row = Record<string, unknown> | undefined;

function peek(record: object | undefined, name: string): unknown {
  try {
    return (record as Row)?.[name];
  } catch {
    return undefined;
  }
}

/** What the comparison answers for a value, when the holder's value that it names is `own`. */
function answerFor(comparison: Comparison, value: unknown, own?: string): boolean {
  const values = new Proxy([], { get: () => own });
  return compare(comparison)({ [comparison.key.name]: value }, scopeOf({ values } as unknown as Asker));
}

/** The holder's ids that an integer can equal, so that a record's need not become text. Null when it is no help. */
function integersAt(asker: Asker, slot: number): readonly number[] | null {
  const value = asker.values[slot];
  const ids = Array.isArray(value) ? value : [value];
  const usable = value !== undefined && value !== null && ids.length <= LONGEST_SCANNED;
  const integers = usable ? ids.map((id) => (`${Number(id)}` === id ? Number(id) : Number.NaN)) : null;
  (asker as Counting).integers[slot] = integers;
  return integers;
}

/** An asker that keeps its ids as integers, by slot. */
export interface Counting extends Asker {
  readonly integers: (readonly number[] | null | undefined)[];
}

function amongHolderIds(comparison: Comparison, { slot = 0 }: Key, general: Test): Test {
  const { name } = comparison.key;
  const [same, other] = ["a", "b"].map((id) => answerFor(comparison, id, "a")) as [boolean, boolean];
  return (record, scope) => {
    const raw = peek(record, name);
    const asker = scope.asker as Counting;
    if (typeof raw === "string") {
      const id = asker.values[slot];
      return typeof id !== "string" ? general(record, scope) : raw === id ? same : other;
    }
    let integers = asker.integers[slot];
    if (integers === undefined) integers = integersAt(asker, slot);
    if (integers === null || !Number.isSafeInteger(raw)) return general(record, scope);
    for (let i = 0; i < integers.length; i++) if (integers[i] === (raw as number)) return same;
    return other;
  };
}

function againstNumber(comparison: Comparison, bound: number, general: Test): Test {
  const { name } = comparison.key;
  const [below, same, above] = [-Infinity, bound, Infinity].map((value) => answerFor(comparison, value));
  return (record, scope) => {
    const raw = peek(record, name);
    if (typeof raw !== "number" || Number.isNaN(raw)) return general(record, scope);
    return (raw < bound ? below : raw > bound ? above : same) as boolean;
  };
}

function againstLiteral(comparison: Comparison, literal: string | boolean, general: Test): Test {
  const { name } = comparison.key;
  const same = answerFor(comparison, literal);
  const other = answerFor(comparison, typeof literal === "string" ? `${literal}.` : !literal);
  if (typeof literal === "boolean") {
    return (record, scope) => {
      const raw = peek(record, name);
      return typeof raw !== "boolean" ? general(record, scope) : raw === literal ? same : other;
    };
  }
  return (record, scope) => {
    const raw = peek(record, name);
    return typeof raw !== "string" ? general(record, scope) : raw === literal ? same : other;
  };
}

export function withShortcut(comparison: Comparison, given: Test): Test {
  const { key, comparator, operand } = comparison;
  const hasLists = comparator.takes === "list" && termsOf(operand).some(isVariable);
  const general = hasLists ? compare(comparison, membersOf(termsOf(operand))) : given;
  if (key.source !== "record" || key.get || !isSimple(key.name) || comparator.takes === "anything") return general;
  if (key.kind === "number" && typeof operand === "number") return againstNumber(comparison, operand, general);

  const [term = null, ...more] = termsOf(operand);
  if (more.length > 0 || (comparator.name !== "equals" && comparator.name !== "in")) return general;
  if (isVariable(term)) {
    return key.kind === "id" && term.source === "holder" ? amongHolderIds(comparison, term, general) : general;
  }
  const isExact = typeof term === "boolean" || (typeof term === "string" && key.kind !== "number");
  return isExact ? againstLiteral(comparison, term, general) : general;
}
