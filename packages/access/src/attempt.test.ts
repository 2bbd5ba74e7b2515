import { DefinitionError, LimitError } from "@bylaw/core";
import { describe, expect, test, vi } from "vitest";
import { access, createGate } from "./index";

const of = (...policies) => createGate({ policies }).for({ id: 1 });

describe("consulting", () => {
  const recipes = access("Recipe")
    .rule("share", ({ agent, record }) => record.cookId === agent.id, { reason: "not_the_cook" })
    .rule("moderate", () => false)
    .rule("withdraw", ({ can }) => can("share"))
    .rule("withdraw", ({ record }) => record.ageInHours < 2, { reason: "too_old" })
    .rule("hide", ({ can }) => can("moderate") || can("share"))
    .rule("print", ({ can }) => can("share"), { reason: "private" });
  const photos = access("Photo").rule("crop", ({ can, record }) => can("share", "Recipe", record.recipe));
  const { explain, whyCant, can } = of(recipes, photos);

  test("another action's named reason is kept", () => {
    expect(can("share", "Recipe", { cookId: 1, ageInHours: 5 })).toBe(true);
    expect(whyCant("withdraw", "Recipe", { cookId: 1, ageInHours: 5 })).toBe("too_old");
    expect(whyCant("withdraw", "Recipe", { cookId: 2, ageInHours: 5 })).toBe("not_the_cook");
    expect(whyCant("crop", "Photo", { recipe: { cookId: 2 } })).toBe("not_the_cook");
    expect(can("crop", "Photo", { recipe: { cookId: 1 } })).toBe(true);
  });

  test("general denials, and those under reason, become causes", () => {
    expect(explain("hide", "Recipe", { cookId: 2 }).reasons).toMatchObject([
      { params: { action: "hide" }, causes: [{ params: { action: "moderate" } }, { key: "not_the_cook" }] },
    ]);
    expect(explain("print", "Recipe", {}).reasons).toMatchObject([
      { key: "private", causes: [{ key: "not_the_cook" }] },
    ]);
    expect(explain("hide", "Recipe", { cookId: 1 }).reasons).toEqual([]);
  });

  test("an action that lacked its record cannot be negated into a grant", async () => {
    const drafts = access("Draft")
      .rule("frozen", ({ record }) => record.frozen)
      .rule("stuck", ({ can }) => can("frozen"))
      .rule("edit", ({ can }) => !can("frozen"))
      .rule("move", async ({ canAsync }) => !(await canAsync("stuck")));
    const { can, canAsync } = of(drafts);
    expect([can("edit", "Draft"), await canAsync("move", "Draft")]).toEqual([false, false]);
    const thawed = { frozen: false };
    expect([can("edit", "Draft", thawed), await canAsync("move", "Draft", thawed)]).toEqual([true, true]);
  });

  test("a circle is named, and a chain has a limit", () => {
    const circle = access("Knot")
      .rule("a", ({ can }) => can("b"))
      .rule("b", ({ can }) => can("a"));
    expect(() => of(circle).can("a", "Knot")).toThrow("Knot.a → Knot.b → Knot.a");

    const folders = access("Folder").rule("read", ({ record, can }) => !record.up || can("read", "Folder", record.up));
    const chain = (length) => Array.from({ length }).reduce((up) => ({ up }), undefined);
    expect(of(folders).can("read", "Folder", chain(100))).toBe(true);
    expect(() => of(folders).can("read", "Folder", chain(101))).toThrow(LimitError);
  });
});

describe("waiting", () => {
  const base = access("Vault")
    .rule("enter", async ({ record }) => record.open, { reason: "shut" })
    .rule("audit", async () => true);

  test("the sync forms refuse a promise from a rule or a role", async () => {
    const slowRole = access("Vault")
      .role(async () => "clerk")
      .rule("enter", ({ role }) => role === "clerk");
    const rejecting = access("Vault").rule("enter", () => Promise.reject(new Error("offline")));
    for (const policy of [base, slowRole, rejecting]) {
      expect(() => of(policy).can("enter", "Vault", { open: true })).toThrow(DefinitionError);
      expect(() => of(policy).capabilities("Vault", {})).toThrow(/returned a promise: ask with canAsync/);
    }
    expect(await of(slowRole).canAsync("enter", "Vault")).toBe(true);
    await expect(of(rejecting).canAsync("enter", "Vault")).rejects.toThrow("offline");
  });

  test("rules still run in order", async () => {
    const { whyCantAsync } = of(base.rule("enter", () => false, { reason: "second" }));
    expect(await whyCantAsync("enter", "Vault", { open: false })).toBe("shut");
    expect(await whyCantAsync("enter", "Vault", { open: true })).toBe("second");
  });

  test.each([
    [({ can }) => can("enter"), true, false],
    [({ can }) => can("enter") && can("audit"), true, false],
    [({ can }) => can("enter") || can("audit"), true, true],
    [({ can }) => !can("enter"), false, true],
    [async ({ can }) => (await can("enter")) && true, true, false],
    [async ({ canAsync }) => canAsync("enter"), true, false],
    [
      ({ can }) => {
        try {
          return can("enter");
        } catch {
          return true;
        }
      },
      true,
      false,
    ],
  ])("can is a real boolean when the other action waits: %s", async (rule, whenOpen, whenShut) => {
    const { canAsync } = of(base.rule("take", rule));
    const answers = await Promise.all([true, false].map((open) => canAsync("take", "Vault", { open })));
    expect(answers).toEqual([whenOpen, whenShut]);
  });

  test("the consulted rule runs once, and its reason is kept", async () => {
    const slow = vi.fn(async () => false);
    const policy = access("Vault")
      .rule("enter", slow, { reason: "shut" })
      .rule("take", ({ can }) => can("enter"));
    expect(await of(policy).whyCantAsync("take", "Vault")).toBe("shut");
    expect(slow).toHaveBeenCalledOnce();
  });

  test("a record made afresh in the rule needs canAsync", async () => {
    const policy = base
      .rule("take", ({ can }) => can("enter", "Vault", { open: true }))
      .rule("count", ({ canAsync }) => canAsync("enter", "Vault", { open: true }));
    await expect(of(policy).canAsync("take", "Vault")).rejects.toThrow(/use await canAsync/);
    expect(await of(policy).canAsync("count", "Vault")).toBe(true);
  });

  test("a circle through waiting rules rejects", async () => {
    const circle = access("Knot")
      .rule("a", async ({ canAsync }) => canAsync("b"))
      .rule("b", ({ can }) => can("a"));
    await expect(of(circle).canAsync("a", "Knot")).rejects.toThrow("Knot.a → Knot.b → Knot.a");
  });
});
