import { expect, test } from "vitest";
import { allow, authority, deny, holding, invoices, own, paid } from "../../test/fixtures";
import { passes } from "../../test/model";
import { createAuthority } from "..";

test("a filter is plain data with the holder's values filled in and constants folded", () => {
  const user = holding(
    allow({ ...own, less_than: { due: "*now" }, includes: { "*holder.teamIds": 1 } }),
    deny(paid),
    allow({ in: { total: [] } }),
  );
  expect(user.filter("edit", "Invoice")).toStrictEqual({
    type: "all",
    of: [
      { type: "compare", key: "clerkId", kind: "id", comparator: "equals", value: "7", negated: false },
      {
        type: "compare",
        key: "due",
        kind: "date",
        comparator: "less_than",
        value: "2026-06-01T12:00:00.000Z",
        negated: false,
      },
      { type: "compare", key: "status", kind: "string", comparator: "equals", value: "paid", negated: true },
    ],
  });
  expect([holding(), holding(allow())].map((one) => one.filter("edit", "Invoice"))).toEqual([
    { type: "never" },
    { type: "always" },
  ]);
});

test("a number that JSON would lose is text", () => {
  const policies = [invoices(allow({ at_most: { total: "*holder.limit" } }))];
  const valueFor = (limit) => authority.for({ attributes: { limit }, policies }).filter("edit", "Invoice").value;
  expect([Infinity, 2n ** 60n, 5n].map(valueFor)).toEqual(["Infinity", "1152921504606846976", 5]);
});

test("a filter for a misspelt subject throws", () => {
  expect(() => holding().filter("edit", "Invoce")).toThrow('Did you mean "Invoice"?');
});

test("its size grows in line with the rules", () => {
  const policies = Array.from({ length: 60 }, (_, p) => ({
    ...invoices(
      ...Array.from({ length: 10 }, (_, t) =>
        allow({ equals: { total: p * 10 + t } }, { allow: t % 2 === 1, priority: t }),
      ),
    ),
    priority: p % 20,
  }));
  const comparisons = JSON.stringify(authority.for({ policies }).filter("edit", "Invoice")).match(/"compare"/g);
  expect(comparisons.length).toBeLessThanOrEqual(2 * 600);
});

test.each([
  [true, [allow(own), deny(paid)]],
  [true, [allow({ in: { status: ["paid", "open"] } }), deny(paid)]],
  [true, [allow({ divisible_by: { total: 2 } })]],
  [false, []],
  [false, [allow(own), deny()]],
  [false, [allow(own), deny(own)]],
  [false, [allow(paid), deny({ in: { status: ["paid", "open"] } })]],
  [false, [allow({ all: [paid, { equals: { status: "open" } }] })]],
  [false, [allow({ at_most: { total: "*holder.limit" } })]],
])("canSome is %s for %j", (expected, targets) => {
  expect(holding(...targets).canSome("edit", "Invoice")).toBe(expected);
});

test("canSome answers for priorities that allow and deny in turn, however many", () => {
  const targets = Array.from({ length: 20_000 }, (_, priority) => ({
    actions: ["read"],
    allow: priority % 2 === 0,
    priority,
    conditions: { equals: { size: priority } },
  }));
  const user = createAuthority({ subjects: { Box: { attributes: { size: "number" } } } }).for({
    policies: [{ name: "stairs", context: "Box", targets }],
  });
  expect(user.canSome("read", "Box")).toBe(true);
});

test("a filter over thousands of priorities stays shallow, survives JSON and agrees with the check", () => {
  const targets = Array.from({ length: 4000 }, (_, priority) =>
    allow(
      { at_most: { total: 4000 - priority }, not_equals: { status: `s${priority % 3}` } },
      { allow: priority % 2 === 0, priority },
    ),
  );
  const user = holding(...targets);
  const text = JSON.stringify(user.filter("edit", "Invoice"));
  const filter = JSON.parse(text);
  const depthOf = ({ of = [] }) => 1 + Math.max(0, ...of.map(depthOf));
  expect(depthOf(filter)).toBeLessThan(130);
  expect(text.match(/"compare"/g).length).toBeLessThanOrEqual(2 * 8000);

  const rows = Array.from({ length: 120 }, (_, i) => ({
    total: i * 35,
    status: ["s0", "s1", "s2", undefined][(i % 7) % 4],
  }));
  const expected = rows.map((row) => user.can("edit", "Invoice", row));
  expect(rows.map((row) => passes(filter, row))).toEqual(expected);
  expect(new Set(expected).size).toBe(2);
});
