import type { AttributeKind } from "@bylaw/holders";
import { type Comparison, glob, isVariable, termsOf, toApplication, unawaited } from "@bylaw/holders/internal";

export type Scalar = string | number | boolean;

/** In the form that comparators see: an id is text, a date is milliseconds. `undefined` is not loaded or missing. */
export type Value = Scalar | readonly Scalar[] | null | undefined;
export type Values = ReadonlyMap<string, Value>;

export interface Variable {
  readonly name: string;
  readonly kind: AttributeKind;
  readonly source: Comparison["key"]["source"] | "action";
}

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

function askerOf({ key, comparator, operand }: Comparison, operands: readonly Variable[]): Probe["ask"] {
  const { takes, nullable } = comparator;
  const test = comparator.test as (actual: unknown, expected: unknown) => unknown;
  const terms = termsOf(operand);
  const constant = takes === "pattern" ? glob(operand as string, true) : takes === "list" ? new Set(terms) : operand;
  const expectedOf = (values: Values) => {
    if (operands.length === 0) return constant;
    const filled = terms.flatMap((term) => {
      if (!isVariable(term)) return [term];
      const value = values.get(term.name) as Exclude<Value, undefined>;
      return [takes === "anything" ? toApplication(value, term.kind) : value];
    });
    return takes === "list" ? new Set(filled.flat()) : Array.isArray(operand) ? filled.flat() : filled[0];
  };
  return (values) => {
    const actual = values.get(key.name);
    if (actual === undefined || operands.some(({ name }) => values.get(name) === undefined)) return undefined;
    if (takes !== "anything")
      return (actual !== null || nullable === true) && test(actual, expectedOf(values)) === true;
    try {
      const answer = unawaited(test(toApplication(actual, key.kind), expectedOf(values)));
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

export function probeOf(comparison: Comparison): Probe {
  const { key, comparator, operand } = comparison;
  const terms = termsOf(operand);
  const operands = terms.filter(isVariable);
  const literals = terms.filter((term): term is Scalar => term !== null && !isVariable(term));
  const { name, takes } = comparator;
  const searchesText = takes === "pattern" ? /[*?]/.test(operand as string) : /^(includes|starts_with)$/.test(name);
  const type = takes === "anything" ? "custom" : searchesText && key.kind === "string" ? "text" : "exact";
  const written = terms.map((term) => JSON.stringify(isVariable(term) ? [term.name] : term));
  if (takes === "list") written.sort();
  return {
    id: JSON.stringify([key.name, key.kind, name, Array.isArray(operand), written]),
    comparator: name,
    type,
    key,
    operands,
    variables: [key, ...operands],
    literals,
    pattern: type === "text" && operands.length === 0 ? patternOf(name, operand as string) : undefined,
    ask: askerOf(comparison, operands),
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
