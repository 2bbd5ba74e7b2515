import { BylawError } from "@bylaw/core";
import { toSql } from "@bylaw/sql";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { usePostgres } from "../../test/databases";
import { allow, authority, deny, issues, roles, tenants } from "../../test/tracker";
import { attributesOf, bounds, documents, ISSUES, makeTables, mapping, one, READABLE } from "../../test/world";

const server = usePostgres();
beforeAll(() => server.once(makeTables));

const TENANTS = [5, 6];
const USERS = ["ann", "bo", "cy"];
const application = {
  policies: [
    ...roles.policies,
    issues("own", allow("manage", { equals: { authorId: "*holder" } })),
    { ...issues("guard", deny("edit", { equals: { status: "done" } })), priority: -5 },
  ],
  attachments: [...roles.attachments, { group: "triage", policy: "own" }, { group: "triage", policy: "guard" }],
  memberships: [
    ...["ann", "bo"].map((user) => ({ user, memberOf: "triage" })),
    { user: "bo", memberOf: "viewers", within: { org: 6 } },
  ],
};

const junk = fc.oneof(fc.jsonValue({ maxDepth: 1 }), one("", "\0", "'; --", "__proto__", undefined, Number.NaN));
const mostly = (arbitrary) => fc.oneof({ weight: 15, arbitrary }, junk);
const name = mostly(one("triage", "triage", "triage", "own", "guard", "everything"));
const group = mostly(one("triage", "triage", "viewers", "root"));
const user = mostly(one(...USERS));
const holder = mostly(fc.oneof(fc.record({ user }), fc.record({ user }), fc.record({ group })));
const options = mostly(bounds({ org: 5 }, { org: [5, 6] }, { project: [50, 60, 70] }));
const leaf = one(
  ...[...READABLE, ...READABLE, ...READABLE],
  ...[{ equals: { status: "a\0\ud800" } }, { equals: { authorId: "'; --" } }, { matches: { status: "%\\*" } }],
  ...[{ starts_with: { note: "note" } }, { some: { shares: { equals: { token: "bo" } } } }, { can: "delete" }],
  { at_least: { "*holder.salary": 98 } },
);
const actions = one("read", "edit", "edit", "*", "*", "work", "*e*", "delete");
const document = mostly(
  fc.oneof(
    { weight: 6, arbitrary: documents(name, "Issue", actions, leaf) },
    ...["*", "Project", "Billing"].map((context) => documents(name, context, one("*", "read"), one(READABLE[2]))),
  ),
);
const link = (key, to) =>
  fc.tuple(holder, to, options).map(([who, target, rest]) => ({ ...who, [key]: target, ...rest }));
const contents = fc.record(
  {
    policies: fc.array(document, { maxLength: 1 }),
    attachments: fc.array(link("policy", name), { maxLength: 2 }),
    memberships: fc.array(link("memberOf", group), { maxLength: 2 }),
  },
  { requiredKeys: [] },
);
const foreign = one(
  { tenants: [{ id: 6, memberships: [] }] },
  { memberships: [{ user: "cy", memberOf: "root", role: true }] },
);
const found = mostly(
  one({}, { search: "a" }, { limit: 1 }, { policy: "viewing" }, { group: "triage" }, { tenant: "6" }),
);
const version = mostly(fc.nat(12));

const ARGUMENTS = {
  savePolicy: [document],
  attach: [holder, name, options],
  join: [holder, group, options],
  import: [mostly(fc.oneof(contents, contents, foreign)), one({}, {}, { replace: true })],
  detach: [holder, name],
  leave: [holder, group],
  deletePolicy: [name],
  revert: [name, version],
  undo: [version],
  validate: [document],
  getPolicy: [name],
  getUser: [user],
  getGroup: [group],
  history: [fc.oneof(name, found)],
  whoCan: [one("read", "edit", "delete"), one("Issue"), one(...ISSUES)],
  load: [fc.oneof(user, one(null))],
  loadMany: [fc.array(user, { maxLength: 2 }), fc.record({ draft: document }, { requiredKeys: [] })],
  ...Object.fromEntries(["listPolicies", "listGroups", "export"].map((method) => [method, []])),
  ...Object.fromEntries(
    ["Policies", "Groups", "Users", "Attachments", "Memberships"].map((list) => [`find${list}`, [found]]),
  ),
};
const calls = fc.record({
  tenant: one(...TENANTS),
  through: one("", "", "", "transaction", "preview"),
  call: fc.oneof(
    ...Object.entries(ARGUMENTS).map(([method, list], i) => ({
      weight: i < 3 ? 10 : i < 4 ? 3 : 1,
      arbitrary: fc.tuple(fc.constant(method), ...list),
    })),
  ),
});

