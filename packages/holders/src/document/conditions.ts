import type { Path } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import { type Condition, isVariable } from "../tree/tree";
import { combine } from "../tree/walk";
import type { Comparator } from "../values/comparators";
import { COMBINATORS, mirrorOf, YIELDING } from "../vocabulary/comparators";
import { readOperand, variableNamed } from "./operands";
import type { Reading } from "./reading";

const MAX_DEPTH = 32;

const unknown = (name: string): Condition => ({ type: "unknown", name });

function readPair(reading: Reading, path: Path, comparator: Comparator, given: unknown, negated: boolean): Condition {
  const { subject, vocabulary } = reading;
  const name = path.at(-1) as string;
  const key = subject?.keys.get(name) ?? variableNamed(vocabulary, name);
  if (key === undefined) {
    if (subject?.fields.has(name) && subject.name !== "*") reading.fault("opaque", path, { name });
    else if (subject)
      reading.unknown("unknown_attribute", path, name, [...subject.keys.keys(), ...vocabulary.variables.keys()]);
    return unknown(name);
  }
  if (comparator.kinds?.includes(key.kind) === false) {
    const suited = [...vocabulary.comparators].flatMap(([other, { kinds, takes }]) =>
      kinds?.includes(key.kind) && takes !== "flag" ? other : [],
    );
    reading.fault("wrong_comparator", path, { name: path.at(-2), kind: key.kind, known: suited });
    return unknown(name);
  }
  const operand = readOperand(reading, path, key, comparator, given);
  if (operand === undefined) return unknown(typeof given === "string" ? given : name);

  const isOpposite = comparator.negated === true || (comparator.takes === "flag" && operand === false);
  const comparison = { type: "compare", key, comparator, operand, negated: negated !== isOpposite } as const;
  if (comparator.takes === "flag") return { ...comparison, operand: true };
  // The record always stands first, so that a comparison with another key first is about the holder alone.
  if (key.source === "record" || !isVariable(operand) || operand.source !== "record") return comparison;
  return { ...comparison, key: operand, comparator: mirrorOf(comparator) as Comparator, operand: key };
}

function readComparisons(reading: Reading, path: Path, given: unknown, negated: boolean): Condition {
  const name = path.at(-1) as string;
  const { comparators } = reading.vocabulary;
  const comparator = comparators.get(name);
  if (comparator === undefined) {
    reading.unknown("unknown_comparator", path, name, new Set([...comparators.keys(), ...COMBINATORS, ...YIELDING]));
    return unknown(name);
  }
  const pairs = isPlainObject(given) ? Object.entries(given) : [];
  // With no pairs it would always hold, and that is what JSON leaves of `{ ownerId: undefined }`.
  if (pairs.length === 0) reading.fault("not_pairs", path);
  const read = ([key, value]: [string, unknown]) => readPair(reading, [...path, key], comparator, value, negated);
  return combine("all", negated, reading.take(pairs, path).map(read));
}

/** The subject of the record at hand, for the words that need one. */
function namedSubject(reading: Reading, path: Path): Reading["subject"] {
  const { subject } = reading;
  if (subject?.name !== null && subject?.name !== "*") return subject;
  return reading.fault("needs_subject", path, { name: path.at(-1) });
}

function readCan(reading: Reading, path: Path, action: unknown, negated: boolean): Condition {
  const subject = namedSubject(reading, path);
  if (typeof action !== "string" || action.trim() === "") return reading.fault("not_name", path) ?? unknown("can");
  if (subject === undefined) return unknown(action);
  const { actions, aliases, open, name } = subject;
  if (action.includes("*") || aliases.has(action)) return reading.fault("not_action", path) ?? unknown(action);
  if (open || actions.has(action)) return { type: "can", subject: name as string, action, negated };
  return reading.unknown("unknown_action", path, action, actions.keys()) ?? unknown(action);
}

function readQuantifiers(reading: Reading, path: Path, given: unknown, negated: boolean, depth: number): Condition {
  const word = path.at(-1);
  const [outer, subject] = [reading.subject, namedSubject(reading, path)];
  const pairs = isPlainObject(given) ? Object.entries(given) : [];
  if (pairs.length === 0) reading.fault("not_pairs", path);
  const parts = reading.take(pairs, path).map(([name, conditions]): Condition => {
    const at = [...path, name];
    const relation = subject?.relations.get(name);
    if (subject && !relation) reading.unknown("unknown_relation", at, name, subject.relations.keys());
    reading.subject = relation && reading.vocabulary.subjects.get(relation.to);
    const where = readConditions(reading, at, conditions, negated !== (word === "none"), depth + 1);
    reading.subject = outer;
    return relation ? { type: (word === "some") === negated ? "every" : "some", relation, where } : unknown(name);
  });
  return combine("all", negated, parts);
}

export function readConditions(reading: Reading, path: Path, given: unknown, negated: boolean, depth = 0): Condition {
  if (depth > MAX_DEPTH || !isPlainObject(given)) {
    reading.fault(depth > MAX_DEPTH ? "too_deep" : "not_object", path, { limit: MAX_DEPTH });
    return unknown("conditions");
  }
  const parts = reading.take(Object.entries(given), path).map(([name, value]): Condition => {
    const at = [...path, name];
    if (name === "not") return readConditions(reading, at, value, !negated, depth + 1);
    if (YIELDING.includes(name) && !reading.vocabulary.comparators.has(name)) {
      return name === "can"
        ? readCan(reading, at, value, negated)
        : readQuantifiers(reading, at, value, negated, depth);
    }
    if (name !== "all" && name !== "any") return readComparisons(reading, at, value, negated);
    if (!Array.isArray(value)) return reading.fault("not_list", at) ?? unknown(name);
    const read = (item: unknown, i: number) => readConditions(reading, [...at, i], item, negated, depth + 1);
    return combine(name, negated, reading.take(value, at).map(read));
  });
  return combine("all", negated, parts);
}
