import { DefinitionError, InvalidError } from "@bylaw/core";
import { expect, test } from "vitest";
import { bo, give, useTenants } from "../../test/tenancy";
import { allow, authority, deny, issueOf, issues, orgsOf, roles, TOMORROW, tenants } from "../../test/tracker";

const { server, open } = useTenants();

test("two tenants may use the same names, and each grants only within its scope", async () => {
  const { store, acme, globex } = await open();
  await give(acme, issues("triage", allow("edit")));
  await give(globex, issues("triage", allow("read")));
  await store.tenant(7).join(bo, "viewers");
  await acme.join(bo, "root");
  expect([await orgsOf(store, "bo", "edit"), await orgsOf(store, "bo")]).toEqual([[5], [6, 7]]);
  expect([await orgsOf(acme, "bo", "edit"), await orgsOf(acme, "bo")]).toEqual([[5], []]);
  expect((await store.load("bo")).can("read", "Billing")).toBe(false);

  await store.join({ user: "ann" }, "root");
  expect(await store.whoCan("edit", "Issue", issueOf(5))).toEqual(["ann", "bo"]);
  expect([await acme.whoCan("edit", "Issue", issueOf(5)), await acme.whoCan("read", "Issue", issueOf(6))]).toEqual([
    ["bo"],
    [],
  ]);
  expect([await orgsOf(acme, "ann"), await orgsOf(acme, null)]).toEqual([[], []]);
  expect((await globex.history()).map(({ version }) => version)).toEqual([3, 2, 1]);
  expect([await store.getPolicy("triage"), await acme.getPolicy("viewing")]).toEqual([null, null]);
  await expect(acme.attach(bo, "everything")).rejects.toThrow(/^there is no policy "everything"$/);
  await expect(acme.attach(bo, "everythin")).rejects.toThrow(/^there is no policy "everythin"$/);
  expect(["tenant", "close", "stats", "findTenants"].filter((name) => name in acme)).toEqual([]);
});

test("a tenant's denials cancel only its own grants, and the application's denials win", async () => {
  const { store, acme } = await open();
  await store.attach({ user: "ann" }, "viewing");
  await acme.join(bo, "viewers");
  const ban = { name: "ban", context: "*", priority: 2 ** 40, targets: [deny("*")] };
  await give(acme, ban);
  await acme.join({ user: "ann" }, "ban");
  expect([await orgsOf(store, "ann"), await orgsOf(store, "bo")]).toEqual([[5, 6, 7], []]);

  await acme.savePolicy({ ...ban, targets: [allow("*")] });
  await store.savePolicy({ ...issues("guard", deny("edit")), priority: -(2 ** 40) });
  await store.attach(bo, "guard");
  expect((await store.load("bo")).capabilities("Issue", issueOf(5))).toEqual({
    read: true,
    edit: false,
    delete: false,
  });
  expect((await store.load("bo")).can("read", "Project", issueOf(5).project)).toBe(false);
});

test("a tenant cannot move a record out of its scope, even with after", async () => {
  const { store, acme } = await open();
  await give(acme, issues("mover", { ...allow("edit"), after: {} }));
  const permissions = await store.load("bo");
  const may = (changes) => permissions.can("edit", "Issue", issueOf(5), { changes });
  expect([{ status: "done" }, { projectId: 60 }, { "project.orgId": 6 }].map(may)).toEqual([true, false, false]);
});

