import fc from "fast-check";
import { expect, test } from "vitest";
import { authority } from "../../test/fixtures";
import { readPolicies } from ".";

const document = {
  name: "Zoë",
  context: "Invoice",
  targets: [{ actions: ["read"], conditions: { less_than: { due: "2026-02-01" } } }],
};
const json = JSON.stringify(document, null, 1);
const yaml =
  "name: Zoë\ncontext: Invoice\ntargets:\n  - actions: [read]\n    conditions:\n      less_than: { due: 2026-02-01 }\n";
const read = (filename, content) => readPolicies(content, { filename });

test.each([
  ["a.json", json, 1],
  ["a.json", `[${json},\n${json}]`, 2],
  ["a.jsonl", `${JSON.stringify(document)}\r\n\r\n${JSON.stringify(document)}`, 2],
  ["a.YML", `\uFEFF${yaml.replaceAll("\n", "\r")}`, 1],
  ["a.yaml", `%YAML 1.1\n---\n${yaml}---\n# none\n---\n${yaml}...\n`, 2],
  ["a.yml", `- &first ${JSON.stringify(document)}\n- *first\n- { context: Invoice, <<: [*first, { name: other }] }`, 3],
  ["a.yml", "# nothing yet\n", 0],
  [undefined, json + json, 2],
  [undefined, yaml, 1],
])("%s %#", (filename, text, count) => {
  for (const content of [text, Buffer.from(text), Buffer.from(`\uFEFF${text}`, "utf16le")]) {
    expect(read(filename, content)).toStrictEqual(Array(count).fill(document));
  }
});