/** So that most of the calls after it change what someone holds. */
const beginning = TENANTS.flatMap((tenant) =>
  [
    ["savePolicy", issues("triage", allow("*"))],
    ["attach", { group: "triage" }, "triage"],
    ["join", { user: "cy" }, "triage"],
  ].map((call) => ({ tenant, call })),
);

const answersOf = (permissions) =>
  ISSUES.flatMap((issue) => [
    ...Object.entries(permissions.capabilities("Issue", issue)).map(([action, may]) => ({ action, issue, may })),
    ...Object.entries(permissions.capabilities("Project", issue.project)).map(([action, may]) => ({
      action: `${action} project`,
      issue,
      may,
    })),
  ]);

/** All that the caller learns. Only the times differ between two stores. */
async function outcomeOf(store, { tenant, through, call: [method, ...given] }) {
  const call = (rules) => rules[method](...given);
  try {
    const result = await (through ? store.tenant(tenant)[through](call) : call(store.tenant(tenant)));
    if (method.startsWith("load")) return [result].flat().map((permissions) => answersOf(permissions));
    return JSON.parse(JSON.stringify(result, (key, value) => (key === "at" ? undefined : value)));
  } catch (error) {
    // Anything else would be the driver's, about a statement that the tenant has broken.
    expect(error).toBeInstanceOf(BylawError);
    return { refused: error.message };
  }
}

test("whatever tenants do, none reads of another, or changes an answer but by adding what it may within its scope", async () => {
  const pool = server.pool();
  const open = async (own) => {
    const store = await server.open({ pool, authority, tenants, listen: false, maxStalenessMs: 600_000 });
    return (await store.import(own)) && store;
  };
  const untouched = await open(application);
  const seen = { granted: 0, refused: 0 };

  const property = fc.asyncProperty(fc.array(calls, { minLength: 50, maxLength: 60 }), async (all) => {
    const store = await open(application);
    // Each tenant also acts in a store of its own, where the application has nothing but the role.
    const role = { policies: roles.policies.slice(0, 1), attachments: roles.attachments.slice(0, 1) };
    const alone = new Map(await Promise.all(TENANTS.map(async (id) => [id, await open(role)])));
    for (const call of [...beginning, ...all]) {
      const [outcome, expected] = await Promise.all([store, alone.get(call.tenant)].map((one) => outcomeOf(one, call)));
      expect(outcome, JSON.stringify(call)).toEqual(expected);
      if (outcome?.refused) seen.refused++;
      // So that the checks below meet a cache that has had to follow the changes.
      await Promise.all(USERS.map((id) => store.load(id)));
    }

    const { tenants: _, ...own } = await store.export();
    expect([own, (await store.history()).length]).toEqual([
      await untouched.export(),
      (await untouched.history()).length,
    ]);
    for (const id of USERS) {
      const load = (from, attributes = attributesOf(id)) => from.load(id, { attributes });
      const [now, before] = [await load(store), await load(untouched)];
      const richer = await load(store, { ...attributesOf(id), salary: 0 });
      const given = answersOf(before);
      for (const [i, { action, issue, may }] of answersOf(now).entries()) {
        const tenant = alone.get(issue.project.orgId);
        const isGrantable = tenant !== undefined && (action === "read" || action === "edit");
        const isGuarded = action === "edit" && id !== "cy" && issue.status === "done";
        const adds = isGrantable && !isGuarded && (await load(tenant)).can(action, "Issue", issue);
        expect(may, `${id} ${action} ${issue.id}`).toBe(given[i].may || adds);
        if (may && !given[i].may) seen.granted++;
        if (!isGrantable) continue;
        const secret = { ...issue, note: "", shares: issue.shares.map((share) => ({ ...share, token: "" })) };
        expect(richer.can(action, "Issue", secret)).toBe(may);
      }
      expect(now.can("read", "Billing")).toBe(false);
      const { text, values } = toSql(now.filter("edit", "Issue"), { ...mapping, table: "issues" });
      const { rows } = await pool.query(`select id from issues where ${text} order by id`, values);
      expect(rows).toEqual(ISSUES.filter((issue) => now.can("edit", "Issue", issue)).map(({ id }) => ({ id })));
    }
    await Promise.all([store, ...alone.values()].map((one) => one.close()));
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 16),
    numRuns: Number(process.env.RUNS ?? 8),
    endOnFailure: true,
  });
  expect(Math.min(seen.granted, seen.refused)).toBeGreaterThan(20);
});

test("the property above calls every method of a tenant", async () => {
  const others = ["id", "terms", "within", "transaction", "preview"];
  const tenant = (await server.open({ authority, tenants })).tenant(5);
  expect(Object.keys(tenant).sort()).toEqual([...Object.keys(ARGUMENTS), ...others].sort());
});
