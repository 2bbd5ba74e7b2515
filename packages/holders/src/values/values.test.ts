import { runInNewContext } from "node:vm";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { order } from "./decimal";
import { glob } from "./glob";
import { kinds } from "./kinds";

class Hex {
  toString() {
    return "ab12";
  }
}

test.each([
  ["id", 7, "7"],
  ["id", -0, "0"],
  ["id", 2n ** 64n, "18446744073709551616"],
  ["id", new Hex(), "ab12"],
  ["number", "10.50", 10.5],
  ["number", "0000000000000000012.000", 12],
  ["number", 5n, 5],
  ["number", 9007199254740993n, "9007199254740993"],
  ["number", "00.100000000000000000010", "0.10000000000000000001"],
  ["date", "2026-01-01", Date.UTC(2026, 0, 1)],
  ["date", "2024-02-29T02:00+02", Date.UTC(2024, 1, 29)],
  ["date", "2026-01-01 00:00:00.123999-0130", Date.UTC(2026, 0, 1, 1, 30, 0, 123)],
  ["date", runInNewContext("new Date(5)"), 5],
  ["boolean", 0, false],
  ["boolean", 1n, true],
  ["id[]", new Set([1, "2"]), ["1", "2"]],
  ["string[]", ["a", null], ["a"]],
])("a %s reads %o as %o", (kind, raw, value) => {
  expect(kinds[kind](raw)).toEqual(value);
});

test.each([
  [
    "id",
    [
      1.5,
      2 ** 53,
      Number.NaN,
      true,
      [7],
      {},
      { toString: () => "7" },
      new (class {})(),
      new Map(),
      new Date(0),
      Buffer.from("7"),
      null,
    ],
  ],
  ["string", [7, ["a"], new Hex()]],
  ["number", [Number.NaN, "", " 1", "1e3", "0x10", "1,5", true, [1], "1".repeat(1000)]],
  [
    "date",
    [
      0,
      "",
      "soon",
      "2026-02-30",
      "2026-13-01",
      "2026-01-01T10:00",
      "2026-01-01T24:00Z",
      "2026-01-01T10:61Z",
      "2026-01-01T10:00+25:00",
      new Date(Number.NaN),
    ],
  ],
  ["boolean", ["true", "0", 2, ""]],
  ["string[]", ["ab", ["a", 1], ["a", undefined], [["a"]], new Map(), { length: 0 }]],
])("what is not a %s is unknown", (kind, values) => {
  expect(values.filter((raw) => kinds[kind](raw) !== undefined)).toEqual([]);
});

test("numbers order exactly, beyond what a double holds", () => {
  const raw = [
    -Infinity,
    "-9007199254740993",
    -9007199254740992,
    5e-324,
    0.1,
    "0.10000000000000000001",
    2n ** 53n,
    2n ** 53n + 1n,
    1e21,
    "1000000000000000000001",
    Infinity,
  ];
  const ascending = raw.map(kinds.number);
  for (const [i, a] of ascending.entries()) {
    expect(ascending.map((b) => Math.sign(order(a, b)))).toEqual(ascending.map((_, j) => Math.sign(i - j)));
  }
});

test("a pattern matches as the equivalent regular expression does", () => {
  const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
  const property = fc.property(textOf("a", "b", "😀", "*", "?"), textOf("a", "b", "😀", "\n"), (pattern, text) => {
    const expression = new RegExp(`^${pattern.replaceAll("?", ".").replaceAll("*", ".*")}$`, "su");
    expect(glob(pattern, true)(text)).toBe(expression.test(text));
  });
  fc.assert(property, { seed: 3, numRuns: 5000 });
});

test("a pattern that would make a regular expression backtrack for ever gets its answer", () => {
  expect(glob(`${"*a?".repeat(500)}*b*`, true)("a".repeat(50_000))).toBe(false);
});

test("in an action, a question mark is itself", () => {
  expect(["read?", "reads"].map(glob("r*d?", false))).toEqual([true, false]);
});

test.each([
  ["0.1", 0.1],
  ["1e-7", 1e-7],
  ["12345678901234567890.5", "12345678901234567890.5"],
  ["-Infinity", Number.NEGATIVE_INFINITY],
  ["NaN", undefined],
  ["1e900000000", undefined],
])("the Decimal %s is the number %s", (text, expected) => {
  expect(kinds.number(new Decimal(text))).toBe(expected);
});
