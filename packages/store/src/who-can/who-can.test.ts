import { InvalidError } from "@bylaw/core";
import { sqlSource } from "@bylaw/sql";
import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { usePostgres } from "../../test/databases";
import { allow, authority, deny, issues, tenants } from "../../test/tracker";
import { attributesOf, bounds, documents, ISSUES, makeTables, mapping, one, READABLE, USERS } from "../../test/world";

const server = usePostgres();
beforeAll(() => server.once(makeTables));

async function setUp() {
  const pool = server.pool();
  const query = vi.fn(async (text, values) => (await pool.query(text, values)).rows);
  const grantable = { Issue: ["read", "edit"], Project: ["edit"] };
  const store = await server.open({ pool, authority, tenants: { ...tenants, grantable } });
  return { store, query, source: sqlSource({ query, ...mapping }) };
}

const inherited = { some: { project: { can: "edit" } } };
const ofIssues = one(
  ...READABLE,
  ...[inherited, inherited, inherited],
  { some: { project: { equals: { ownerId: "*holder" } } } },
  { equals: { "project.orgId": "*holder" } },
  { includes: { note: "*holder" } },
  { is_null: { "*holder": true } },
  { resembles: { authorId: "*holder" } },
);
const ofProjects = one({ equals: { ownerId: "*holder" } }, { at_least: { budget: 60 } });
const named = (name, context, actions, leaf) => documents(fc.constant(name), context, one(...actions), leaf);
const parents = { name: "d", context: "Project", targets: [allow("edit", { some: { parent: { can: "edit" } } })] };

function rules(policies, names, groups, withins) {
  const holder = (...ids) => fc.oneof(fc.record({ user: one(...USERS) }), fc.record({ group: one(...ids) }));
  const list = (minLength, ...parts) =>
    fc.uniqueArray(
      fc.tuple(...parts, bounds(...withins)).map((all) => Object.assign({}, ...all)),
      { minLength, maxLength: minLength * 2, selector: ({ until, ...link }) => JSON.stringify(link) },
    );
  const everyone = USERS.map((user) => ({ user, memberOf: "all" }));
  return fc.record({
    policies: fc.tuple(...policies),
    attachments: list(names.length * 2, holder("all", "all", ...groups), fc.record({ policy: one(...names) })),
    memberships: list(4, holder(...groups), fc.record({ memberOf: one("viewers", ...groups) })).map((some) => [
      ...some,
      ...everyone,
    ]),
  });
}
const ofTenant = (id) =>
  rules(
    [named("a", "Issue", ["read", "edit"], one(...READABLE)), named("c", "Project", ["edit"], ofProjects)],
    ["a", "c"],
    ["x", "y"],
    [{ project: [50, 60] }],
  ).map((own) => ({ id, ...own }));
const ofApplication = rules(
  [
    named("a", "Issue", ["read", "edit", "*"], ofIssues),
    named("b", "Issue", ["read"], fc.oneof(ofIssues, fc.constant({ can: "delete" }))),
    named("c", "Project", ["edit"], ofProjects),
    fc.constant(parents),
  ],
  ["a", "b", "c", "d"],
  ["x", "y", "viewers"],
  [{ org: 5 }, { org: [6, 7] }],
);
const questions = fc.record({
  action: one("read", "edit"),
  issue: one(...ISSUES),
  lacks: one("", "", "project", "shares", "authorId"),
  options: one({}, {}, {}, { field: "note" }, { changes: { authorId: "ed" } }, { changes: { projectId: 70 } }),
  hasSource: fc.boolean(),
  hasAttributes: fc.boolean(),
  tenant: one(undefined, undefined, undefined, 5),
});

