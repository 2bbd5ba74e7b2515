import { DefinitionError, reason, Verdict } from "@bylaw/core";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { query } from "../test/forms";
import * as i from "./index";

const said = (shape, input) =>
  shape.validate(input).reasons.map(({ path, message }) => `${path.join(".")}: ${message}`);

test.each([
  [
    i.beAUrl(),
    ["https://example.org/a?b#c", "HTTP://localhost:8080", "https://bücher.example/ü", "http://[::1]/"],
    [
      "example.org",
      "javascript:alert(1)",
      "http:example.org",
      "http:///a",
      " http://a.b",
      "http://a\\b",
      "http://a:x",
      "http://",
    ],
  ],
  [i.beAUrl({ protocols: ["mailto", "git+ssh"] }), ["mailto:a@b.c", "git+ssh://host/x"], ["https://a.b", "mailto:"]],
  [
    i.beAUuid(),
    ["0189f7a2-7c1e-7B3A-9f00-0123456789ab", "00000000-0000-0000-0000-000000000000"],
    [
      "0189f7a27c1e7b3a9f000123456789ab",
      "0189f7a2-7c1e-0b3a-9f00-0123456789ab",
      "0189f7a2-7c1e-7b3a-9f00-0123456789ab\n",
    ],
  ],
  [i.beMultipleOf(0.1), [0.3, -0.7, 0, 1e21, 5n], [0.35, 0.1 + 0.2, 1e-7, Number.NaN, "0.3"]],
  [i.beMultipleOf(3), [9, 9007199254740993n], [10, 4.5]],
  [i.beBlank(), ["", " \t\n\u00a0\u3000", null, []], [" a", 0, false, [""]]],
])("$0.name (%#)", (constraint, good, bad) => {
  expect([...good, ...bad].filter((one) => i.value().should(constraint).is(one))).toEqual(good);
  expect([...good, ...bad].filter((one) => i.value().shouldNot(constraint).is(one))).toEqual(bad);
});

test("nullish takes both absences", () => {
  expect([null, undefined, "a", 1].map((one) => i.string().nullish().is(one))).toEqual([true, true, true, false]);
});

test("oneOf takes the values of an object, and not the names of a numeric enum", () => {
  const accepted = (table) => [0, 1, "Low", "High", "x", "0"].filter((one) => i.oneOf(table).is(one));
  expect(accepted({ 0: "Low", 1: "High", Low: 0, High: 1, Other: "x" })).toEqual([0, 1, "x"]);
  expect(accepted({ 0: "Low", Low: "High" })).toEqual(["Low", "High"]);
});

test("an object's fields can be asked, and used again", () => {
  const user = i.object({ name: i.string(), home: i.object({ town: i.string() }) });
  expect([user.shape.name.is("a"), user.partial().shape.name.is(undefined)]).toEqual([true, true]);
  expect(said(i.object({ ...user.shape.home.shape, zip: i.integer() }), { zip: 1 })).toEqual([
    "town: town is required",
  ]);
});

describe("required", () => {
  const ask = (shape) => i.required(shape, "answer %{attribute}");
  const survey = i.object({
    a: ask(i.string()).should(i.haveAtLeast(2)),
    b: ask(i.boolean()),
    c: ask(i.array(i.string())),
  });

  test("words only the absence", () => {
    expect(said(survey, { a: "x", b: false })).toEqual(["a: a must have a length of at least 2", "c: answer c"]);
    expect(i.required(i.string().optional(), { key: "no_name" }).validate(undefined).reasons[0].key).toBe("no_name");
    expect(i.toJsonSchema(i.object({ a: ask(i.string().optional()) })).required).toEqual(["a"]);
  });

  test.each(["", "a=&b=0&c="])("in a form, takes %j for no answers", (sent) => {
    expect(said(i.form(survey), query(sent))).toEqual(["a: answer a", "b: answer b", "c: answer c"]);
    expect(i.form(survey).parse(query("a=xy&b=0&b=1&c=z"))).toEqual({ a: "xy", b: true, c: ["z"] });
  });
});

