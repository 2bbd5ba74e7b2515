import { DefinitionError, DeniedError, reason, Verdict } from "@bylaw/core";
import { Article, permissionsContract } from "@bylaw/test-kit/permissions";
import { describe, expect, test, vi } from "vitest";
import { access, createGate } from "./index";

const articles = access("Article", { class: Article })
  .rule("read", () => true)
  .rule("edit", ({ agent, record }) => record.authorId === agent.id)
  .rule("edit", ({ record }) => !record.locked, { denyWith: "article.locked" })
  .rule("delete", () => false);
permissionsContract("a gate", (id) => createGate({ policies: [articles] }).for({ id }));

class Garden {
  constructor(members, beds = 0) {
    Object.assign(this, { members, beds });
  }
}

const ida = { id: "ida" };
const of = (policy, agent = ida) => createGate({ policies: [policy] }).for(agent);
const gardens = access("Garden", { class: Garden })
  .role((agent, garden) => garden?.members[agent.id])
  .rule("index", ({ agent }) => agent.id !== undefined)
  .rule("show", ({ role }) => role === "keeper" || role === "helper")
  .rule("edit", ({ role }) => role === "keeper")
  .alias("update", "edit")
  .rule("close", ({ role }) => role === "keeper", { denyWith: "not_the_keeper" })
  .rule("close", ({ record }) => record.beds === 0, { denyWith: "beds_in_use" });
const [hers, visited, planted] = [
  new Garden({ ida: "keeper" }),
  new Garden({ ida: "helper" }, 2),
  new Garden({ ida: "keeper" }, 3),
];

describe("roles", () => {
  test("one agent has a different role for each record", () => {
    const { capabilities } = of(gardens);
    expect(capabilities(hers)).toEqual({ index: true, show: true, edit: true, update: true, close: true });
    expect(capabilities(visited)).toEqual({ index: true, show: true, edit: false, update: false, close: false });
    expect(capabilities(new Garden({})).show).toBe(false);
  });

  test("the role is found once per decision, and afresh for the next", async () => {
    const find = vi.fn((agent) => agent.rank);
    const agent = { rank: "keeper" };
    const policy = access("Shed")
      .role(find)
      .rule("open", ({ role }) => role === "keeper")
      .rule("clear", ({ can }) => can("open"))
      .rule("clear", ({ role }) => role === "keeper");
    const permissions = of(policy, agent);
    expect(permissions.can("clear", "Shed", {})).toBe(true);
    expect(permissions.capabilities("Shed", {})).toEqual({ open: true, clear: true });
    agent.rank = "helper";
    expect(await permissions.capabilitiesAsync("Shed")).toEqual({ open: false, clear: false });
    expect(find).toHaveBeenCalledTimes(3);
  });

  test("an agent may edit only its own account", () => {
    const accounts = access("Account")
      .rule("edit", ({ agent, record }) => agent === record)
      .alias("update", "edit");
    expect([ida, { id: "jon" }].map((account) => of(accounts).can("update", "Account", account))).toEqual([
      true,
      false,
    ]);
  });
});

describe("rules", () => {
  test("whyCant gives the key of the first that fails", async () => {
    const { whyCant, whyCantAsync, authorize } = of(gardens);
    expect([hers, visited, planted].map((garden) => whyCant("close", garden))).toEqual([
      null,
      "not_the_keeper",
      "beds_in_use",
    ]);
    expect(await whyCantAsync("edit", visited)).toBe("access.denied");
    expect(() => authorize("close", planted)).toThrow("not allowed to close Garden (beds_in_use)");
  });

  test("none runs after one has failed", () => {
    const later = vi.fn(() => true);
    expect(of(gardens.rule("edit", later)).can("edit", visited)).toBe(false);
    expect(later).not.toHaveBeenCalled();
  });

  test.each(["false", "true", 1, {}, { ok: true, reasons: [] }, [], new Boolean(true)])(
    "%o does not allow",
    async (value) => {
      const permissions = of(
        access("Shed")
          .rule("open", () => value)
          .rule("wait", async () => value),
      );
      expect(permissions.explain("open", "Shed").reasons).toMatchObject([
        { key: "access.denied", causes: [{ key: "access.not_boolean", params: { type: typeof value } }] },
      ]);
      expect(await permissions.canAsync("wait", "Shed")).toBe(false);
    },
  );

  test("a verdict gives its reasons, which denyWith keeps as causes", () => {
    const frost = () => Verdict.fail(reason("frost"));
    const policy = access("Bed").rule("sow", frost).rule("dig", frost, { denyWith: "wait" }).rule("rake", Verdict.pass);
    const { explain, can } = of(policy);
    expect(explain("sow", "Bed")).toMatchObject({ denied: true, reasons: [{ key: "frost" }] });
    expect(explain("dig", "Bed").reasons).toMatchObject([{ key: "wait", causes: [{ key: "frost" }] }]);
    expect(can("rake", "Bed")).toBe(true);
  });

  test("an alias has its target's later rules too, and rules of its own", () => {
    const policy = gardens
      .alias("patch", "update")
      .rule("edit", ({ record }) => record.beds === 0, { denyWith: "planted" })
      .rule("patch", () => false, { denyWith: "no_patching" });
    const { whyCant } = of(policy);
    expect([whyCant("patch", planted), whyCant("patch", hers), whyCant("update", hers)]).toEqual([
      "planted",
      "no_patching",
      null,
    ]);
    expect(of(gardens).can("update", planted)).toBe(true);
  });

  test("a rule for several actions cannot be dodged through an alias", () => {
    const policy = access("Shed")
      .rule(["open", "burn"], ({ action }) => action !== "burn")
      .alias("torch", "burn");
    expect(of(policy).capabilities("Shed")).toEqual({ open: true, burn: false, torch: false });
  });

  test("a rule sees the field, also through can", () => {
    const policy = gardens.rule("edit", ({ field }) => field !== "members").rule("rename", ({ can }) => can("edit"));
    const { can } = of(policy);
    expect(can("edit", hers, { field: "beds" })).toBe(true);
    expect(can("edit", hers, undefined, { field: "members" })).toBe(false);
    expect(can("rename", "Garden", hers, { field: "members" })).toBe(false);
    expect(() => can("edit", hers, { feild: "members" })).toThrow(DefinitionError);
  });

  test("the names of Object's members are ordinary names", () => {
    const policy = access("constructor")
      .rule("__proto__", () => true)
      .rule("toString", () => false);
    expect(Object.entries(of(policy).capabilities("constructor"))).toEqual([
      ["__proto__", true],
      ["toString", false],
    ]);
    expect(() => of(policy).can("valueOf", "constructor")).toThrow(DefinitionError);
  });
});

