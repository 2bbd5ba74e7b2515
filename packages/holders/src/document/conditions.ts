import type { Path } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { Condition } from "../tree/tree";
import type { Comparator } from "../values/comparators";
import { COMBINATORS } from "../vocabulary/vocabulary";
import { readOperand } from "./operands";
import type { Reading } from "./reading";

const MAX_DEPTH = 32;

const unknown = (name: string): Condition => ({ type: "unknown", name });

/** By De Morgan's laws, a negated `all` is an `any` of negated parts, and the other way round. */
function combine(written: "all" | "any", negated: boolean, parts: readonly Condition[]): Condition {
  const type = (written === "all") === negated ? "any" : "all";
  const of = parts.flatMap((part) => (part.type === type ? part.of : part));
  return of.length === 1 ? (of[0] as Condition) : { type, of };
}

function readPair(reading: Reading, path: Path, comparator: Comparator, given: unknown, negated: boolean): Condition {
  const { subject, vocabulary } = reading;
  const name = path.at(-1) as string;
  const key = subject?.keys.get(name) ?? vocabulary.variables.get(name);
  if (key === undefined) {
    if (subject)
      reading.unknown("unknown_attribute", path, name, [...subject.keys.keys(), ...vocabulary.variables.keys()]);
    return unknown(name);
  }
  if (comparator.kinds?.includes(key.kind) === false) {
    const suited = [...vocabulary.comparators].flatMap(([other, { kinds }]) =>
      kinds?.includes(key.kind) ? other : [],
    );
    reading.fault("wrong_comparator", path, { name: path.at(-2), kind: key.kind, known: suited });
    return unknown(name);
  }
  const operand = readOperand(reading, path, key, comparator, given);
  if (operand === undefined) return unknown(typeof given === "string" ? given : name);
  return { type: "compare", key, comparator, operand, negated: negated !== (comparator.negated === true) };
}

function readComparisons(reading: Reading, path: Path, given: unknown, negated: boolean): Condition {
  const name = path.at(-1) as string;
  const { comparators } = reading.vocabulary;
  const comparator = comparators.get(name);
  if (comparator === undefined) {
    reading.unknown("unknown_comparator", path, name, [...comparators.keys(), ...COMBINATORS]);
    return unknown(name);
  }
  const pairs = isPlainObject(given) ? Object.entries(given) : [];
  // With no pairs it would always hold, and that is what JSON leaves of `{ ownerId: undefined }`.
  if (pairs.length === 0) reading.fault("not_pairs", path);
  const read = ([key, value]: [string, unknown]) => readPair(reading, [...path, key], comparator, value, negated);
  return combine("all", negated, reading.take(pairs, path).map(read));
}

export function readConditions(reading: Reading, path: Path, given: unknown, negated: boolean, depth = 0): Condition {
  if (depth > MAX_DEPTH || !isPlainObject(given)) {
    reading.fault(depth > MAX_DEPTH ? "too_deep" : "not_object", path, { limit: MAX_DEPTH });
    return unknown("conditions");
  }
  const parts = reading.take(Object.entries(given), path).map(([name, value]): Condition => {
    const at = [...path, name];
    if (name === "not") return readConditions(reading, at, value, !negated, depth + 1);
    if (name !== "all" && name !== "any") return readComparisons(reading, at, value, negated);
    if (!Array.isArray(value)) return reading.fault("not_list", at) ?? unknown(name);
    const read = (item: unknown, i: number) => readConditions(reading, [...at, i], item, negated, depth + 1);
    return combine(name, negated, reading.take(value, at).map(read));
  });
  return combine("all", negated, parts);
}