test.each([
  [issues("x", allow("read delete")), 'targets[0].actions[1]: "delete" is not yours'],
  [issues("x", allow("read", { starts_with: { status: "\ud800" } })), "half of a surrogate pair"],
  [issues("x", allow("manage")), '"manage" is not yours'],
  [issues("x", allow("del*")), '"del*" is not yours'],
  [{ name: "x", context: "Project", targets: [allow("*")] }, '"*" is not yours'],
  [{ name: "x", context: "Billing", targets: [allow("read")] }, "context: must be"],
  [{ name: "x", targets: [allow("*")] }, "context: must be"],
  [issues("x", allow("read", { can: "edit" })), 'may not use "can"'],
  [issues("x", deny("read", { some: { shares: { can: "edit" } } })), 'may not use "can"'],
  [issues("x", allow("read", { resembles: { status: "a" } })), 'may not use "resembles"'],
  [issues("x", allow("read", { equals: { "*open": true } })), 'may not read "*open"'],
  [issues("x", deny("read", { not: { any: [{ starts_with: { note: "a" } }] } })), 'may not read "note"'],
  [issues("x", { ...allow("edit"), after: { is_null: { note: true } } }), 'after: your conditions may not read "note"'],
  [issues("x", allow("read", { equals: { status: "*record.note" } })), 'may not read "note"'],
  [issues("x", allow("read", { equals: { "project.orgId": 5 } })), 'may not read "project.orgId"'],
  [issues("x", allow("read", { none: { project: {} } })), 'may not read "project"'],
  [issues("x", allow("read", { every: { shares: { equals: { token: "a" } } } })), 'may not read "shares.token"'],
  [issues("x", allow("read", { some: { shares: { equals: { userId: "*record.issueId" } } } })), '"shares.issueId"'],
  [{ name: "x", context: "*", targets: [allow("*", { at_least: { "*holder.salary": 1 } })] }, '"*holder.salary"'],
])("a document that asks for more is refused by every route: %#", async (document, message) => {
  const { store, acme } = await open();
  const calls = [
    acme.savePolicy(document),
    acme.import([document]),
    acme.loadMany(["bo"], { draft: document }),
    acme.transaction((rules) => rules.savePolicy(document)),
    store.transaction((rules) => rules.tenant(5).savePolicy(document)),
    store.import({ tenants: [{ id: 5, policies: [document] }] }),
    acme.validate(document).then((verdict) => verdict.orThrow()),
  ];
  for (const { reason } of await Promise.allSettled(calls)) {
    expect(reason).toBeInstanceOf(InvalidError);
    expect(reason.message).toContain(message);
  }
});

test("what is grantable and readable works, and explanations count targets as the document does", async () => {
  const { store, acme } = await open({ grantable: { Issue: ["read", "edit"], Project: ["read"] } });
  const conditions = { some: { shares: { equals: { userId: "*holder" } } }, at_least: { "*holder.level": 2 } };
  await give(acme, issues("shared", allow("work", conditions)));
  await give(acme, {
    name: "general",
    context: "*",
    targets: [allow("edit", { less_than: { "*now": "2000-01-01" } }), allow("r*")],
  });
  const permissions = await store.load("bo", { attributes: { level: 2 } });
  expect(permissions.can("edit", "Issue", issueOf(5, { shares: [{ userId: "bo" }] }))).toBe(true);
  expect(permissions.explain("read", "Project", issueOf(5).project).decidedBy).toMatchObject({
    policy: "general",
    target: 1,
  });
  expect(acme.terms.readable).toEqual({
    ...tenants.readable,
    Project: ["id", "orgId", "parentId", "ownerId", "budget"],
  });
  expect(() => acme.terms.grantable.Issue.push("delete")).toThrow(TypeError);
});

test("a role can be handed out but not changed, and a link cannot name another tenant", async () => {
  const { store, acme } = await open();
  await acme.savePolicy(issues("triage", allow("edit")));
  await expect(acme.attach({ group: "viewers" }, "triage")).rejects.toThrow("handed out, but not changed");
  await expect(acme.join({ group: "viewers" }, "root")).rejects.toThrow("handed out, but not changed");
  await expect(acme.join(bo, "viewers", { within: { org: [5, 6] } })).rejects.toThrow('can only be "5"');
  await expect(acme.import({ memberships: [{ ...bo, memberOf: "root", role: true }] })).rejects.toThrow("no role");
  await expect(acme.import({ tenants: [] })).rejects.toThrow('unknown key "tenants"');
  await acme.join(bo, "viewers", { within: { project: [50, 60] } });
  expect(await orgsOf(store, "bo")).toEqual([5]);
  expect((await acme.getGroup("viewers")).policies).toEqual([]);
});

