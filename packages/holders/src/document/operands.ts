import type { Path } from "@bylaw/core";
import type { Key, Operand, Term } from "../tree/tree";
import type { Comparator } from "../values/comparators";
import { type AttributeKind, familyOf, isDate, itemKind, kinds, type Scalar } from "../values/kinds";
import { mirrorOf } from "../vocabulary/comparators";
import type { Vocabulary } from "../vocabulary/vocabulary";
import type { Reading } from "./reading";

const UNITS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
// A thousand years, which keeps every result a date that a database can hold.
const LONGEST_OFFSET = 365_000 * UNITS.d;

/** `*holder`, one of its attributes, `*now`, or a time such as `*now-15m`. */
export function variableNamed({ variables }: Vocabulary, name: string): Key | undefined {
  const [, count, unit] = /^\*now([+-]\d+)([smhd])$/.exec(name) ?? [];
  if (count === undefined) return variables.get(name);
  const offset = Number(count) * UNITS[unit as keyof typeof UNITS];
  return Math.abs(offset) <= LONGEST_OFFSET ? { name, kind: "date", source: "now", offset } : undefined;
}

const OTHER = "*record.";

function readOther(reading: Reading, path: Path, key: Key, comparator: Comparator, name: string): Key | undefined {
  const { subject } = reading;
  const attribute = name.slice(OTHER.length);
  if (subject === undefined) return undefined;
  if (!mirrorOf(comparator)) return reading.fault("no_pair", path, { name });
  if (!subject.fields.has(attribute)) return reading.unknown("unknown_attribute", path, attribute, subject.fields);
  const other = subject.keys.get(attribute);
  if (other === undefined) return reading.fault("opaque", path, { name: attribute });
  const suits = key.source === "record" ? other.kind === key.kind : familyOf(other) === familyOf(key);
  if (suits && !other.kind.endsWith("[]")) return other;
  return reading.fault("wrong_variable", path, { name, kind: other.kind, expected: key.kind });
}

function readVariable(reading: Reading, path: Path, key: Key, comparator: Comparator, name: string): Key | undefined {
  if (name.startsWith(OTHER)) return readOther(reading, path, key, comparator, name);
  const { takes } = comparator;
  const { variables } = reading.vocabulary;
  const variable = variableNamed(reading.vocabulary, name);
  if (variable === undefined) {
    if (/^\*now\s*[+-]/.test(name)) return reading.fault("not_offset", path);
    if (name.startsWith("*holder.")) return reading.unknown("unknown_variable", path, name, variables.keys());
    return reading.misspelt("unknown_variable", path, name, variables.keys());
  }
  const suits = familyOf(variable) === familyOf(key) && (takes === "list" || !variable.kind.endsWith("[]"));
  if (suits || takes === "anything") return variable;
  return reading.fault("wrong_variable", path, { name, kind: variable.kind, expected: itemKind(key.kind) });
}

/** A YAML file keeps `+44`, `1e3` or `7.` as text where an id could stand. As a number, it is what it says. */
function spelt(kind: AttributeKind, text: unknown): unknown {
  if (typeof text !== "string" || !/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return undefined;
  const value = Number(text);
  const isExact = Number.isFinite(value) && text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "").length <= 15;
  return isExact && text !== `${value}` ? kinds[kind](value) : undefined;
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
  const value = isJson ? ((kinds[kind](literal) ?? spelt(kind, literal)) as Scalar | undefined) : undefined;
  if (value === undefined) return reading.fault(`not_${kind}`, path);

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
  if (takes === "flag") return typeof given === "boolean" ? given : reading.fault("not_boolean", path);
  if (Array.isArray(given) && (takes === "list" || takes === "anything")) {
    const terms = reading.take(given, path).map((item, i) => readTerm(reading, [...path, i], key, comparator, item));
    return terms.includes(undefined) ? undefined : (terms as Term[]);
  }
  if (takes !== "list") return readTerm(reading, path, key, comparator, given);

  if (typeof given !== "string" || !/^\*[^*]/.test(given)) return reading.fault("not_list", path);
  const variable = readVariable(reading, path, key, comparator, given);
  return variable && (variable.kind.endsWith("[]") ? [variable] : reading.fault("not_list", path));
}
