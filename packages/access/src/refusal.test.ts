import { createAuthority } from "@bylaw/holders";
import { expect, test } from "vitest";
import { access, createGate } from "./index";

const authority = createAuthority({
  subjects: { Recipe: { actions: ["edit"], attributes: { cookId: "id", status: "string" } } },
});
const cooks = {
  name: "cooks",
  context: "Recipe",
  targets: [
    { actions: ["edit"], conditions: { equals: { cookId: "*holder" } } },
    { actions: ["edit"], allow: false, reason: "recipe.printed", conditions: { equals: { status: "printed" } } },
  ],
};
const stored = authority.for({ id: 1, policies: [cooks] });

const recipes = access("Recipe")
  .rule("edit", ({ agent, record }) => agent.stored.explain("edit", "Recipe", record))
  .rule("publish", ({ can }) => can("edit"))
  .rule("publish", ({ record }) => record.tasted, { reason: "not_tasted" })
  .rule("review", ({ can }) => !can("edit"));
const { can, explain, whyCant } = createGate({ policies: [recipes] }).for({ stored });

test("a holders decision allows, and the rules in code still apply", () => {
  const draft = { cookId: 1, status: "draft", tasted: false };
  expect([whyCant("edit", "Recipe", draft), whyCant("publish", "Recipe", draft)]).toEqual([null, "not_tasted"]);
});

test.each(["edit", "publish"])("%s keeps the reason that a stored target names", (action) => {
  const printed = { cookId: 1, status: "printed" };
  expect(whyCant(action, "Recipe", printed)).toBe("recipe.printed");
  expect(explain(action, "Recipe", printed).reasons).toEqual(stored.explain("edit", "Recipe", printed).reasons);
});

test("reasons that name policies and conditions are kept as causes", () => {
  const foreign = { cookId: 2, status: "draft" };
  const theirs = stored.explain("edit", "Recipe", foreign);
  const { reasons } = explain("edit", "Recipe", foreign);
  expect(theirs.messages().join()).toMatch(/cooks.*cookId/);
  expect(reasons.map(({ key, params, message }) => [key, params, message])).toEqual([
    ["access.denied", { action: "edit", subject: "Recipe" }, "not allowed to edit Recipe"],
  ]);
  expect(reasons[0].causes).toEqual(theirs.reasons);
  expect(explain("publish", "Recipe", foreign).messages()).toEqual(["not allowed to publish Recipe"]);
});

test("a holders decision that lacked its record cannot be negated into a grant", () => {
  expect([can("review", "Recipe"), can("review", "Recipe", { cookId: 2, status: "draft" })]).toEqual([false, true]);
});
