import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { newSchema, reads, usePostgres } from "../../test/databases";
import { checkOut, hasCommit, startServer } from "../../test/processes";
import { readers } from "../../test/rules";
import { allow, authority, issues, TOMORROW, tenants } from "../../test/tracker";

const { database, pool, open } = usePostgres();
const soon = (ask) => expect.poll(ask, { timeout: 60_000, interval: 10 });
const dump = readFileSync(new URL("../../test/format-1.sql", import.meta.url), "utf8");
const LAST_OF_FORMAT_1 = "0f61f1f";

let servers = [];
beforeAll(() => {
  servers = [1, 2].map(() => startServer(database().url));
});
afterAll(() => Promise.all(servers.map((server) => server.kill())));

async function restored(db) {
  const schema = newSchema();
  await db.query(dump.replaceAll("bylaw", schema));
  return schema;
}
const isWaiting = async (db, { name }) =>
  (await db.query("select from pg_stat_activity where application_name = $1 and wait_event_type = 'Lock'", [name]))
    .rowCount === 1;

test("servers that race to migrate all start, while one of them waits for a reader of the old tables", async () => {
  const db = pool();
  const schema = await restored(db);
  const reader = await db.connect();
  await reader.query(`begin; select from ${schema}.state, ${schema}.memberships`);
  const opening = servers.map((server) => server.call("open", { schema }));
  for (const server of servers) await soon(() => isWaiting(db, server)).toBe(true);
  await reader.query(`select from ${schema}.policies; commit`);
  reader.release();

  await Promise.all([...opening, open({ schema }), open({ schema })]);
  expect((await db.query(`select format, version from ${schema}.state`)).rows).toEqual([{ format: 2, version: "14" }]);
  expect(await servers[1].call("getUser", "ann")).toEqual({ id: "ann", policies: ["embargo"], groups: ["desk"] });
});

test("a process that is killed halfway leaves format 1 whole, and the next start migrates it", async () => {
  const [db, doomed] = [pool(), startServer(database().url)];
  onTestFinished(() => doomed.kill());
  const schema = await restored(db);
  // The history is the last table to change, so the others have changed by the time it waits here.
  const blocker = await db.connect();
  await blocker.query(`begin; select from ${schema}.changes`);
  const opening = doomed.call("open", { schema }).catch(({ message }) => message);
  await soon(() => isWaiting(db, doomed)).toBe(true);
  await doomed.kill();
  await blocker.query("rollback");
  blocker.release();

  expect(await opening).toBe("The process ended");
  expect((await db.query(`select * from ${schema}.state`)).rows).toEqual([
    { only_row: true, format: 1, version: "14" },
  ]);
  expect(Object.keys((await db.query(`select * from ${schema}.memberships`)).rows[0])).toHaveLength(3);
  const store = await open({ schema });
  expect((await store.load("ann")).can("read", "Post", { desk: "news" })).toBe(true);
  expect(await store.undo(8)).toEqual({ changes: 2 });
  expect((await store.getUser("ann")).policies).toEqual(["embargo", "gone"]);
});

// It runs the earlier release from the repository's history, which a shallow clone lacks.
describe.skipIf(!hasCommit(LAST_OF_FORMAT_1))("a process of the release before", () => {
  test("makes tables that migrate under its loads, and then refuses them rather than misread a link", async () => {
    const schema = newSchema();
    const old = startServer(database().url, checkOut(LAST_OF_FORMAT_1));
    onTestFinished(() => old.kill());
    await old.call("open", { schema, maxStalenessMs: 0 });
    const memberships = [{ user: "ann", memberOf: "staff" }];
    await old.call("import", {
      policies: [readers],
      attachments: [{ group: "staff", policy: "readers" }],
      memberships,
    });
    const exported = await old.call("export");

    const outcomes = [];
    const loading = (async () => {
      while (outcomes.at(-1) !== "store_format")
        outcomes.push(await old.call("reads", `${outcomes.length}`).catch(({ code }) => code));
    })();
    const store = await open({ schema, authority, tenants });
    await loading;
    expect(outcomes.filter(Boolean)).toEqual(["store_format"]);

    await store.join({ user: "bo" }, "staff", { within: { org: 5 } });
    await store.join({ user: "cy" }, "staff", { until: TOMORROW });
    await store.tenant(5).join({ user: "di" }, "staff");
    await store.tenant(5).savePolicy(issues("readers", allow("read")));
    const calls = [
      ...["ann", "bo", "cy", "di"].map((user) => ["reads", user]),
      ["whoCan", "read", "Post"],
      ["getUser", "bo"],
      ["getGroup", "staff"],
      ["listGroups"],
      ["getPolicy", "readers"],
      ["history"],
      ["export"],
      ["join", { user: "bo" }, "staff"],
      ["import", exported, { replace: true }],
      ["open", { schema }],
    ];
    for (const call of calls)
      await expect(old.call(...call), `${call}`).rejects.toMatchObject({ code: "store_format" });

    const fresh = await open();
    await fresh.import(exported);
    expect([exported.format, await reads(fresh), await reads(await open({ schema }))]).toEqual([1, true, true]);
  });
});
