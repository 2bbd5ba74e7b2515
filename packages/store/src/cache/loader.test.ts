import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { newSchema, openOn, reads, usePostgres, watched } from "../../test/databases";
import { allowing, readers } from "../../test/rules";
import * as tracker from "../../test/tracker";

const { pool, open, database } = usePostgres();
const contents = {
  policies: [readers, allowing("others", "read")],
  attachments: [
    { group: "staff", policy: "readers" },
    { user: "bo", policy: "others" },
  ],
  memberships: [
    { user: "ann", memberOf: "desk" },
    { group: "desk", memberOf: "staff" },
  ],
};

async function setUp(options = {}) {
  const [seen, schema] = [watched(pool()), newSchema()];
  const store = await openOn({ pool: seen }, { schema, maxStalenessMs: 600_000, ...options });
  await store.import(contents);
  const statementsOf = async (work) => {
    const before = seen.statements.length;
    await work();
    return seen.statements.length - before;
  };
  return { store, seen, schema, statementsOf };
}

test("a cold load is one statement, shared by calls at the same time, and a cached load is none", async () => {
  const { store, statementsOf } = await setUp();
  expect(await statementsOf(() => Promise.all([reads(store), reads(store), reads(store)]))).toBe(1);
  expect(await statementsOf(() => reads(store))).toBe(0);
  expect(store.stats()).toEqual({ hits: 1, misses: 3, cachedUsers: 1, version: 6, listening: false });
});

test("a user who is loaded after an idle spell is served from the cache without a check", async () => {
  const { store, statementsOf } = await setUp();
  const clock = vi.spyOn(performance, "now");
  onTestFinished(() => clock.mockRestore());
  clock.mockReturnValue(performance.now() + 700_000);
  expect([await statementsOf(() => reads(store)), await statementsOf(() => reads(store))]).toEqual([1, 0]);
  clock.mockReturnValue(performance.now() + 700_000);
  expect(await statementsOf(() => reads(store))).toBe(1);
});

test("a store that only writes still learns that its callers' transactions have ended", async () => {
  const { store } = await setUp({ maxStalenessMs: 30 });
  const client = await pool().connect();
  await client.query("begin");
  await store.within(client).leave({ user: "ann" }, "desk");
  await client.query("commit");
  client.release();
  await expect.poll(() => store.stats().version, { timeout: 30_000 }).toBe(7);
});

test.each([
  ["its policy is edited", (store) => store.savePolicy(allowing("readers", "edit"))],
  ["its policy is deleted", (store) => store.deletePolicy("readers")],
  ["its policy is detached", (store) => store.detach({ group: "staff" }, "readers")],
  ["the user leaves", (store) => store.leave({ user: "ann" }, "desk")],
  ["the user's group leaves", (store) => store.leave({ group: "desk" }, "staff")],
  ["an import removes it", (store) => store.import({ memberships: [] }, { replace: true })],
])("a cached permission ends when %s, and others stay cached", async (_, change) => {
  const { store, statementsOf } = await setUp();
  expect([await reads(store), await reads(store, "bo")]).toEqual([true, true]);
  await change(store);
  expect(await statementsOf(() => reads(store, "bo"))).toBe(0);
  expect(await reads(store)).toBe(false);
});

test.each(["this", "another"])("a change in %s store while a load is in flight is not cached over", async (which) => {
  const { store, seen, schema } = await setUp({ listen: pool() });
  const writer = which === "this" ? store : await open({ schema });
  const held = seen.holdNext();
  const early = reads(store);
  const letThrough = await held;
  await writer.leave({ user: "ann" }, "desk");
  await expect.poll(() => store.stats().version, { timeout: 30_000 }).toBe(7);

  expect(await reads(store)).toBe(false);
  letThrough();
  expect([await early, await reads(store)]).toEqual([true, false]);
});

test("a check that began before a commit does not vouch for a load after it", async () => {
  const { store, seen } = await setUp();
  await reads(store);
  const client = await pool().connect();
  await client.query("begin");
  await store.within(client).leave({ user: "ann" }, "desk");
  const held = seen.holdNext();
  const early = reads(store);
  const letThrough = await held;
  await client.query("commit");
  client.release();
  const late = reads(store);
  letThrough();
  expect([await early, await late]).toEqual([true, false]);
});

test("a database that was restored and has reached the same version is not taken for the same", async () => {
  const { store, schema } = await setUp({ maxStalenessMs: 0 });
  expect(await reads(store)).toBe(true);
  await pool().query(`drop schema ${schema} cascade`);
  const memberships = contents.memberships.map((link) => ({ ...link, memberOf: "elsewhere" }));
  await (await open({ schema })).import({ ...contents, memberships });
  expect(await reads(store)).toBe(false);
  expect(store.stats().version).toBe(6);
});