describe("without a record", () => {
  test("the subject is a name or a class", () => {
    expect([of(gardens).can("index", "Garden"), of(gardens).can("index", Garden)]).toEqual([true, true]);
    expect(of(gardens).can("edit", "Garden", null)).toBe(false);
  });

  test("a rule that reaches into the record denies, and one that needs none goes on", async () => {
    const policy = access("Shed")
      .rule("open", ({ agent, record }) => agent.admin || !record.locked)
      .rule("wait", async ({ record: { locked } }) => !locked);
    expect(of(policy).explain("open", "Shed").reasons[0].causes[0].key).toBe("access.record_needed");
    expect(await of(policy).canAsync("wait", "Shed")).toBe(false);
    expect(of(policy, { admin: true }).can("open", "Shed")).toBe(true);
  });

  test("other faults surface", () => {
    const policy = access("Shed")
      .rule("open", ({ agent }) => agent.team.open)
      .rule("shut", ({ agent, record }) => agent.shuts(record))
      .rule("lock", ({ record }) => record.door.locked);
    expect(() => of(policy).can("open", "Shed")).toThrow(TypeError);
    expect(() => of(policy).can("shut", "Shed")).toThrow(TypeError);
    expect(() => of(policy).can("lock", "Shed", {})).toThrow(TypeError);
  });
});

test("at binds the current action", async () => {
  const { authorize, can, whyCant, whyCantAsync } = of(gardens).at("close");
  expect(authorize(hers)).toBe(hers);
  expect(() => authorize(visited)).toThrow(DeniedError);
  expect([can(planted), whyCant(planted), await whyCantAsync(hers)]).toEqual([false, "beds_in_use", null]);
  expect(of(gardens).at("index").can("Garden")).toBe(true);
});

describe("finding the policy", () => {
  class Orchard extends Garden {}
  class PearOrchard extends Orchard {}
  const orchards = access("Orchard", { class: Orchard }).rule("edit", () => false, { denyWith: "orchard" });
  const fallback = access("Anything").rule("edit", ({ subject }) => subject === "Fence", { denyWith: "by_default" });

  test.each([[[gardens, orchards]], [[orchards, gardens]]])("the nearest class wins in any order", (policies) => {
    const { whyCant } = createGate({ policies, fallback }).for(ida);
    expect([whyCant("edit", new PearOrchard({})), whyCant("edit", hers)]).toEqual(["orchard", null]);
  });

  test("the fallback takes what has no policy, but not another policy's unknown action", () => {
    const { whyCant, can } = createGate({ policies: [articles.rule("x", () => true), access("Shed")], fallback }).for(
      ida,
    );
    expect([whyCant("edit", new Date()), whyCant("edit", "Well"), whyCant("edit", "Fence")]).toEqual([
      "by_default",
      "by_default",
      null,
    ]);
    expect(() => can("edit", "Shed")).toThrow('"edit" is not an action of Shed');
  });

  test.each([
    [[new Date()], /No policy is for an instance of Date/],
    [[{ ...hers }], /No policy is for a plain object/],
    [[undefined], /not undefined/],
    [["Garden", 7], /not a number/],
    [["Garden", Promise.resolve(hers)], /promise/],
    [[Promise.resolve(hers)], /promise/],
  ])("a faulty question throws: %o", (question, message) => {
    expect(() => of(gardens).can("index", ...question)).toThrow(message);
  });
});

test.each([
  [() => access(""), /subject's name/],
  [() => access("Shed", { klass: Garden }), /Did you mean "class"/],
  [() => access("Shed", { class: undefined }), /must be a class/],
  [() => gardens.rule("edit", true), /rule for "edit" must be a function/],
  [() => gardens.rule([], () => true), /action's name/],
  [() => gardens.rule("edit", () => true, { deny_with: "x" }), /Did you mean "denyWith"/],
  [() => gardens.rule("edit", () => true, "x"), /expected \{ reason, denyWith \}/],
  [() => gardens.alias("change", "edti"), /Did you mean "edit"/],
  [() => gardens.alias("edit", "show"), /"edit" is an action already/],
  [() => gardens.role(() => "keeper"), /has a role already/],
  [() => createGate(), /takes \{ policies/],
  [() => createGate({ policies: [gardens, undefined] }), /policies\[1\]/],
  [() => createGate({ policies: [gardens, gardens] }), /two policies are for the subject "Garden"/],
  [() => createGate({ policies: [gardens, access("Plot", { class: Garden })] }), /"Garden" and "Plot"/],
  [() => createGate({ policies: [], falback: gardens }), /Did you mean "fallback"/],
  [() => of(gardens, Promise.resolve(ida)), /agent is a promise/],
])("a faulty definition throws at once: %s", (define, message) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});
