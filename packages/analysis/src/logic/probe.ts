import type { AttributeKind } from "@bylaw/holders";
import {
  type Comparison,
  glob,
  isVariable,
  type Key,
  termsOf,
  toApplication,
  unawaited,
} from "@bylaw/holders/internal";
import type { Place } from "./places";

export type Scalar = string | number | boolean;

/** In the form that comparators see: an id is text, a date is milliseconds. `undefined` is not loaded or missing. */
export type Value = Scalar | readonly Scalar[] | null | undefined;
export type Values = ReadonlyMap<string, Value>;

export interface Variable {
  readonly name: string;
  readonly kind: AttributeKind;
  readonly source: Comparison["key"]["source"] | "action" | "null";
  /** Milliseconds to add to the clock. */
  readonly offset?: number | undefined;
  /** For an attribute or a computed condition: its record, and its name there. */
  readonly place?: Place;
  readonly attribute?: string;
  readonly get?: Comparison["key"]["get"];
}

export function variableAt(place: Place, attribute: string, { kind, get }: Pick<Key, "kind" | "get">): Variable {
  // Two paths may give different kinds to an attribute that its own subject does not declare.
  const tag = place.subject.keys.has(attribute) ? "" : `.*${kind}`;
  return { name: place.prefix + attribute + tag, kind, source: "record", place, attribute, get };
}

/** What a path gives when a relation along it has no record. */
export const NULL: Variable = { name: "*null", kind: "id", source: "null" };

/** Text that starts with the first part, ends with the last, and has the others between them. */
export interface Pattern {
  readonly parts: readonly string[];
  /** Whether a `?` in a part stands for any character. */
  readonly single: boolean;
}

/** One comparison, as a question about values. */
export interface Probe {
  /** The same for comparisons that are written alike. */
  readonly id: string;
  readonly comparator: string;
  /**
   * Only an `exact` one depends on nothing but which values are equal and how they are ordered. A `fence` keeps
   * examples within bounds, and no proof rests on it.
   */
  readonly type: "exact" | "text" | "custom" | "fence";
  readonly key: Variable;
  readonly operands: readonly Variable[];
  /** The key and the operands. */
  readonly variables: readonly Variable[];
  readonly literals: readonly Scalar[];
  readonly pattern?: Pattern | undefined;
  ask(values: Values): boolean | undefined;
}

/** That a probe is known to give `answer`, or (without `holds`) that it is not. */
export interface Fact {
  readonly probe: Probe;
  readonly answer: boolean;
  readonly holds: boolean;
}

export const isList = ({ kind }: Variable): boolean => kind.endsWith("[]");

/** A value as a comparator is given it. A null of the holder's is unknown, unless `nulls` is set. */
export function valueIn(values: Values, { name, source, offset }: Variable, nulls = false): Value {
  const value = source === "null" ? null : values.get(name);
  if (value === null) return source === "holder" && !nulls ? undefined : null;
  return offset && value !== undefined ? (value as number) + offset : value;
}

function askerOf({ comparator, operand }: Comparison, key: Variable, operands: readonly Variable[]): Probe["ask"] {
  const { takes, nullable } = comparator;
  const test = comparator.test as (actual: unknown, expected: unknown) => unknown;
  const terms = termsOf(operand);
  const constant = takes === "pattern" ? glob(operand as string, true) : takes === "list" ? new Set(terms) : operand;
  const expectedOf = (values: Values) => {
    if (operands.length === 0) return constant;
    let next = 0;
    const filled = terms.flatMap((term) => {
      if (!isVariable(term)) return [term];
      const value = valueIn(values, operands[next++] as Variable);
      return [takes === "anything" ? toApplication(value, term.kind) : value];
    });
    if (filled.includes(undefined)) return undefined;
    return takes === "list" ? new Set(filled.flat()) : Array.isArray(operand) ? filled.flat() : filled[0];
  };
  return (values) => {
    const actual = valueIn(values, key, takes === "flag");
    const expected = expectedOf(values);
    if (actual === undefined || expected === undefined) return undefined;
    if (!nullable && (actual === null || expected === null)) return false;
    if (takes !== "anything") return test(actual, expected) === true;
    try {
      const answer = unawaited(test(toApplication(actual, key.kind), expected));
      return typeof answer === "boolean" ? answer : undefined;
    } catch {
      return undefined;
    }
  };
}

function patternOf(comparator: string, text: string): Pattern {
  if (comparator === "matches") return { parts: text.split("*"), single: text.includes("?") };
  return { parts: comparator === "includes" ? ["", text, ""] : [text, ""], single: false };
}

const idOf = ({ name, kind, place, offset }: Variable) => [place?.id, name, kind, offset ?? 0];

/** `variables` stand for the keys of the comparison, in their order. */
export function probeOf(comparison: Comparison, variables: readonly Variable[]): Probe {
  const { comparator, operand } = comparison;
  const { name, takes } = comparator;
  const [key, ...operands] = variables as [Variable, ...Variable[]];
  const terms = takes === "flag" ? [] : termsOf(operand);
  const literals = terms.filter((term): term is Scalar => term !== null && !isVariable(term));
  const searchesText = takes === "pattern" ? /[*?]/.test(operand as string) : /^(includes|starts_with)$/.test(name);
  const type = takes === "anything" ? "custom" : searchesText && key.kind === "string" ? "text" : "exact";
  let next = 0;
  const written = terms.map((term) => JSON.stringify(isVariable(term) ? idOf(operands[next++] as Variable) : term));
  if (takes === "list") written.sort();
  return {
    id: JSON.stringify([idOf(key), name, Array.isArray(operand), written]),
    comparator: name,
    type,
    key,
    operands,
    variables: variables.filter(({ source }) => source !== "null"),
    literals,
    pattern: type === "text" && operands.length === 0 ? patternOf(name, operand as string) : undefined,
    ask: askerOf(comparison, key, operands),
  };
}

const about = (key: Variable) => ({ key, operands: [], variables: [key] });

/** For the action or the name of a string permission, which are never missing. */
export function nameProbe(key: Variable, names: Iterable<string>): Probe {
  const members = new Set<Value>(names);
  const literals = [...members].sort() as string[];
  const ask = (values: Values) => members.has(values.get(key.name));
  return { ...about(key), id: JSON.stringify([key.name, literals]), comparator: "in", type: "exact", literals, ask };
}

/** That a name is none of some others. They may be thousands, so the search is not told them. */
export function outsideProbe(key: Variable, names: ReadonlySet<Value>): Probe {
  const ask = (values: Values) => !names.has(values.get(key.name));
  const id = JSON.stringify([key.name, "outside", [...names]]);
  return { ...about(key), id, comparator: "not_in", type: "fence", literals: [], ask };
}

export function wildcardProbe(key: Variable, wildcard: string): Probe {
  const fits = glob(wildcard, false);
  return {
    ...about(key),
    id: JSON.stringify([key.name, wildcard]),
    comparator: "matches",
    type: "text",
    literals: [],
    pattern: { parts: wildcard.split("*"), single: false },
    ask: (values) => fits(values.get(key.name) as string),
  };
}
