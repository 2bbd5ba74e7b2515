import { DefinitionError } from "@bylaw/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  array,
  beKindOf,
  createInspector,
  decimal,
  form,
  integer,
  number,
  object,
  oneOf,
  union,
  value,
} from "../index";

/** The value, or else the message. */
function typed(shape, locale, text) {
  const verdict = form(object({ n: shape }), { locale }).validate({ n: text });
  return verdict.ok ? verdict.value.n : verdict.messages().join();
}
const REFUSED = "n must be a valid number";
const either = (a, b) => `n could mean ${a} or ${b}: write it as one of these`;

test.each([
  ["de", "19,99", 19.99],
  ["de", "9.000,50", 9000.5],
  ["de", "19.99", 19.99],
  ["de", "1.250", either("1,25", "1250")],
  ["de", "-1.000", either("-1", "-1000")],
  ["de", "1,250", 1.25],
  ["de", "0.250", 0.25],
  ["de", "1234.567", 1234.567],
  ["de", "1.250.000", 1_250_000],
  ["de", "9 000,5", 9000.5],
  ["de", ",5", 0.5],
  ["de", "1e3", 1000],
  ["de", "1,234.56", REFUSED],
  ["de", "12.34,5", REFUSED],
  ["de", "1.250 000", REFUSED],
  ["de", ",", REFUSED],
  ["de-AT", "9.000,50", 9000.5],
  ["de_CH", "9'000.50", 9000.5],
  ["de-CH", "9‘000", 9000],
  ["fr", "9 000,50", 9000.5],
  ["fr", "9\u00a0000,50", 9000.5],
  ["fr", "1.250", 1.25],
  ["fr", "1 2", REFUSED],
  ["en", "1,250.5", 1250.5],
  ["en", "1.250", 1.25],
  ["en", "19,99", REFUSED],
  ["en-IN", "12,34,567", 1_234_567],
  ["en-IN", "1,234,567", 1_234_567],
  ["sv", "–5,5", -5.5],
  ["ar-EG", "١٢,٥", 12.5],
  ["ar-EG", "1,250", either("1٫25", "1250")],
  ["ja", "－１，２５０．５", -1250.5],
  ["tlh", "1,5", REFUSED],
  [undefined, "１２", 12],
  [undefined, "−٣", -3],
  [undefined, "1,5", REFUSED],
  [undefined, "2²", REFUSED],
])("in %s, %s is %s", (locale, text, expected) => expect(typed(number(), locale, text)).toBe(expected));

test("a whole number has one reading, and three digits after a mark are never its fraction", () => {
  const texts = ["1.250", "1.000", "12,00", "1,000", "1,5"];
  const refused = "n must be a valid integer";
  expect(texts.map((text) => typed(integer(), "de", text))).toEqual([1250, 1000, 12, refused, refused]);
  expect(typed(value().should(beKindOf(BigInt)), "de", "9.007.199.254.740.993")).toBe(9007199254740993n);
});

test("a union names both readings too, and the values of a select are no reader's", () => {
  const size = union(number(), oneOf("auto"));
  expect(["1,5", "1.250"].map((text) => typed(size, "de", text))).toEqual([1.5, either("1,25", "1250")]);
  expect(typed(oneOf(1.125, 1125), "de", "1.125")).toBe(1.125);
});

test("what Intl writes is read back, or else is one of the two readings named", () => {
  const tags =
    "ar ar-EG ar-MA bn cs de de-AT de-CH en en-IN en-ZA es es-MX fa fi fr fr-CH he hi it mr my ne nl pl ps pt ru sv tr ur-IN";
  const locales = [...tags.split(" "), "zh-u-nu-hanidec", "th-u-nu-thai", "ff-Adlm"];
  const property = fc.property(
    fc.constantFrom(...locales),
    fc.maxSafeInteger(),
    fc.nat(13),
    fc.nat(3),
    (locale, n, size, scale) => {
      const exact = decimal().parse(`${n % 10 ** size}e-${scale}`);
      const text = new Intl.NumberFormat(locale).format(exact);
      const read = typed(decimal(), locale, text);
      if (/^\u200e?-?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && read !== exact) expect(read).toContain("could mean");
      else expect(read, text).toBe(exact);
    },
  );
  fc.assert(property, { seed: 20, numRuns: 3000 });
});

describe("the locale of a call", () => {
  const prices = form(object({ list: array(number()) }), { locale: "en" });
  const sent = { list: ["1,250"] };

  test("comes before the form's, in every way of asking", async () => {
    const german = { locale: "de" };
    expect([prices.parse(sent), prices.parse(sent, german)]).toEqual([{ list: [1250] }, { list: [1.25] }]);
    expect([prices.is({ list: "1,5" }), prices.is({ list: "1,5" }, german)]).toEqual([false, true]);
    expect(await prices.parseAsync(sent, german)).toEqual({ list: [1.25] });
    expect(prices["~standard"].validate(sent, { libraryOptions: german })).toEqual({ value: { list: [1.25] } });
    expect(
      createInspector()
        .valid("p", prices)
        .validate(sent, { as: "p", ...german }).value,
    ).toEqual({ list: [1.25] });
  });

  test.each(["", "xx", "../de", "d".repeat(500), 7, null])("is passed over when it is of no use (%#)", (locale) => {
    expect(prices.parse(sent, { locale })).toEqual({ list: [1250] });
  });
});

test.each(["German!", "", 7])("the form's own locale must be one: %j", (locale) => {
  expect(() => form(object({}), { locale })).toThrow(DefinitionError);
});
