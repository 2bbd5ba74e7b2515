import { DefinitionError } from "@bylaw/core";
import { describe, expect, test } from "vitest";
import { follower, numericality, policy, presence } from "./index";

const named = policy("named").validates("name", presence());

describe.each([
  ["a validation", (options) => policy("p").validates("name", presence(), options)],
  ["a rule", (options) => policy("p").rule("unnamed", ({ name }) => name !== "", options)],
  ["a followed policy", (options) => follower("f").follow(named, options)],
  ["a followed group", (options) => follower("f").followAll({ named }, options)],
  ["a nested policy", (options) => follower("f").follow(policy("p").validates("name", presence(), options))],
])("%s", (_, make) => {
  test("is in the context all when none is given", () => {
    const contexts = [undefined, [], "all", "other"];
    const runs = (options) => contexts.map((context) => !make(options).holds({ name: "" }, { context }));
    expect(runs({ only: "all" })).toEqual([true, true, true, false]);
    expect(runs({ except: "all" })).toEqual([false, false, false, true]);
  });

  test.each([[(post) => post.live], ["live"], [["live", "live"]]])("follows if and unless (%#)", (live) => {
    const runs = (options) => [true, 1, false, null].map((value) => !make(options).holds({ name: "", live: value }));
    expect(runs({ if: live })).toEqual([true, true, false, false]);
    expect(runs({ unless: live })).toEqual([false, false, true, true]);
  });

  test("waits for a condition only in the async form", async () => {
    const rule = make({ unless: async () => false });
    expect(await rule.holdsAsync({ name: "" })).toBe(false);
    expect(() => rule.holds({ name: "" })).toThrow(DefinitionError);
  });

  test("is not switched off by a slip", () => {
    expect(() => make({ if: "lvie" }).holds({ name: "", live: true })).toThrow('Did you mean "live"?');
    for (const slip of [null, false, {}, [undefined]]) expect(() => make({ if: slip })).toThrow(DefinitionError);
    expect(make({ if: undefined }).holds({ name: "" })).toBe(false);
  });
});

test("all needs no place among the declared contexts", () => {
  const rules = policy("p", { contexts: ["draft"] }).validates("name", presence(), { only: "all" });
  expect([rules.holds({}), rules.holds({}, { context: "draft" })]).toEqual([false, true]);
});

test("a condition sees what was derived before it", () => {
  const order = policy("order")
    .validates("price", numericality())
    .derive("total", ({ price }) => price * 2)
    .validates("approver", presence(), { if: ({ total }) => total.valueOf() > 100 });
  expect([60, 40, "x"].map((price) => order({ price }).messages())).toEqual([
    ["approver must be present"],
    [],
    ["price must be a number"],
  ]);
});
