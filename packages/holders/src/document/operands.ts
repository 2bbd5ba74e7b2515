import type { Path } from "@bylaw/core";
import type { Operand, Term } from "../tree/tree";
import type { Comparator } from "../values/comparators";
import { familyOf, isDate, itemKind, kinds, type Scalar } from "../values/kinds";
import type { Key } from "../vocabulary/keys";
import type { Reading } from "./reading";

function readVariable(reading: Reading, path: Path, key: Key, { takes }: Comparator, name: string): Key | undefined {
  const { variables } = reading.vocabulary;
  const variable = variables.get(name);
  if (variable === undefined) {
    if (name.startsWith("*holder.")) return reading.unknown("unknown_variable", path, name, variables.keys());
    return reading.misspelt("unknown_variable", path, name, variables.keys());
  }
  const suits = familyOf(variable) === familyOf(key) && (takes === "list" || !variable.kind.endsWith("[]"));
  if (suits || takes === "anything") return variable;
  return reading.fault("wrong_variable", path, { name, kind: variable.kind, expected: itemKind(key.kind) });
}

function readTerm(reading: Reading, path: Path, key: Key, comparator: Comparator, given: unknown): Term | undefined {
  let literal = isDate(given) ? (given.toJSON() ?? undefined) : given;
  if (typeof literal === "string" && literal.startsWith("*") && comparator.takes !== "pattern") {
    if (!literal.startsWith("**")) return readVariable(reading, path, key, comparator, literal);
    literal = literal.slice(1);
  }
  if (literal === null) return comparator.nullable ? null : reading.fault("null_value", path);

  const isJson = typeof literal === "string" || typeof literal === "boolean" || Number.isFinite(literal);
  if (comparator.takes === "anything") return isJson ? (literal as Scalar) : reading.fault("not_literal", path);
  const kind = itemKind(key.kind);
  const value = isJson ? (kinds[kind](literal) as Scalar | undefined) : undefined;
  if (value === undefined) return reading.fault(`not_${kind}`, path);
  const written = kind === "id" && reading.origin?.spelling(path);
  if (written) return reading.fault("changed_id", path, { written, value });

  const { permissions } = reading.vocabulary;
  if (key.source === "target" && comparator.nullable && permissions?.has(value as string) === false) {
    reading.unknown("unknown_permission", path, value as string, permissions);
  }
  return value;
}

/** What a key is compared with, or `undefined` when some of it is faulty or unknown. */
export function readOperand(
  reading: Reading,
  path: Path,
  key: Key,
  comparator: Comparator,
  given: unknown,
): Operand | undefined {
  const { takes } = comparator;
  if (Array.isArray(given) && (takes === "list" || takes === "anything")) {
    const terms = reading.take(given, path).map((item, i) => readTerm(reading, [...path, i], key, comparator, item));
    return terms.includes(undefined) ? undefined : (terms as Term[]);
  }
  if (takes !== "list") return readTerm(reading, path, key, comparator, given);

  if (typeof given !== "string" || !/^\*[^*]/.test(given)) return reading.fault("not_list", path);
  const variable = readVariable(reading, path, key, comparator, given);
  return variable && (variable.kind.endsWith("[]") ? [variable] : reading.fault("not_list", path));
}
