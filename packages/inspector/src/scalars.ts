import { isPlainObject } from "@bylaw/core/internal";
import { type Constraint, demand, ruleOf } from "./constraints/constraint";
import { isBoolean, isDate, isString, kindRule } from "./constraints/kinds";
import { ScalarNode } from "./nodes/scalar";
import { Shape } from "./shape";
import type { AnyShape } from "./types";

type Proven<Constraints> = Constraints extends readonly [Constraint<never, infer Kind>, ...infer Rest]
  ? Kind & Proven<Rest>
  : unknown;

/** The shape of `value()`. It takes any constraint, and `beKindOf` narrows its type. */
export interface ValueShape<Value = unknown> extends Shape<Value> {
  should<Constraints extends readonly Constraint<never>[]>(
    ...constraints: Constraints
  ): ValueShape<Value & Proven<Constraints>>;
  should<Self extends AnyShape>(this: Self, ...constraints: Constraint<never>[]): Self;
  shouldNot<Self extends AnyShape>(this: Self, ...constraints: Constraint<never>[]): Self;
}

const scalar = <T>(kind: string, test: (value: unknown) => boolean) =>
  new Shape<T>(new ScalarNode(kindRule(kind, test)));

/**
 * Anything at all, until constraints say otherwise.
 *
 * @example
 * ```ts
 * const text = value().shouldNot(beEmpty()).should(beKindOf(String), haveAtLeast(3));
 * ```
 */
export const value = (): ValueShape => new Shape(new ScalarNode(undefined)) as ValueShape;

/**
 * A string, which may be empty.
 *
 * @example
 * ```ts
 * string().should(haveAtMost(80));
 * ```
 */
export const string = (): Shape<string> => scalar("string", isString);

/**
 * A finite number.
 *
 * @example
 * ```ts
 * number().should(beGreaterThan(0));
 * ```
 */
export const number = (): Shape<number> => scalar("number", Number.isFinite);

/**
 * A whole number small enough to be exact.
 *
 * @example
 * ```ts
 * integer().default(1);
 * ```
 */
export const integer = (): Shape<number> => scalar("integer", Number.isSafeInteger);

/**
 * `true` or `false`.
 *
 * @example
 * ```ts
 * boolean().default(false);
 * ```
 */
export const boolean = (): Shape<boolean> => scalar("boolean", isBoolean);

/**
 * A valid `Date`. To read one from text, use `form`.
 *
 * @example
 * ```ts
 * date().nullable();
 * ```
 */
export const date = (): Shape<Date> => scalar("date", isDate);

type Choice = string | number | boolean | null;

const isChoice = (value: unknown) => isString(value) || isBoolean(value) || Number.isFinite(value) || value === null;

/** A numeric enum also maps each number back to its name, which is no value. */
const valuesOf = (table: Record<string, unknown>) =>
  Object.entries(table)
    .filter(([key, name]) => typeof name !== "string" || typeof table[name] !== "number" || `${table[name]}` !== key)
    .map(([, choice]) => choice);

/**
 * One of these strings, numbers, booleans or null, given one by one, as a list, or as the values of an object or enum.
 *
 * @example
 * ```ts
 * const status = oneOf("draft", "published");
 * ```
 */
export function oneOf<const Values extends readonly Choice[]>(...choices: Values): Shape<Values[number]>;
export function oneOf<const Values extends readonly Choice[]>(choices: Values): Shape<Values[number]>;
export function oneOf<const Table extends Readonly<Record<string, Choice>>>(choices: Table): Shape<Table[keyof Table]>;
export function oneOf(...choices: unknown[]): Shape {
  const [first] = choices;
  const values = Object.freeze(choices.length === 1 && isPlainObject(first) ? valuesOf(first) : choices.flat());
  demand(
    values.length > 0 && values.every(isChoice),
    "oneOf takes one or more strings, finite numbers, booleans or null.",
  );
  const allowed = new Set(values);
  const test = (value: unknown) => allowed.has(value);
  return new Shape(new ScalarNode(ruleOf({ name: "be_one_of", test, guards: true, params: { values } }, false)));
}