describe("a transform that refuses", () => {
  const failing = (report) =>
    i.object({
      a: i
        .string()
        .transform(() => i.refuse(report))
        .transform(() => expect.unreachable()),
    });

  test.each([
    [undefined, "a: a is not valid"],
    ["%{attribute} is no colour", "a: a is no colour"],
    [{ message: "only %{n}", params: { n: 3 }, path: "hue" }, "a.hue: only 3"],
    [Verdict.fail(reason("too_dark")), "a: too dark"],
  ])("reports %o, and nothing runs after it", (report, expected) => {
    expect([said(failing(report), { a: "" }), failing(report).is({ a: "" })]).toEqual([[expected], false]);
  });

  test("may wait, and may give one refusal many times", async () => {
    const no = i.refuse("no");
    const verdict = await i.array(i.string().transform(async () => no)).validateAsync(["a", "b"]);
    expect(verdict.reasons.map(({ path }) => path)).toEqual([[0], [1]]);
  });

  test("is not a verdict that it returns, which is an output", () => {
    expect(
      i
        .string()
        .transform(() => Verdict.fail())
        .is(""),
    ).toBe(true);
  });
});

describe("intersection", () => {
  const paid = i.union(i.object({ by: i.oneOf("card"), token: i.string() }), i.object({ by: i.oneOf("cash") }));
  const order = i.intersection(i.object({ total: i.number() }), paid);

  test("merges the outputs, and reports for every part", () => {
    expect(i.form(order).parse(query("total=3&by=card&token=t&x=1"))).toEqual({ total: 3, by: "card", token: "t" });
    expect(said(order, { by: "card" })).toEqual(["total: total is required", "token: token is required"]);
    expect(said(order, undefined)).toEqual([": value is required"]);
  });

  test("of objects holds each shared field to both, and a strict one knows the other's fields", () => {
    const named = i.object({ a: i.string().should(i.haveAtLeast(2)), at: i.object({ x: i.number() }) }).strict();
    const both = i.intersection(
      named,
      i.object({ a: i.string().should(i.match(/^a/)), at: i.object({ y: i.number() }), b: i.date() }),
    );
    const good = { a: "ab", at: { x: 1, y: 2 }, b: new Date(0) };
    expect(both.parse(good)).toEqual(good);
    expect(both.validate({ ...good, a: "b", c: 1 }).reasons.map(({ path }) => path[0])).toEqual(["a", "a", "c"]);
  });

  test("refuses outputs that disagree", () => {
    const both = i.intersection(i.array(i.string()), i.array(i.string().transform((text) => text.trim())));
    expect(said(both, ["a", " b"])).toEqual(["1: value is read in two ways that do not agree"]);
  });
});

describe("another library's schema as a part", () => {
  const shape = i.object({
    ids: i.array(z.object({ n: z.coerce.number() })),
    name: v.optional(v.pipe(v.string(), v.trim())),
  });

  test("gives its output, and its issues under the whole path", () => {
    expect(i.form(shape).parse(query("ids[0][n]=4&name="))).toEqual({ ids: [{ n: 4 }] });
    expect(shape.validate({ ids: [{ n: "x" }], name: 1 }).reasons.map(({ key, path }) => [key, ...path])).toEqual([
      ["schema.invalid_type", "ids", 0, "n"],
      ["schema.string", "name"],
    ]);
  });

  test("may wait, and fails even with no issue to show", async () => {
    const waits = i.object({ a: z.string().refine(async (text) => text === "a") });
    expect([await waits.isAsync({ a: "a" }), await waits.isAsync({ a: "b" })]).toEqual([true, false]);
    expect(() => waits.is({ a: "a" })).toThrow("schema returned a promise");
    expect(i.array({ "~standard": { version: 1, vendor: "x", validate: () => ({ issues: [] }) } }).is([1])).toBe(false);
  });

  test("is in the JSON Schema if it can say itself", () => {
    expect(i.toJsonSchema(i.object({ a: z.string().min(2), b: z.boolean().optional() }))).toEqual({
      type: "object",
      properties: { a: { type: "string", minLength: 2 }, b: { type: "boolean" } },
      required: ["a"],
    });
    expect(() => i.toJsonSchema(shape)).toThrow("Another library's schema");
  });
});

test("titles and descriptions reach the JSON Schema, whatever comes after them", () => {
  const age = i.integer().optional().describe("In years").should(i.beMultipleOf(2)).describe({ title: "Age" });
  expect(i.toJsonSchema(i.object({ age }).describe("A guest").strict())).toMatchObject({
    description: "A guest",
    properties: { age: { title: "Age", description: "In years", multipleOf: 2 } },
  });
});

test.each([
  () => i.beAUrl({ protocols: ["https:"] }),
  () => i.beAUrl({ protocol: ["https"] }),
  () => i.beMultipleOf(0),
  () => i.intersection(),
  () => i.oneOf({}),
  () => i.required(i.string(), { mesage: "x" }),
  () => i.refuse(Verdict.pass()),
  () => i.string().describe({ titel: "x" }),
])("a faulty definition throws: %s", (define) => expect(define).toThrow(DefinitionError));
