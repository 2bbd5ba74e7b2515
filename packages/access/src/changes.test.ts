import { DefinitionError } from "@bylaw/core";
import { describe, expect, test, vi } from "vitest";
import { access, createGate } from "./index";

class Row {
  status = "draft";
}
const of = (policy) => createGate({ policies: [policy] }).for({});
const rows = access("Row", { class: Row });
const row = new Row();
const paths = ({ reasons }) => reasons.map(({ key, path }) => [key, ...path].join(" "));

describe.each([
  ["at once", (answer) => answer],
  ["later", async (answer) => answer],
])("a rule that answers %s", (_, give) => {
  test("sees the changes beside the stored record, and runs once", async () => {
    const rule = vi.fn(({ record, changes }) => give(record.status === "draft" && changes?.status === "sent"));
    const me = of(rows.rule("edit", rule));
    expect(await me.canAsync("edit", row, { changes: { status: "sent", note: "x" } })).toBe(true);
    expect(rule).toHaveBeenCalledOnce();
    const refused = await me.explainAsync("edit", "Row", row, { changes: { status: "paid", note: "x" } });
    expect(paths(refused)).toEqual(["access.denied"]);
  });

  test("keeps a field out of the changes, and each refused one is a path", async () => {
    const policy = rows.rule("write", ({ field }) => give(!field?.startsWith("pay")), { reason: "secret" });
    const me = of(policy.rule("edit", ({ can }) => can("write")));
    const changes = { title: "x", pay: 1, "pay.bonus": 2, payDay: undefined };
    for (const action of ["write", "edit"]) {
      expect(paths(await me.explainAsync(action, row, { changes }))).toEqual(["secret pay", "secret pay bonus"]);
      expect(await me.canAsync(action, row, { changes: { title: "x", pay: undefined } })).toBe(true);
    }
  });

  test("may ask about other changes, and about the record without any", async () => {
    const policy = rows
      .rule("edit", ({ changes }) => give(changes?.status !== "paid"))
      .rule("send", ({ can, record }) => can("edit", record, { changes: { status: "sent" } }))
      .rule("either", ({ can, record }) => can("edit", record) && can("edit", record, { changes: { status: "paid" } }));
    expect(await of(policy).capabilitiesAsync(row)).toEqual({ edit: true, send: true, either: false });
  });
});

test("empty changes are none", () => {
  const me = of(rows.rule("edit", ({ changes, field }) => changes === undefined && field === undefined));
  expect([{}, { a: undefined }, { a: null }].map((changes) => me.can("edit", row, { changes }))).toEqual([
    true,
    true,
    false,
  ]);
});

describe("no slip asks a wider question", () => {
  const me = of(rows.rule("read", ({ field }) => field !== "pay"));

  test.each([
    ["a field in the record's place", () => me.can("read", "Row", { field: "pay" })],
    ["changes in the record's place", () => me.can("read", Row, { changes: { pay: 1 } })],
    ["the same, with the action bound", () => me.at("read").authorize("Row", { field: "pay" })],
    ["the same, for capabilities", () => me.capabilities("Row", { field: "pay" })],
    ["changes without their name", () => me.can("read", row, { pay: 1 })],
    ["a field beside changes", () => me.can("read", row, { field: "a", changes: { pay: 1 } })],
    ["options twice", () => me.can("read", row, { field: "a" }, { changes: { pay: 1 } })],
    ["changes that list no keys", () => me.can("read", row, { changes: new Map([["pay", 1]]) })],
  ])("%s throws", (_, ask) => expect(ask).toThrow(DefinitionError));

  test("capabilities heeds its options", () => {
    expect(me.capabilities("Row", row, { field: "pay" })).toEqual({ read: false });
  });

  test("a record may have a member named field", () => {
    expect([me.can("read", "Row", { id: 1, field: "pay" }), me.can("read", "Row", { field: "pay" }, {})]).toEqual([
      true,
      true,
    ]);
  });
});

test("denyWith is the older name of reason", () => {
  const whyNot = (options) => of(rows.rule("edit", () => false, options)).whyCant("edit", row);
  expect([whyNot({ reason: "shut" }), whyNot({ denyWith: "shut" })]).toEqual(["shut", "shut"]);
  expect(() => whyNot({ reason: "shut", denyWith: "closed" })).toThrow("Give one");
});
