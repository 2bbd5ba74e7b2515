import { access, createGate } from "@bylaw/access";
import { describe, expect, test, vi } from "vitest";
import { decisionPoint, question, resource, user } from "../../test/decision-point";
import { i18n, permissionsOf } from "../../test/newsroom";

const point = decisionPoint({ i18n, maxEvaluations: 4 });
const asked = question("ada", "edit", "1");
const decisions = async (body) => (await point.ask("evaluations", body)).evaluations.map(({ decision }) => decision);

test.each([
  [{}, true],
  [{ subject: user("ben") }, false],
  [{ context: { time: "noon" }, later: { field: 1 }, action: { name: "edit", extra: 1 } }, true],
  [{ context: null, subject: user("ada", null) }, true],
  [{ resource: resource("1", { authorId: "ben" }) }, false],
  [{ subject: user("ben", { desk: "chief" }) }, true],
  [{ action: { name: "delete", properties: { hard: false } } }, true],
  [{ action: { name: "delete", properties: { hard: true } } }, false],
  [{ evaluations: [] }, true],
])("with %j the decision is %s, at both endpoints", async (changes, decision) => {
  expect(await point.ask("evaluation", { ...asked, ...changes })).toEqual({ decision });
  expect(await point.ask("evaluations", { ...asked, ...changes })).toEqual({ decision });
});

test.each([
  [{ subject: user("zed") }, "subject"],
  [{ subject: { type: "robot", id: "ada" } }, "subject"],
  [{ resource: resource("9") }, "resource"],
  [{ resource: { type: "__proto__", id: "1" } }, "type_or_action"],
  [{ subject: user("cy"), action: { name: "constructor" } }, "type_or_action"],
])("%j is unknown, and denied", async (changes, unknown) => {
  expect(await point.ask("evaluation", { ...asked, ...changes })).toEqual({ decision: false, context: { unknown } });
  expect(point.errors).toEqual([]);
});

test("a denial carries what a 403 would show", async () => {
  const { context } = await point.ask("evaluation", question("ada", "edit", "2"), {
    headers: { "accept-language": "fr" },
  });
  expect(context).toEqual({ reasons: [{ key: "story.locked", message: "article verrouillé", path: [] }] });
});

test.each([
  [{ subject: undefined }, "subject is required."],
  [{ action: undefined }, "action is required."],
  [{ resource: null }, "resource is required."],
  [{ subject: "ada" }, "subject must be an object."],
  [{ subject: { id: "ada" } }, "subject.type is required."],
  [{ resource: { type: "Story" } }, "resource.id is required."],
  [{ resource: resource(1) }, "resource.id must be a string."],
  [{ resource: resource("1", []) }, "resource.properties must be an object."],
  [{ action: {} }, "action.name is required."],
  [{ context: 1 }, "context must be an object."],
  [{ evaluations: {} }, "evaluations must be an array."],
  [{ evaluations: [{}, 1] }, "evaluations[1] must be an object."],
  [{ evaluations: [{}, {}, {}, {}, {}] }, "A batch holds at most 4 evaluations."],
  [{ options: { evaluations_semantic: "any" } }, "options.evaluations_semantic must be one of execute_all"],
])("%j is a bad request", async (changes, message) => {
  expect(await point.refusal("evaluations", { ...asked, ...changes })).toContain(`400 ${message}`);
});

test.each([
  [undefined, "131", [true, false, true]],
  ["execute_all", "3131", [false, true, false, true]],
  ["deny_on_first_deny", "131", [true, false]],
  ["deny_on_first_deny", "11", [true, true]],
  ["permit_on_first_permit", "313", [false, true]],
  ["permit_on_first_permit", "33", [false, false]],
])("%s over the stories %s", async (evaluations_semantic, ids, expected) => {
  const evaluations = [...ids].map((id) => ({ resource: resource(id) }));
  expect(await decisions({ ...asked, evaluations, options: { evaluations_semantic, other: 1 } })).toEqual(expected);
});

test("an entity replaces its default as a whole, and a faulty one fails alone", async () => {
  const evaluations = [{}, { subject: user("ben") }, { resource: { type: "Story" } }];
  expect(await point.ask("evaluations", { ...asked, subject: user("ben", { desk: "chief" }), evaluations })).toEqual({
    evaluations: [
      { decision: true },
      { decision: false },
      { decision: false, context: { error: { status: 400, message: "evaluations[2].resource.id is required." } } },
    ],
  });
});

test("an evaluation that lacks an entity fails alone", async () => {
  expect(await point.ask("evaluations", { ...asked, resource: undefined, evaluations: [asked, {}] })).toEqual({
    evaluations: [
      { decision: true },
      { decision: false, context: { error: { status: 400, message: "evaluations[1].resource is required." } } },
    ],
  });
});

test("a default without an id lends its type", async () => {
  const evaluations = [{ resource: { id: "1" } }, { resource: resource("3") }, {}];
  expect(await decisions({ ...asked, resource: { type: "Story" }, evaluations })).toEqual([true, false, false]);
});

describe("with the default record, and subjects that may fail to load", () => {
  const permissions = vi.fn(({ id }) => (id === "down" ? Promise.reject(new Error("secret")) : permissionsOf(id)));
  const own = decisionPoint({ permissions, record: undefined });
  const mine = { ...asked, resource: resource("7", { authorId: "ada", status: "draft" }) };

  test("a batch loads a subject once for each context", async () => {
    const evaluations = [{}, { subject: user("ada") }, { context: { n: 2 } }];
    const answer = await own.ask("evaluations", { ...mine, context: { n: 1 }, evaluations });
    expect(answer.evaluations).toEqual(Array(3).fill({ decision: true }));
    expect(permissions.mock.calls.map(([, { context }]) => context)).toEqual([{ n: 1 }, { n: 2 }]);
  });

  test("a failure is a 500 alone, and a denial in a batch", async () => {
    expect(await own.refusal("evaluation", question("down", "read", "1"))).toBe("500 Internal error.");
    expect(
      (await own.ask("evaluations", { ...mine, evaluations: [{ subject: user("down") }, {}] })).evaluations,
    ).toEqual([
      { decision: false, context: { error: { status: 500, message: "Internal error." } } },
      { decision: true },
    ]);
    expect(own.errors.map(({ message }) => message)).toEqual(["secret", "secret"]);
  });
});

describe("with async rules in code", () => {
  const notes = access("Note").rule("read", async ({ agent, record }) => record.id === agent.id);
  const own = decisionPoint({ permissions: createGate({ policies: [notes] }).for, record: undefined });
  const note = (id) => ({ ...question("ada", "read"), resource: { type: "Note", id, properties: { id: "ada" } } });

  test("they decide, and no property replaces the resource's id", async () => {
    expect((await own.ask("evaluation", note("ada"))).decision).toBe(true);
    expect((await own.ask("evaluation", note("ben"))).decision).toBe(false);
    expect((await own.ask("search/action", note("ada"))).results).toEqual([{ name: "read" }]);
  });
});
