import { LimitError } from "@bylaw/core";
import { expect, test } from "vitest";
import { bo, give, useTenants } from "../../test/tenancy";
import { allow, issues, orgsOf, TOMORROW } from "../../test/tracker";

const { server, open } = useTenants();

test("links that combine in exponentially many ways void that tenant, and spoil no other's list", async () => {
  const { store, acme, globex, onError } = await open();
  await globex.join(bo, "viewers");
  const all = Array.from({ length: 60 }, (_, i) => i);
  const memberships = all.map((i) => ({
    group: `g${i >> 1}`,
    memberOf: `g${(i >> 1) + 1}`,
    within: { project: all.filter((id) => id !== i) },
    until: new Date(+TOMORROW + i),
  }));
  await acme.import({
    memberships: [...memberships, { ...bo, memberOf: "g0" }, { group: "g30", memberOf: "viewers" }],
  });
  expect(JSON.stringify((await store.load("bo")).filter("read", "Issue"))).toContain('"6"');
  expect(onError.mock.calls[0][0].message).toContain("more than 10000 ways");
});

test("a tenant's write drops only those cached users who depend on it, however large it is", async () => {
  const { store, acme, globex } = await open({ limits: { changesPerMinute: 20_000 } });
  await give(acme, issues("triage", allow("read")), "ann");
  await give(globex, issues("triage", allow("read")));
  await store.join({ user: "cy" }, "triage");
  await acme.join({ user: "di" }, "viewers");
  const everyone = () => Promise.all(["ann", "bo", "cy", "di"].map((user) => orgsOf(store, user)));
  await everyone();
  await acme.savePolicy(issues("triage"));
  await acme.import({ memberships: Array.from({ length: 10_001 }, (_, user) => ({ user, memberOf: "triage" })) });
  expect([store.stats().cachedUsers, await everyone()]).toEqual([3, [[], [6], [], [5]]]);
  await store.detach({ group: "viewers" }, "viewing");
  expect([store.stats().cachedUsers, await everyone()]).toEqual([3, [[], [6], [], []]]);
});

const sized = (name, length) => ({ ...issues(name), description: "é".repeat(length / 2) });
test.each([
  ["policies", 2, (tenant, n) => tenant.savePolicy(issues(`p${n}`))],
  ["documentBytes", 300, (tenant, n) => tenant.savePolicy(sized("p", 20 + n * 150))],
  ["bytes", 400, (tenant, n) => tenant.savePolicy(sized(`p${n}`, 100))],
  ["bytes", 200, (tenant, n) => tenant.savePolicy({ name: `p${n}`, context: "*", targets: [] })],
  ["conditions", 50, (tenant, n) => tenant.savePolicy(issues(`p${n}`, allow("read", { some: { shares: {} } })))],
  ["links", 2, (tenant, user) => tenant.join({ user }, "a")],
  ["groupLinks", 2, (tenant, group) => tenant.join({ group }, "a")],
  ["userLinks", 2, (tenant, project) => tenant.join(bo, "a", { within: { project } })],
  ["withinBytes", 16, (tenant, n) => tenant.join(bo, "a", { within: { project: 10 ** n } })],
  ["changesPerMinute", 2, (tenant, n) => tenant.join(bo, "a", { until: new Date(+TOMORROW + n) })],
  ["bytesPerMinute", 400, (tenant) => tenant.savePolicy(sized("p", 100))],
])("the limit %s of %i holds, also for calls made at once, and never stops a removal", async (limit, value, add) => {
  const { acme, globex } = await open({ limits: { [limit]: value } });
  await add(acme, 0);
  await add(acme, 1);
  await expect(add(acme, 2)).rejects.toThrow(`limits.${limit}`);
  const atOnce = await globex.transaction((rules) => Promise.allSettled([0, 1, 2].map((n) => add(rules, n))));
  expect(atOnce.flatMap(({ reason }) => reason ?? [])).toEqual([expect.any(LimitError)]);
  expect((await acme.import({ policies: [], memberships: [] }, { replace: true })).changes).toBeGreaterThan(0);
});

test("a tenant cannot store what would overflow the stack of the application's export", async () => {
  const { acme } = await open();
  const _id = JSON.parse(`${"[".repeat(500)}${"]".repeat(500)}`);
  await expect(acme.savePolicy({ ...issues("deep"), _id })).rejects.toThrow("nests at most");
});

test("a tenant keeps the others waiting neither with a transaction that hangs nor with a queue of writes", async () => {
  const { acme } = await open({ limits: { transactionMs: 50 } });
  const hanging = acme.transaction(async (rules) => (await rules.join(bo, "viewers")) && new Promise(() => {}));
  await expect(hanging).rejects.toThrow("limits.transactionMs");
  expect(await acme.history()).toEqual([]);

  const { store, schema } = await open();
  const flood = Array.from({ length: 20 }, (_, user) => store.tenant(5).join({ user }, "a"));
  await Promise.all([...flood, store.tenant(6).join(bo, "a")]);
  const { rows } = await server.pool().query(`select version::int from ${schema}.changes where tenant = '6'`);
  expect(rows[0].version).toBeLessThanOrEqual(4 + 3);
});
