import { DefinitionError } from "@bylaw/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  beAtLeast,
  beAtMost,
  beGreaterThan,
  beMultipleOf,
  decimal,
  form,
  haveAtMost,
  object,
  toJsonSchema,
} from "./index";

const money = decimal({ scale: 2, precision: 22 });
const said = (shape, input) => shape.validate(input).value ?? shape.validate(input).messages().join();

test.each([
  ["19.9", "19.90"],
  ["+007", "7.00"],
  ["-0.00", "0.00"],
  [".5", "0.50"],
  ["1.2500", "1.25"],
  ["125e-2", "1.25"],
  ["12345678901234567890.12", "12345678901234567890.12"],
  [19.99, "19.99"],
  [10n ** 19n, "10000000000000000000.00"],
  ["1.255", "value must have at most 2 decimal places"],
  [1e-7, "value must have at most 2 decimal places"],
  ["1e20", "value must have at most 20 digits before the decimal mark"],
  [undefined, "value is required"],
  ...[0.1 + 0.2, 2 ** 53 + 2, Number.NaN, "", "1,5", " 1", "1e99999999", "9".repeat(1001), true, [1], null].map(
    (input) => [input, "value must be a valid decimal"],
  ),
])("%o as money is %s", (input, expected) => expect(said(money, input)).toBe(expected));

test("constraints judge the digits, where a double could not tell", () => {
  const bounded = decimal().should(beGreaterThan(0.1), beAtMost(9007199254740992n));
  const texts = ["0.1", "0.10000000000000000001", "9007199254740992", "9007199254740992.1"];
  expect(texts.map((text) => bounded.is(text))).toEqual([false, true, true, false]);
  expect(["0.15", "0.16"].map((text) => money.optional().should(beMultipleOf(0.05)).is(text))).toEqual([true, false]);
  expect(said(money.shouldNot(beAtLeast(5)), "5")).toBe("value must be less than 5");
});

test("a whole number of cents comes back digit for digit", () => {
  const property = fc.property(fc.bigInt({ min: -(10n ** 21n), max: 10n ** 21n }), (cents) => {
    expect(BigInt(money.parse(`${cents}e-2`).replace(".", ""))).toBe(cents);
  });
  fc.assert(property, { seed: 20 });
});

test("a form reads it as the reader writes it", () => {
  const prices = form(object({ a: money, b: money.nullable() }), { locale: "de" });
  expect(prices.parse({ a: "9.000,5", b: " " })).toEqual({ a: "9000.50", b: null });
  expect(said(prices, { a: "9.000", b: "" })).toBe("a could mean 9 or 9000: write it as one of these");
});

test("JSON Schema has its text, and cannot say its bounds", () => {
  expect(toJsonSchema(money)).toEqual({ type: "string", pattern: String.raw`^-?\d{1,20}(\.\d{1,2})?$` });
  expect(() => toJsonSchema(money.should(beAtLeast(0)))).toThrow("be_at_least");
});

test.each([
  () => decimal(2),
  () => decimal({ scael: 2 }),
  () => decimal({ scale: -1 }),
  () => decimal({ scale: 3, precision: 2 }),
  () => money.should(haveAtMost(3)),
])("a faulty definition throws: %s", (define) => expect(define).toThrow(DefinitionError));