test("more changes than are worth reading empty the cache", async () => {
  const { store } = await setUp();
  await reads(store);
  const memberships = Array.from({ length: 10_001 }, (_, user) => ({ user, memberOf: "staff" }));
  await store.import({ memberships }, { replace: true });
  expect([await reads(store), await reads(store, "10000")]).toEqual([false, true]);
});

test("the cache is bounded, and keeps the users who come back", async () => {
  const { store, statementsOf } = await setUp({ maxCachedUsers: 5 });
  await reads(store);
  for (let user = 0; user < 30; user++) {
    expect(await statementsOf(() => reads(store))).toBe(0);
    await reads(store, `${user}`);
  }
  expect(store.stats().cachedUsers).toBe(5);
});

test("users with very many policies count for more", async () => {
  const { store } = await setUp({ maxCachedUsers: 3 });
  const policies = Array.from({ length: 250 }, (_, i) => allowing(`p${i}`, "read"));
  await store.import({
    policies,
    attachments: policies.map(({ name }) => ({ group: "wide", policy: name })),
    memberships: ["a", "b", "c"].map((user) => ({ user, memberOf: "wide" })),
  });
  for (const user of ["a", "b", "c"]) expect(await reads(store, user)).toBe(true);
  expect(store.stats().cachedUsers).toBe(2);
});

test("a large document is sent once, and a preview of it is not mistaken for its next revision", async () => {
  const db = pool();
  const sizes = [];
  db.on("connect", (client) => client.connection.on("dataRow", ({ length }) => sizes.push(length)));
  const store = await openOn({ pool: db });
  const large = (action) => ({ ...allowing("readers", action), description: "x".repeat(20_000) });
  await store.import({ ...contents, policies: [large("read"), contents.policies[1]] });
  await store.join({ user: "cy" }, "staff");
  expect([await reads(store), await reads(store, "cy")]).toEqual([true, true]);
  expect(sizes.filter((size) => size > 20_000)).toHaveLength(1);

  const previewed = await store.preview(async (rules) => (await rules.savePolicy(large("*"))) && rules.load("ann"));
  await store.savePolicy(large("edit"));
  expect([previewed.can("read", "Post"), await reads(store)]).toEqual([true, false]);
});

test("when the network goes silent loads reject, and they recover on new connections", async () => {
  const url = new URL(database().url);
  const [port, host, sockets] = [Number(url.port || 5432), url.hostname, []];
  let silent = false;
  const relay = createServer((near) => {
    sockets.push(near.on("error", () => {}));
    if (silent) return;
    const far = connect(port, host).on("error", () => {});
    sockets.push(far);
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  url.host = `127.0.0.1:${relay.address().port}`;
  const onError = vi.fn();
  const store = await openOn(
    { pool: pool({ connectionString: url.href }) },
    { maxStalenessMs: 100, timeoutMs: 2000, onError },
  );
  onTestFinished(() => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  });
  await store.import(contents);
  await reads(store);

  silent = true;
  for (const socket of sockets) socket.unpipe();
  await sleep(110);
  await expect(store.load("ann")).rejects.toMatchObject({ code: "store_unavailable" });
  expect(onError).toHaveBeenCalled();
  silent = false;
  await expect.poll(() => reads(store), { timeout: 30_000 }).toBe(true);
  await expect.poll(() => store.stats().listening, { timeout: 30_000 }).toBe(true);
});

test("catching up reads the end of the history by its index, also before the tables have statistics", async () => {
  const connections = pool();
  const spy = watched(connections);
  const store = await openOn({ pool: spy }, { maxStalenessMs: 0 });
  await store.import({ memberships: Array.from({ length: 30_000 }, (_, user) => ({ user, memberOf: "all" })) });
  await store.load("ann");
  await store.load("ann");

  const catchUp = spy.statements.findLast((text) => text.includes("pg_visible_in_snapshot"));
  const { rows } = await connections.query(`explain analyze ${catchUp}`, [29_999, ""]);
  expect(JSON.stringify(rows)).not.toContain("Seq Scan on changes");
});

test("a load is planned below the cost at which PostgreSQL compiles a statement, with or without statistics", async () => {
  const [connections, schema] = [pool(), newSchema()];
  const sent = [];
  connections.on("connect", (client) => sent.push(vi.spyOn(client, "query").mock));
  const options = { schema, authority: tracker.authority, tenants: tracker.tenants, listen: false };
  const store = await openOn({ pool: connections }, options);
  await connections.query(`insert into ${schema}.memberships (tenant, holder_kind, holder_id, group_id)
    select case when n % 2 = 0 then '' else (n % 500)::text end, 'user', n, n % 50 from generate_series(1, 20000) n`);
  await store.load("7");
  const [text, values] = sent.flatMap(({ calls }) => calls).find(([text]) => text.includes("recursive reached"));
  for (const before of ["select", "analyze"]) {
    await connections.query(before);
    const { rows } = await connections.query(`explain (format json) ${text}`, values);
    expect(rows[0]["QUERY PLAN"][0].Plan["Total Cost"]).toBeLessThan(100_000);
  }
});
