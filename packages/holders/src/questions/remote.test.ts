import { DefinitionError } from "@bylaw/core";
import { expect, test } from "vitest";
import { sourceOn } from "../../test/graphs/database";
import { allow, deny, holding, inherited, issues, mine, owned, projects, viaProject } from "../../test/tracker";

const Project = [
  { id: 1, ownerId: 7, parentId: null },
  { id: 2, ownerId: 8, parentId: 1 },
  { id: 3, ownerId: 8, parentId: null },
];
const user = holding(
  issues(allow(mine), allow(viaProject), deny({ equals: { status: "done" } })),
  projects(allow(owned), allow(inherited)),
);
const issue = (projectId, more) => ({ projectId, authorId: 8, status: "open", ...more });

test("the questions of one tick share a query, also behind an await", async () => {
  const source = sourceOn({ Project });
  const remote = user.using(source);
  const ask = async (projectId) => remote.canAsync("edit", "Issue", await issue(projectId));
  expect(await Promise.all([remote.canAsync("edit", "Issue", issue(1)), ask(2), ask(3), ask(2)])).toEqual([
    true,
    true,
    false,
    true,
  ]);
  expect(source.requests.map(({ probes }) => probes.map(({ records }) => records.length))).toEqual([[3]]);
});

test("nothing is remembered from one question to the next", async () => {
  const rows = structuredClone(Project);
  const remote = user.using(sourceOn({ Project: rows }));
  expect(await remote.canAsync("edit", "Issue", issue(2))).toBe(true);
  rows[0].ownerId = 8;
  expect(await remote.canAsync("edit", "Issue", issue(2))).toBe(false);
});

test("a record that settles it needs no query, and a synchronous question that needs one throws", async () => {
  const source = sourceOn({ Project });
  const remote = user.using(source);
  const settled = [issue(3, { authorId: 7 }), issue(1, { status: "done" }), issue(null), issue(undefined)];
  expect(settled.map((one) => remote.can("edit", "Issue", one))).toEqual([true, false, false, false]);
  expect(await remote.canAsync("edit", "Issue", issue(1), { changes: { authorId: 7, nonsense: 1 } })).toBe(false);
  expect(source.requests).toEqual([]);
  expect(() => remote.cannot("edit", "Issue", issue(1))).toThrow("needs the source");
  expect(remote.explain("edit", "Issue", issue(undefined)).messages()[1]).toContain("`projectId` was not loaded");
});

test("every question has an async form that takes one query", async () => {
  const source = sourceOn({ Project });
  const remote = user
    .using(source)
    .limitedTo({ policies: [issues(allow({}, { fields: ["status"] }), { actions: ["read"] })] });
  expect(await remote.capabilitiesAsync("Issue", issue(2))).toEqual({ read: false, edit: true });
  expect(await remote.permittedFieldsAsync("edit", "Issue", issue(2))).toEqual(["status"]);
  expect(await remote.redactAsync("edit", "Issue", [issue(1), issue(2)])).toEqual([
    { status: "open" },
    { status: "open" },
  ]);
  await expect(remote.at("edit").authorizeAsync("Issue", issue(3))).rejects.toMatchObject({ code: "denied" });
  expect(source.requests).toHaveLength(4);
});

test.each([
  [() => Promise.reject(new Error("down")), "down"],
  [async () => [], "must give true, false or undefined"],
  [async () => [[1]], "must give true, false or undefined"],
  [async () => undefined, "must give true, false or undefined"],
])("a source that fails rejects: %#", async (lookUp, message) => {
  await expect(user.using({ lookUp }).canAsync("edit", "Issue", issue(1))).rejects.toThrow(message);
});

test("a relation without on gives the source the whole record, and what it cannot tell is unknown", async () => {
  const asked = [];
  const lookUp = async ({ probes }) => {
    asked.push(...probes[0].records);
    return [[undefined]];
  };
  const lonely = holding(projects(allow({ none: { sponsors: {} } }))).using({ lookUp });
  expect(await lonely.canAsync("edit", "Project", { id: 4, name: "a", parentId: null })).toBe(false);
  expect(asked).toEqual([{ id: "4", name: "a" }]);
});

test("using takes only a source", () => {
  expect(() => user.using(Promise.resolve(sourceOn({})))).toThrow(DefinitionError);
});