test("narrower options revoke at the next load, and a new role does not capture a tenant's group", async () => {
  const { acme, globex, schema } = await open();
  await give(acme, issues("triage", allow("read edit")));
  await give(globex, issues("root", allow("read")));
  await give(globex, issues("secret", deny("read", { equals: { status: "secret" } })));
  await acme.join({ user: "cy" }, "viewers");

  const narrow = await open({ roles: ["root"], grantable: { Issue: ["read"] } }, { schema });
  expect([await orgsOf(narrow.store, "bo"), await orgsOf(narrow.store, "bo", "edit")]).toEqual([[5, 6], []]);
  expect([await orgsOf(narrow.store, "cy"), narrow.onError.mock.calls]).toEqual([[], []]);
  const { memberships } = await narrow.globex.export();
  expect(await narrow.globex.import({ memberships })).toEqual({ changes: 0 });
  expect(await narrow.globex.join(bo, "root")).toBe(true);
  expect(await orgsOf(narrow.globex, "bo", "delete")).toEqual([6]);

  const blind = await open({ readable: { Issue: [] } }, { schema });
  expect([await orgsOf(blind.store, "bo"), await blind.store.whoCan("read", "Issue", issueOf(6))]).toEqual([[5], []]);
  expect(blind.onError.mock.calls[0][0]).toMatchObject({ tenant: "6", message: expect.stringContaining('"secret"') });
  expect(await orgsOf(await server.open({ authority, schema }), "bo")).toEqual([]);
  await expect(open({ scope: "project" }, { schema })).rejects.toThrow('ids of the scope "org"');
});

test("a tenant's damaged document, or that of a role it handed out, voids its grants and fails no load", async () => {
  const { store, acme, globex, schema, onError } = await open();
  await give(acme, issues("triage", allow("read")));
  await give(acme, issues("other", allow("read")));
  await give(globex, issues("triage", allow("read")));
  await store.tenant(7).join(bo, "viewers");
  await server.pool().query(`update ${schema}.policies set document = '{' where name in ('other', 'viewing')`);
  expect(await orgsOf(store, "bo")).toEqual([6]);
  expect(onError.mock.calls.map(([{ tenant }]) => tenant).sort()).toEqual(["5", "7"]);
  await acme.deletePolicy("other");
  expect(await orgsOf(store, "bo")).toEqual([5, 6]);
});

test("tenants are exported with the store, and an import that holds none leaves them alone", async () => {
  const [{ store, acme, globex }, copy] = [await open(), await open()];
  await give(acme, issues("triage", allow("read")));
  await globex.join(bo, "viewers", { until: TOMORROW });
  const exported = JSON.parse(JSON.stringify(await store.export()));
  await copy.store.tenant(7).join(bo, "viewers");
  await copy.store.import(exported, { replace: true });
  expect([await copy.store.export(), await orgsOf(copy.store, "bo")]).toEqual([exported, [5, 6]]);

  for (const none of [{}, { tenants: [] }])
    await store.import({ ...roles, memberships: [], ...none }, { replace: true });
  expect(await store.export()).toEqual(exported);
  await expect((await server.open({ authority })).import(exported)).rejects.toThrow("the option tenants");
});

test.each([
  [{ scope: "orgs" }, 'Did you mean "org"'],
  [{ roles: "viewers" }, "must be a list"],
  [{ grantable: { Isue: ["read"] } }, 'Did you mean "Issue"'],
  [{ grantable: { Billing: ["read"] } }, "no subject with the scope"],
  [{ grantable: { Issue: ["*"] } }, "List each action"],
  [{ grantable: { Issue: "read" } }, "must be a list"],
  [{ readable: { Issue: ["shares"] } }, "Name one of its own"],
  [{ readable: { Issue: ["shares.usrId"] } }, 'Did you mean "userId"'],
  [{ readable: { "*holder": ["lvl"] } }, "no attribute of the holder"],
  [{ readble: {} }, 'Did you mean "readable"'],
  [{ limits: { links: -1 } }, "whole number"],
])("a slip in the option is refused: %j", async (slip, message) => {
  await expect(open(slip)).rejects.toThrow(message);
});

test("what is no tenant's id never reaches the application's rules", async () => {
  const { store } = await open();
  for (const id of ["", undefined, null, {}, [5], "a\0", "x".repeat(256)])
    expect(() => store.tenant(id)).toThrow(InvalidError);
  const plain = await server.open({ authority });
  expect(() => plain.tenant(5)).toThrow(DefinitionError);
  const long = (seed, length) =>
    Array.from({ length }, (_, i) => String.fromCharCode(33 + ((seed * i ** 3) % 89))).join("");
  const joined = store.tenant(long(3, 255)).join({ user: long(5, 1000) }, long(7, 1000), { within: { project: 1 } });
  expect(await joined).toBe(true);
});
