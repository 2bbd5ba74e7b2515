import { counts, type Plan } from "../deciding/decide";
import type { Rule } from "../deciding/policy";
import type { Condition } from "../tree/tree";
import { type AttributeKind, type Scalar, toJson } from "../values/kinds";
import type { Scope } from "../vocabulary/keys";
import { filledIn, toTest } from "./closures";

export interface FilterComparison {
  readonly type: "compare";
  /** An attribute, a dotted path, or a computed `*name`. */
  readonly key: string;
  readonly kind: AttributeKind;
  /** A custom one, or a built-in one. `not_equals` and `not_in` appear as `equals` and `in`, negated. */
  readonly comparator: string;
  /** An id is text; a date is ISO text in UTC; a number that JSON cannot hold exactly is text. */
  readonly value: string | number | boolean | null | readonly (string | number | boolean | null)[];
  /** A record passes when the comparison is false, rather than true. When it is unknown, it passes neither way. */
  readonly negated: boolean;
}

/** Which records a holder may act on, as plain data. `always` and `never` appear only as the whole filter. */
export type Filter =
  | { readonly type: "always" | "never" }
  | { readonly type: "all" | "any"; readonly of: readonly Filter[] }
  | FilterComparison;

export const constant = (holds: boolean): Filter => ({ type: holds ? "always" : "never" });

export function join(type: "all" | "any", parts: readonly Filter[]): Filter {
  const [neutral, decisive] = type === "all" ? ["always", "never"] : ["never", "always"];
  const of: Filter[] = [];
  // Each priority copies what lies below it, and flatMap is slow enough for that to show.
  for (const part of parts) {
    if (part.type === decisive) return part;
    if (part.type === type) for (const inner of part.of) of.push(inner);
    else if (part.type !== neutral) of.push(part);
  }
  return of.length > 1 ? { type, of } : (of[0] ?? constant(type === "all"));
}

function filterOf(condition: Condition, scope: Scope): Filter {
  if (condition.type === "unknown") return constant(false);
  if (condition.type !== "compare") {
    const parts = condition.of.map((part) => filterOf(part, scope));
    return join(condition.type, parts);
  }
  const { key, comparator, operand, negated } = condition;
  if (key.source !== "record") return constant(toTest(condition).closure(undefined, scope));

  let value = filledIn(operand, scope, toJson) as FilterComparison["value"] | undefined;
  if (value === undefined) return constant(false);
  if (comparator.kinds) {
    const json = (item: Scalar | null) => toJson(item, key.kind);
    value = Array.isArray(value) ? [...new Set(value.map(json))] : json(value as Scalar | null);
    // Its negation is no constant: it fails for an attribute that is not loaded.
    if (Array.isArray(value) && value.length === 0 && !negated) return constant(false);
  }
  return { type: "compare", key: key.name, kind: key.kind, comparator: comparator.name, value, negated };
}

/** Splits a list where neighbours differ. */
function runs<T>(items: readonly T[], by: (item: T) => unknown): [T, ...T[]][] {
  const found: [T, ...T[]][] = [];
  for (const item of items) {
    const run = found.at(-1);
    if (run && by(run[0]) === by(item)) run.push(item);
    else found.push([item]);
  }
  return found;
}

/** The records that a plan allows. No rule appears in it more than twice. */
export function filterFor(plan: Plan, field: string | undefined, scope: Scope): Filter {
  const required = (rules: readonly Rule[]) => rules.map((rule) => filterOf(rule.requires, scope));
  // The first rule that matches decides, and `otherwise` does when none matches.
  const firstMatch = (rules: readonly Rule[], otherwise: Filter) =>
    runs(rules, ({ allow }) => allow).reduceRight(
      (rest, run) => (run[0].allow ? join("any", [...required(run), rest]) : join("all", [rest, ...required(run)])),
      otherwise,
    );

  const policies = plan.map((rules) => rules.filter((rule) => counts(rule, field))).filter(({ length }) => length > 0);
  return runs(policies, ([rule]) => rule?.policy.priority).reduceRight((lower, level) => {
    if (level.length === 1) return firstMatch(level[0], lower);
    // Of several policies with one priority, none may deny, and one must allow or leave it to the next priority.
    const granted = join("any", [...required(level.flat().filter(({ allow }) => allow)), lower]);
    return join("all", [granted, ...level.map((rules) => firstMatch(rules, constant(true)))]);
  }, constant(false));
}
