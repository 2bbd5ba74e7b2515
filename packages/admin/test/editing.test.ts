import { createAuthority } from "@bylaw/holders";
import { readPolicies } from "@bylaw/holders/files";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readGroup, writeGroup } from "../client/editor/conditions";
import { merge } from "../client/editor/merge";
import { cellOf, stepsFor } from "../client/pages/grid-model";
import { yamlOf } from "../src/calls/yaml";
import { LANGUAGES, textsIn } from "../src/texts";

const SEEDED = { seed: 21, numRuns: 300 };
const read = (text) => readPolicies(text, { filename: "p.yml" })[0];

describe("the builder's tree", () => {
  const authority = createAuthority({
    subjects: {
      Node: {
        actions: ["see", "own"],
        attributes: { a: "number", b: "number", 7: "number" },
        relations: { kids: { many: "Node" } },
      },
    },
  });
  const pairs = fc.dictionary(fc.constantFrom("a", "b", "7"), fc.nat(1), { minKeys: 1, noNullPrototype: true });
  const { conditions } = fc.letrec((tie) => {
    const inner = fc.oneof({ maxDepth: 3 }, fc.record({ equals: pairs }, { noNullPrototype: true }), tie("conditions"));
    const [list, through] = [fc.array(inner, { maxLength: 2 }), inner.map((kids) => ({ kids }))];
    const words = {
      equals: pairs,
      at_least: pairs,
      can: fc.constant("own"),
      all: list,
      any: list,
      not: inner,
      some: through,
      none: through,
    };
    const entry = fc.oneof(...Object.entries(words).map(([word, value]) => value.map((one) => [word, one])));
    return { conditions: fc.array(entry, { maxLength: 3 }).map(Object.fromEntries) };
  });
  const values = [0, 1, undefined];
  const flat = values.flatMap((a) => values.flatMap((b) => values.map((c) => ({ a, b, 7: c, kids: [] }))));
  const records = flat.map((record, i) => ({ ...record, kids: flat.slice(i % 7, (i % 7) + (i % 3)) }));
  const answers = (given) =>
    [given, { not: given }].map((one) => {
      const targets = [
        { actions: ["see"], conditions: one },
        { actions: ["own"], conditions: { equals: { a: 1 } } },
      ];
      const user = authority.for({ policies: [{ name: "p", context: "Node", targets }] });
      return records.map((record) => user.can("see", "Node", record));
    });
  const shape = (group) => JSON.stringify(group, (key, value) => (key === "path" ? undefined : value));

  test("is written with the meaning that was read, and reads back as it was", () => {
    const property = fc.property(conditions, (given) => {
      const tree = readGroup(given, [], []);
      const written = writeGroup(tree);
      expect(answers(written)).toEqual(answers(given));
      expect(shape(readGroup(written, [], []))).toBe(shape(tree));
    });
    fc.assert(property, SEEDED);
  });

  test("keeps two conditions on one key, and writes others as one map", () => {
    const equals = (key, value) => ({ type: "compare", comparator: "equals", key, value });
    const written = (...items) => writeGroup({ mode: "all", items });
    expect(written(equals("a", 1), equals("b", 2))).toEqual({ equals: { a: 1, b: 2 } });
    expect(written(equals("a", 1), equals("a", 2))).toEqual({ all: [{ equals: { a: 1 } }, { equals: { a: 2 } }] });
  });
});

describe("the YAML", () => {
  test("reads back as the document, whatever its values", () => {
    const awkward = fc.constantFrom(
      "007",
      "*holder",
      "+44",
      "1e3",
      "null",
      "no",
      "2026-01-01",
      "a: b",
      "\u00a0x",
      "<<",
      "",
      1e21,
      0.1,
      "9007199254740993",
    );
    const value = fc.oneof(awkward, fc.string({ unit: "grapheme" }), fc.integer(), fc.boolean(), fc.constant(null));
    const property = fc.property(fc.array(value), value, (list, one) => {
      const document = {
        name: "p",
        targets: [{ actions: ["*"], conditions: { in: { a: list }, equals: { [`${one}`]: one } } }],
      };
      expect(read(yamlOf(document))).toEqual(document);
      expect(read(yamlOf(document, "name: &n p\ntargets: [{ actions: [*n] }]"))).toEqual(document);
    });
    fc.assert(property, { ...SEEDED, numRuns: 80 });
  });

  test("keeps comments and layout through an edit in the form", () => {
    const text =
      "# Ours\nname: p\ntargets:\n  - actions: [drop]\n  # Everyone\n  - {actions: [read]}\n  - actions: [edit] # Careful\n";
    const [, reading] = read(text).targets;
    const edited = { name: "p", targets: [reading, { actions: ["edit", "close"], allow: false }] };
    expect(yamlOf(edited, text)).toBe(
      "# Ours\nname: p\ntargets:\n  # Everyone\n  - {actions: [read]}\n  - actions: [edit, close] # Careful\n    allow: false\n",
    );
  });
});

test("two edits of one policy are combined, and a clash is told", () => {
  const policy = (actions, more = {}) => ({
    name: "p",
    ...more,
    targets: [...actions].map((one) => ({ actions: [one] })),
  });
  expect(merge(policy("abc"), policy("abcm", { priority: 1 }), policy("act", { description: "T" }))).toEqual({
    document: policy("acmt", { priority: 1, description: "T" }),
    clashes: false,
  });
  expect(merge(policy("a"), policy("m"), policy("t"))).toEqual({ document: policy("mt"), clashes: true });
  expect(merge(policy("a"), policy("ax"), policy("ax")).document).toEqual(policy("ax"));
});

test("the grid edits only the plain rules of its own policy, and shows the rest", () => {
  const subject = { name: "Post", actions: ["read", "edit", "drop"], aliases: { write: ["edit", "drop"] } };
  const kept = { actions: ["write"], conditions: { equals: { a: 1 } } };
  const own = { name: "r-Post", context: "Post", targets: [kept, { actions: ["read"] }] };
  const other = { name: "locks", context: "*", targets: [{ actions: ["d*p"], allow: false }] };
  const role = {
    gridPolicies: [["Post", "r-Post"]],
    policies: [
      { document: own, revision: 4 },
      { document: other, revision: 1 },
    ],
  };
  expect(cellOf(role, subject, "drop")).toEqual({
    isTicked: false,
    others: [
      { policy: "r-Post", says: "allows_some" },
      { policy: "locks", says: "denies" },
    ],
  });
  expect(
    stepsFor(
      role,
      "r",
      [subject],
      [
        ["Post", "read", false],
        ["Post", "edit", true],
      ],
    ),
  ).toEqual([{ type: "save", document: { ...own, targets: [kept, { actions: ["edit"] }] }, revision: 4 }]);
  expect(stepsFor(role, "r", [subject], [["Post", "read", true]])).toEqual([]);
});

test.each(LANGUAGES)("each text in %s has the parameters of the English", (language) => {
  const parameters = (texts) =>
    Object.entries(texts).map(([key, text]) => [key, text.split("|").map((form) => form.match(/\{\w+\}/g)?.sort())]);
  expect(parameters(textsIn(language))).toEqual(parameters(textsIn("en")));
});
