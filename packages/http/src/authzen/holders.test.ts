import { DefinitionError } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { post } from "../../test/contract/own";
import { decisionPoint, user } from "../../test/decision-point";
import { authzen } from "./index";

const onDecision = vi.fn();
const authority = createAuthority({
  onDecision,
  permissions: ["reports", "billing"],
  subjects: {
    Project: { actions: ["read"], attributes: { id: "id", orgId: "id" } },
    Issue: {
      actions: ["read", "edit"],
      attributes: { id: "id", orgId: "id", projectId: "id" },
      relations: { project: { one: "Project", on: { projectId: "id" } } },
      scopes: { org: "orgId" },
    },
  },
});
const policy = (context, actions, conditions) => ({ name: "secret", context, targets: [{ actions, conditions }] });
const admins = { policies: [policy("Issue", ["read", "edit"])] };
const issues = [5, 6, 5, 7].map((orgId, index) => ({ id: String(index), orgId, projectId: index }));

// Stands in for a database, in which the projects with an even id are open.
const lookUp = vi.fn(async ({ probes }) => probes.map(({ records }) => records.map((one) => one.projectId % 2 === 0)));
const openProjects = policy("Issue", ["read"], { some: { project: { equals: { orgId: 1 } } } });
beforeEach(() => void lookUp.mockClear());

const holders = {
  scoped: () => authority.for({ aggregates: [{ ...admins, within: { org: 5 } }] }),
  visiting: () =>
    authority.for({
      aggregates: [
        { ...admins, within: { org: 5 }, until: new Date(Date.now() - 1) },
        { ...admins, within: { org: 6 }, until: new Date(Date.now() + 3_600_000) },
      ],
    }),
  token: () => holders.scoped().limitedTo({ policies: [policy("Issue", ["read"])] }),
  related: () => authority.for({ policies: [openProjects] }).using({ lookUp }),
  analyst: () => authority.for({ policies: [policy(null, ["view"], { equals: { "*target_name": "reports" } })] }),
};

const point = decisionPoint({
  permissions: ({ id }) => holders[id](),
  record: ({ type, id }) => (type === "billing" ? {} : issues.find((issue) => issue.id === id)),
  searchResources: () => issues,
  searchSubjects: () => Object.keys(holders),
});
const about = (who, name, id, type = "Issue") => ({ subject: user(who), action: { name }, resource: { type, id } });
const found = async (kind, body) => (await point.ask(`search/${kind}`, body)).results.map(({ id, name }) => id ?? name);

test.each([
  ["scoped", "edit", ["0", "2"]],
  ["visiting", "edit", ["1"]],
  ["token", "read", ["0", "2"]],
  ["token", "edit", []],
  ["related", "read", ["0", "2"]],
])("%s may %s the issues %j, at every endpoint", async (who, action, ids) => {
  expect(await found("resource", about(who, action))).toEqual(ids);
  for (const { id } of issues) {
    const allowed = ids.includes(id);
    expect(await point.ask("evaluation", about(who, action, id))).toEqual({ decision: allowed });
    expect((await found("action", about(who, action, id))).includes(action)).toBe(allowed);
    expect((await found("subject", about(who, action, id))).includes(who)).toBe(allowed);
  }
  expect(point.errors).toEqual([]);
});

test("a page of a search asks the source once", async () => {
  await found("resource", about("related", "read"));
  expect(lookUp).toHaveBeenCalledOnce();
});

test.each(["evaluation", "search/resource", "search/action"])("a faulty source is a 500 at %s", async (path) => {
  lookUp.mockRejectedValueOnce(new DefinitionError("Project has no table."));
  expect(await point.refusal(path, about("related", "read", "0"))).toBe("500 Internal error.");
  expect(point.errors.map(({ message }) => message)).toEqual(["Project has no table."]);
});

test("an audit trail holds only what was asked", async () => {
  onDecision.mockClear();
  for (const id of ["0", "missing"]) await point.ask("evaluation", about("analyst", "read", id));
  expect(onDecision).toHaveBeenCalledOnce();
});

test("policies that contradict each other are a 500, and no unknown name", async () => {
  const policies = [policy("Issue", ["read"], { not: { can: "edit" } }), policy("Issue", ["edit"], { can: "read" })];
  const handler = authzen({ authenticate: () => true, permissions: () => authority.for({ policies }), onError() {} });
  const request = post(JSON.stringify(about("ada", "read", "0")));
  expect((await handler(new Request("http://localhost/access/v1/evaluation", request))).status).toBe(500);
});

describe("a string permission is a resource's type", () => {
  test.each([
    ["analyst", "reports", "any", { decision: true }],
    ["analyst", "reports", "0", { decision: true }],
    ["analyst", "billing", "any", { decision: false }],
    ["scoped", "reports", "any", { decision: false }],
    ["analyst", "reprots", "0", { decision: false, context: { unknown: "type_or_action" } }],
  ])("%s views %s %s: %j", async (who, type, id, expected) => {
    expect(await point.ask("evaluation", about(who, "view", id, type))).toEqual(expected);
  });

  test("in searches too", async () => {
    expect(await found("action", about("analyst", "view", "any", "reports"))).toEqual(["view"]);
    expect(await found("subject", about("analyst", "view", "0", "reports"))).toEqual(["analyst"]);
    expect(await found("resource", about("analyst", "view", undefined, "reports"))).toEqual([]);
  });
});