test("any JSON value reads as JSON.parse reads it", () => {
  const property = fc.property(fc.jsonValue(), fc.nat(2), (value, indent) => {
    const text = JSON.stringify({ value }, null, indent);
    expect(JSON.stringify(read("a.json", text)[0], null, indent).replace(/"(-?\d{16,})"/g, "$1")).toBe(
      text.replace(/"(-?\d{16,})"/g, "$1"),
    );
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test("a number that would change stays text", () => {
  expect(read("a.json", '{"a":[9007199254740993, 0.10000000000000000001, 1.50]}')[0].a).toEqual([
    "9007199254740993",
    "0.10000000000000000001",
    1.5,
  ]);
  expect(read("a.yml", "a: [9007199254740993, 007, 0x1F, 0, 0.5, no]")[0].a).toEqual([
    "9007199254740993",
    "007",
    "0x1F",
    0,
    0.5,
    "no",
  ]);
});

test("in YAML, a telephone number or a hash stays text, and a short number does not", () => {
  const [{ a }] = read("a.yml", "a: [+15550100, 12345e6, 1E00005, +1, 1e3, 1.25e10, 15550100]");
  expect(a).toEqual(["+15550100", "12345e6", "1E00005", 1, 1000, 12_500_000_000, 15_550_100]);
});

const denying = (conditions) =>
  read(
    "a.yml",
    `name: a\ncontext: Invoice\npriority: &one +1\ntargets:\n- { actions: [read], allow: false,\n  conditions: ${conditions} }`,
  )[0];

const deniedBy = (conditions, record) => {
  // As the store keeps it.
  const denial = JSON.parse(JSON.stringify(denying(conditions)));
  return !authority
    .for({ policies: [denial, { ...denial, priority: 0, targets: [{ actions: ["read"] }] }] })
    .can("read", "Invoice", record);
};

test.each([
  ["{ equals: { clerkId: +44 } }", "+44"],
  ["{ in: { clerkId: [1, 1e3] } }", "1e3"],
  ["{ not: { not_equals: { clerkId: 2.0 } } }", "2.0"],
  ["{ equals: { clerkId: *one } }", "+1"],
  ["{ equals: { <<: { clerkId: 7. } } }", "7."],
  ["{ equals: { clerkId: 007 } }", "007"],
])("an id is what the file wrote: %s", (conditions, written) => {
  expect([written, Number(written)].map((clerkId) => deniedBy(conditions, { clerkId }))).toEqual([true, false]);
});

test.each([
  ["{ in: { total: [1e3, 2.0, *one, +3, 4., 12345e6] } }", [1000, 2, 1, 3, 4, 12_345_000_000]],
  ["{ at_least: { total: +100000 } }", [100_000]],
  ["{ divisible_by: { total: 2.0 } }", [4]],
])("a number is its value, however it is written: %s", (conditions, totals) => {
  expect([...totals, 5].map((total) => deniedBy(conditions, { total }))).toEqual([...totals.map(() => true), false]);
});

test("an error has its file, line and problem as fields", () => {
  expect(() => read("a.yml", "a: 1\na: 2")).toThrow(
    expect.objectContaining({ file: "a.yml", line: 2, problem: 'the key "a" is repeated.' }),
  );
});

test("__proto__ is a key like any other", () => {
  for (const filename of ["a.json", "a.yml"]) {
    expect(Object.keys(read(filename, '{"__proto__": {"name": "x"}}')[0])).toEqual(["__proto__"]);
  }
});

const laughs = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]`).join("\n");

test.each([
  ["a.json", '{"a": 1,\n"\\u0061": 2}', 'a.json:2: the key "a" is repeated'],
  ["a.json", '{"a": 1,\n}', "a.json:2: not valid JSON: expected a key in double quotes"],
  ["a.json", '{"a":\n[1\n', 'a.json:2: not valid JSON: expected "," or "]", but found the end of the file'],
  ["a.json", '{"a": "b\n"}', "a.json:1: not valid JSON: a text has no closing quote"],
  ["a.json", '{"a": 01}', "expected a value"],
  ["a.json", " \n", "the file is empty"],
  ["a.json", "[{},\n7]", "a.json:2: a policy must be an object"],
  ["a.json", "[".repeat(1e6), "nested deeper than the limit"],
  ["a.yml", "[".repeat(1e6), "nested deeper than the limit"],
  ["a.yml", "- ".repeat(1e6), "nested deeper than the limit"],
  ["a.yml", Array.from({ length: 200 }, (_, i) => `${" ".repeat(i)}a:`).join("\n"), "nested deeper than the limit"],
  ["a.yml", `k0: &k0 x\n${laughs}`, "aliases repeat more than a million values"],
  ["a.yml", '1: a\n"1": b', 'a.yml:2: the key "1" is repeated'],
  ["a.yml", "a:\n\t- b", "a.yml:2: not valid YAML"],
  ["a.yml", "a: b\nstatus: \u00a0locked", "a.yml:2: a no-break space"],
  ["a.yml", "a: !ruby/object b", "a.yml:1: not valid YAML"],
  ["a.yml", "a: &a [*a]", "*a has no anchor"],
  ["a.yml", "a:\n  b: *holder", "a.yml:2: *holder has no anchor. In YAML a * begins an alias: put the text in quotes"],
  ["a.yml", "actions: [*]", "put the text in quotes"],
  ["a.yml", "equals:\n  *now: 1", "put the text in quotes"],
  ["a.yml", "equals:\n  *now : 1", "put the text in quotes"],
])("a broken %s is refused: %#", (filename, text, message) => {
  expect(() => read(filename, text)).toThrow(message);
});

test("the faults of a document from a file have their lines", () => {
  const [, second] = read("p.yml", `${yaml}---\n${yaml.replace("due:", "du:")}  - allow: no\n`);
  expect(authority.validate(second).messages()).toEqual([
    'p.yml:13: targets[0].conditions.less_than.du: unknown attribute "du"; did you mean "due"?',
    "p.yml:14: targets[1].actions: is required",
    "p.yml:14: targets[1].allow: must be true or false",
  ]);
  const [fromJson] = read("p.json", json.replace('"read"', '"raed"'));
  expect(authority.validate(fromJson).reasons[0].params).toMatchObject({ file: "p.json", line: 7 });
  expect(() => authority.compile(fromJson)).toThrow("p.json:7: targets[0].actions[0]");
});

test("a path given for the content is named as the mistake", () => {
  expect(() => readPolicies("policies/posts.yml")).toThrow("the file's content, not its path");
});