test("whoCan gives just the users whose own permissions allow, with relations, scopes, tenants and changes", async () => {
  const { store, source } = await setUp();
  const sizes = new Set();
  const worlds = fc.tuple(ofApplication, ofTenant(5), ofTenant(6), fc.array(questions, { minLength: 8, maxLength: 8 }));
  const property = fc.asyncProperty(worlds, async ([own, five, six, asked]) => {
    await store.import({ ...own, tenants: [five, six] }, { replace: true });
    for (const { action, issue, lacks, options, hasSource, hasAttributes, tenant } of asked) {
      const [rules, record] = [tenant ? store.tenant(tenant) : store, { ...issue, [lacks]: undefined }];
      const attributes = hasAttributes ? attributesOf : undefined;
      const everyone = await rules.loadMany(USERS, { attributes });
      const answers = await Promise.all(
        everyone.map((user) => (hasSource ? user.using(source) : user).canAsync(action, "Issue", record, options)),
      );
      const expected = USERS.filter((_, i) => answers[i]).sort();
      sizes.add(expected.length);
      const found = await rules.whoCan(action, "Issue", record, {
        ...options,
        attributes,
        ...(hasSource && { source }),
      });
      expect(
        found,
        JSON.stringify({ action, issue: issue.id, lacks, options, hasSource, hasAttributes, tenant }),
      ).toEqual(expected);
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 16),
    numRuns: Number(process.env.RUNS ?? 25),
    endOnFailure: true,
  });
  expect(sizes.size).toBeGreaterThan(6);
});

test("among many users and tenants, a source is asked a few questions, and pages add up", async () => {
  const { store, query, source } = await setUp();
  const users = [...USERS, ...Array.from({ length: 3000 }, (_, i) => `user ${i}`)];
  const shared = { some: { shares: { equals: { userId: "*holder" } } } };
  const editors = { name: "editors", context: "Project", targets: [allow("edit")] };
  await store.import({
    policies: [issues("all", allow("edit", shared), allow("edit", inherited), allow("read"), deny("read", shared))],
    attachments: [{ group: "all", policy: "all" }],
    memberships: users.map((user) => ({ user, memberOf: "all" })),
    tenants: Array.from({ length: 200 }, (_, id) => ({
      id,
      policies: [editors],
      attachments: [{ user: `user ${id}`, policy: "editors" }],
    })),
  });
  const record = { id: 3, projectId: 60 };
  expect(await store.whoCan("edit", "Issue", record, { source })).toEqual(["cy", "di", "user 6"]);
  expect(query.mock.calls.length).toBeLessThan(100);

  const pages = [];
  for (let page = []; pages.length === 0 || page.length > 0; pages.push(page)) {
    page = await store.whoCan("read", "Issue", record, { source, after: page.at(-1), limit: 1200 });
  }
  expect(pages.map(({ length }) => length)).toEqual([1200, 1200, 606, 0]);
  expect(pages.flat()).toEqual(users.filter((user) => user !== "cy" && user !== "di").sort());

  query.mockRejectedValue(new Error("The database is down"));
  await expect(store.whoCan("read", "Issue", record, { source })).rejects.toThrow("is down");
  await expect(store.whoCan("read", "Issue", record, { source: {} })).rejects.toThrow("takes a source");
  await expect(store.whoCan("read", "Issue", record, { after: 5 })).rejects.toThrow(InvalidError);
});

test("attributes are fetched only where a rule that may match reads them, and only for the page", async () => {
  const { store } = await setUp();
  await store.import({
    policies: [
      issues("all", allow("read"), allow("edit", { equals: { status: "open" }, at_least: { "*holder.level": 2 } })),
    ],
    attachments: [{ group: "all", policy: "all" }],
    memberships: Array.from({ length: 1000 }, (_, i) => ({ user: 1000 + i, memberOf: "all" })),
  });
  const attributes = vi.fn(async (user) => ({ level: user % 3 }));
  expect(await store.whoCan("read", "Issue", ISSUES[0], { attributes })).toHaveLength(1000);
  expect(await store.whoCan("edit", "Issue", ISSUES[1], { attributes })).toEqual([]);
  expect(attributes).not.toHaveBeenCalled();
  expect(await store.whoCan("edit", "Issue", ISSUES[0], { attributes, limit: 2 })).toEqual(["1001", "1004"]);
  expect(attributes.mock.calls.length).toBeLessThan(200);
});
