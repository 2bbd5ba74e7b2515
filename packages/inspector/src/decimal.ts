import { demandKnown } from "./checks";
import { type Constraint, demand, ruleOf } from "./constraints/constraint";
import { kindRule } from "./constraints/kinds";
import { decimalText, MAX_DIGITS } from "./decimal-text";
import { decimalMessages as messages } from "./messages";
import { DecimalNode } from "./nodes/decimal";
import { ScalarNode } from "./nodes/scalar";
import { Shape } from "./shape";
import type { AnyShape, Infer, Uninspected } from "./types";

/** As in SQL's `numeric(precision, scale)`. */
export interface DecimalOptions {
  /** The digits after the decimal mark. More are refused, and fewer are filled with zeros. */
  readonly scale?: number | undefined;
  /** The most digits in all, those of the scale included. */
  readonly precision?: number | undefined;
}

type Own<Self extends AnyShape> = Constraint<Uninspected<Infer<Self>>>;

/** The shape of `decimal()`. It takes the constraints of numbers, and judges them exactly. */
export interface DecimalShape extends Shape<string, string | number | bigint> {
  should<Self extends AnyShape>(this: Self, ...constraints: (Constraint<number> | Own<Self>)[]): Self;
  shouldNot<Self extends AnyShape>(this: Self, ...constraints: (Constraint<number> | Own<Self>)[]): Self;
}

/** Past this many digits, a JavaScript number may not be what was written. */
const SURE_DIGITS = 15;

const isCount = (given: unknown) =>
  Number.isInteger(given) && (given as number) >= 0 && (given as number) <= MAX_DIGITS;

/** Any text that comes out is a decimal. What is none comes out as another kind of value, which is then refused. */
function readerFor(scale: number) {
  return (given: unknown): unknown => {
    if (given === undefined || given === null) return given;
    const text = decimalText(given);
    if (text === undefined) return Number.NaN;
    const isRounded = typeof given === "number" && !Number.isSafeInteger(given);
    if (isRounded && text.replace(/^[-0.]+|\./g, "").length > SURE_DIGITS) return Number.NaN;
    const [whole, fraction = ""] = text.split(".");
    return fraction.length < scale ? `${whole}.${fraction.padEnd(scale, "0")}` : text;
  };
}

function digitsRule(
  name: "have_scale" | "have_whole_digits",
  count: number,
  digits: (text: string) => string | undefined,
) {
  const test = (value: unknown) => typeof value !== "string" || (digits(value)?.length ?? 0) <= count;
  const message = messages[`inspector.should.${name}`][count === 1 ? "one" : "other"];
  return ruleOf({ name, message, test, params: { count } }, false);
}

/**
 * An exact decimal, such as an amount of money. It takes text, a number or a bigint, never rounds, and gives text that
 * a `numeric` column or a decimal library takes as it is.
 *
 * @example
 * ```ts
 * const price = decimal({ scale: 2 }).should(beGreaterThan(0));
 * price.parse("19.9"); // "19.90"
 * form(object({ price }), { locale: "de" }).parse({ price: "9.000,50" }); // { price: "9000.50" }
 * ```
 */
export function decimal(options: DecimalOptions = {}): DecimalShape {
  demand(typeof options === "object" && options !== null, "decimal takes its options as { scale, precision }.");
  demandKnown(Object.keys(options), ["scale", "precision"], "decimal option");
  const { precision, scale = precision === undefined ? undefined : 0 } = options;
  demand(scale === undefined || isCount(scale), `The scale of a decimal is a whole number from 0 to ${MAX_DIGITS}.`);
  const rules = scale === undefined ? [] : [digitsRule("have_scale", scale, (text) => text.split(".")[1])];
  if (precision !== undefined) {
    const room = precision - (scale as number);
    demand(
      isCount(precision) && precision > 0 && room >= 0,
      "The precision of a decimal is at least its scale, and 1.",
    );
    rules.push(digitsRule("have_whole_digits", room, (text) => /^-?0?(\d*)/.exec(text)?.[1]));
  }
  const judge = new ScalarNode(kindRule("decimal", (value) => typeof value === "string")).constrain(rules);
  return new Shape(new DecimalNode(readerFor(scale ?? 0), judge)) as DecimalShape;
}
