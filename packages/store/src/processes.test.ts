import { setTimeout as sleep } from "node:timers/promises";
import { startPostgresServer } from "@bylaw/test-kit/postgres";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { newSchema, usePostgres } from "../test/databases";
import { startServer } from "../test/processes";
import { readers } from "../test/rules";

// A server of its own, even beside DATABASE_URL: these tests restart it.
const { database, pool } = usePostgres(startPostgresServer);
let servers = [];
beforeAll(() => {
  servers = [1, 2, 3].map(() => startServer(database().url));
});
afterAll(() => Promise.all(servers.map((server) => server.kill())));

const all = (...call) => Promise.all(servers.map((server) => server.call(...call)));
const soon = (ask) => expect.poll(ask, { timeout: 30_000, interval: 10 });
const listening = async () => (await all("stats")).map((stats) => stats.listening);
const [YES, NO] = [true, false].map((answer) => Array(3).fill(answer));
const ann = { user: "ann" };
// So long that only a notification, or the listener's return, can bring a change.
const ONLY_NOTIFIED = { maxStalenessMs: 600_000 };

async function openAll(options) {
  const schema = newSchema();
  await all("open", { schema, ...options });
  await servers[0].call("import", { policies: [readers], attachments: [{ ...ann, policy: "readers" }] });
  await soon(async () => (await all("reads", "ann")) && (await all("stats")).map((s) => s.cachedUsers)).toEqual([
    1, 1, 1,
  ]);
  expect(await all("reads", "ann")).toEqual(YES);
  return schema;
}

test("racing first starts all succeed, and make the tables once", async () => {
  const db = pool();
  for (let round = 0; round < 5; round++) {
    const schema = newSchema();
    await all("open", { schema });
    expect((await db.query(`select format, version from ${schema}.state`)).rows).toEqual([{ format: 2, version: "0" }]);
  }
});

test("of racing edits one wins, and the others get ConflictError", async () => {
  await all("open", { schema: newSchema() });
  for (let expectedRevision = 0; expectedRevision < 10; expectedRevision++) {
    const edits = [...servers, ...servers].map((server, priority) =>
      server.call("savePolicy", { ...readers, priority }, { expectedRevision }),
    );
    const results = await Promise.allSettled(edits);
    expect(results.flatMap(({ reason }) => reason?.name ?? [])).toEqual(Array(5).fill("ConflictError"));
    expect(await all("getPolicy", "readers")).toEqual(Array(3).fill(results.find(({ value }) => value).value));
  }
});

test("a revocation holds at once in its own process, and reaches the others by notification", async () => {
  await openAll(ONLY_NOTIFIED);
  await servers[0].call("detach", ann, "readers");
  expect(await servers[0].call("reads", "ann")).toBe(false);
  await soon(() => all("reads", "ann")).toEqual(NO);
});

test("without notifications, nothing older than maxStalenessMs is served", async () => {
  await openAll({ listen: false, maxStalenessMs: 200 });
  await servers[0].call("detach", ann, "readers");
  await sleep(210);
  expect(await all("reads", "ann")).toEqual(NO);
});

test("a killed listener comes back, and catches up with what it missed", async () => {
  const db = pool({ max: 1 });
  const schema = await openAll(ONLY_NOTIFIED);
  const writer = await db.connect();
  // The change is one that announces nothing, so only the catching up can find it.
  await writer.query(`begin; update ${schema}.state set version = 3; delete from ${schema}.attachments;
    insert into ${schema}.changes (version, made_at, type, policy, holder_kind, holder_id)
    values (3, now(), 'detach', 'readers', 'user', 'ann'); commit`);
  expect(await all("reads", "ann")).toEqual(YES);
  await writer.query(
    "select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name like 'server %'",
  );
  writer.release();

  await soon(() => all("reads", "ann")).toEqual(NO);
  await soon(listening).toEqual(YES);
  await servers[0].call("attach", ann, "readers");
  await soon(() => all("reads", "ann")).toEqual(YES);
});

test("with the server down loads reject, and after its restart all works again", async () => {
  await openAll({ maxStalenessMs: 200 });
  await database().pause();
  await sleep(210);
  const loads = await Promise.allSettled(
    servers.flatMap((server) => ["ann", "bo"].map((user) => server.call("reads", user))),
  );
  await database().resume();
  expect(loads.map(({ reason }) => reason?.code)).toEqual(Array(6).fill("store_unavailable"));

  await soon(() => all("reads", "ann")).toEqual(YES);
  await soon(listening).toEqual(YES);
  await servers[1].call("detach", ann, "readers");
  await soon(() => all("reads", "ann")).toEqual(NO);
});

test("a writer that is killed in the middle of an import leaves nothing behind", async () => {
  const schema = await openAll(ONLY_NOTIFIED);
  const before = await servers[0].call("export");
  const [db, writer] = [pool(), startServer(database().url)];
  onTestFinished(() => writer.kill());
  await writer.call("open", { schema });

  // An uncommitted row with the key of the last membership stops the import there, with the rest written.
  const memberships = Array.from({ length: 2000 }, (_, i) => ({ user: `u${i}`, memberOf: "staff" }));
  const blocker = await db.connect();
  await blocker.query(`begin; insert into ${schema}.memberships values ('user', 'u1999', 'staff')`);
  const importing = writer
    .call("import", { policies: [], memberships }, { replace: true })
    .catch(({ message }) => message);
  const waiting = "select from pg_stat_activity where application_name = $1 and wait_event_type = 'Lock'";
  await soon(async () => (await db.query(waiting, [writer.name])).rowCount).toBe(1);
  await writer.kill();
  await blocker.query("rollback");
  blocker.release();

  expect(await importing).toBe("The process ended");
  // This waits for the dead writer's lock.
  expect(await servers[1].call("import", [])).toEqual({ changes: 0 });
  expect(await servers[1].call("export")).toEqual(before);
  expect(await servers[1].call("history")).toHaveLength(2);
  expect(await all("reads", "ann")).toEqual(YES);
});

test("loads that race with changes in another process never leave a stale entry", async () => {
  await openAll(ONLY_NOTIFIED);
  let racing = true;
  const loading = (async () => {
    while (racing) await all("reads", "ann");
  })();
  for (let round = 0; round < 20; round++) {
    for (const method of ["detach", "attach", "detach"]) await servers[0].call(method, ann, "readers");
    await soon(() => all("reads", "ann")).toEqual(NO);
    await servers[0].call("attach", ann, "readers");
  }
  racing = false;
  await loading;
  await soon(() => all("reads", "ann")).toEqual(YES);
});
