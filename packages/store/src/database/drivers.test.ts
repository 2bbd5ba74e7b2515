import { setTimeout as sleep } from "node:timers/promises";
import * as oldestDrizzle from "@bylaw/peers/drizzle-oldest";
import * as newestKysely from "@bylaw/peers/kysely-newest";
import * as oldestKysely from "@bylaw/peers/kysely-oldest";
import oldestPg from "@bylaw/peers/pg-oldest";
import { PGlite as OldestPGlite } from "@bylaw/peers/pglite-oldest";
import postgres from "@bylaw/peers/postgres";
import oldestPostgres from "@bylaw/peers/postgres-oldest";
import { PGlite } from "@electric-sql/pglite";
import { drizzle } from "drizzle-orm/postgres-js";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { newSchema, openOn, reads, usePostgres } from "../../test/databases";
import { readers } from "../../test/rules";
import { pglitePool } from "../index";

const { pool, open, database } = usePostgres();
const ann = { user: "ann" };
const granted = { policies: [readers], attachments: [{ ...ann, policy: "readers" }] };
const soon = (ask) => expect.poll(ask, { timeout: 30_000, interval: 10 });

function ended(made) {
  onTestFinished(() => made.end());
  return made;
}

async function begun(db, mode = "") {
  const client = await db.connect();
  await client.query(`begin ${mode}`);
  const end = (word = "commit") => client.query(word).finally(() => client.release());
  return Object.assign(client, { finish: end });
}

const ofPg = (driver) => ({
  connect: (max) => ended(new driver.Pool({ connectionString: database().url, max }).on("error", () => {})),
  async transact(db, work) {
    const client = await begun(db);
    await work(client).then(
      () => client.finish(),
      (error) => client.finish("rollback").then(() => Promise.reject(error)),
    );
  },
});
const ofPostgresJs = (driver, transact = (sql, work) => sql.begin(work)) => ({
  connect: (max) => ended(driver(database().url, { max, transform: driver.pascal })),
  transact,
});

describe.each([
  ["the oldest pg", ofPg(oldestPg)],
  ["pg", ofPg(pg)],
  ["the oldest postgres.js", ofPostgresJs(oldestPostgres)],
  ["postgres.js", ofPostgresJs(postgres)],
  ["Drizzle on postgres.js", ofPostgresJs(postgres, (sql, work) => drizzle(sql).transaction(work))],
])("on %s", (_, { connect, transact }) => {
  test("writes hold, join transactions, and reach another store by notification", async () => {
    const [db, schema] = [connect(3), newSchema()];
    const store = await openOn({ pool: db }, { schema, maxStalenessMs: 600_000 });
    await store.import(granted);
    expect(await store.preview(async (rules) => (await rules.detach(ann, "readers")) && reads(rules))).toBe(false);
    const undone = transact(db, async (tx) => {
      await store.within(tx).detach(ann, "readers");
      throw new Error("undo");
    });
    await expect(undone).rejects.toThrow("undo");
    expect(await reads(store)).toBe(true);
    await transact(db, (tx) => store.within(tx).detach(ann, "readers"));
    expect(await reads(store)).toBe(false);

    await (await open({ schema })).attach(ann, "readers");
    await soon(() => reads(store)).toBe(true);
    await expect(store.within(db).join(ann, "staff")).rejects.toThrow("has begun");
  });

  test("a transaction that loses its connection writes nothing, then or later", async () => {
    const schema = newSchema();
    const store = await openOn({ pool: connect(3) }, { schema });
    let late: unknown;
    const failing = store.transaction(async (rules) => {
      await rules.join(ann, "first");
      const holders = "select pg_terminate_backend(pid, 5000) from pg_locks where relation = $1::regclass";
      late = pool()
        .query(`${holders} and mode = 'RowShareLock'`, [`${schema}.state`])
        .then(() => sleep(20))
        .then(() => rules.join(ann, "second"));
      await late;
    });
    await expect(failing).rejects.toThrow();
    await expect(late).rejects.toThrow();
    await store.join(ann, "third");
    expect((await store.getUser("ann")).groups).toEqual(["third"]);
  });

  test("loads go on while more writers wait than the pool has connections", async () => {
    const db = connect(2);
    const store = await openOn({ pool: db }, { listen: false, timeoutMs: 20_000 });
    await store.import(granted);
    let writes = [];
    await transact(db, async (tx) => {
      await store.within(tx).lock();
      writes = Array.from({ length: 8 }, (_, user) => store.join({ user }, "staff"));
      await sleep(50);
      expect([await reads(store), await reads(store, "bo")]).toEqual([true, false]);
    });
    expect(await Promise.all(writes)).toEqual(Array(8).fill(true));
  });
});

const inKysely = (kysely) => (db, work) =>
  new kysely.Kysely({ dialect: new kysely.PostgresDialect({ pool: db }) }).transaction().execute(work);

test.each([
  ["the oldest Kysely", inKysely(oldestKysely)],
  ["the newest Kysely", inKysely(newestKysely)],
  ["the oldest Drizzle", (db, work) => oldestDrizzle.nodePostgres.drizzle(db).transaction(work)],
])("a write joins a transaction of %s", async (_, transact) => {
  const db = pool();
  const store = await openOn({ pool: db });
  await transact(db, (tx) => store.within(tx).import(granted));
  const undone = transact(
    db,
    async (tx) => (await store.within(tx).detach(ann, "readers")) && Promise.reject(new Error("undo")),
  );
  await expect(undone).rejects.toThrow("undo");
  expect(await reads(store)).toBe(true);
});

test("loads go on while callers' own transactions fill the pool, waiting for the lock", async () => {
  const db = pool({ max: 2 });
  const store = await openOn({ pool: db }, { timeoutMs: 20_000 });
  await store.import(granted);
  const [first, second] = [await begun(db), await begun(db)];
  await store.within(first).lock();
  const waiting = store.within(second).join(ann, "staff");
  expect([await reads(store), await reads(store, "bo")]).toEqual([true, false]);
  await first.finish();
  await waiting;
  await second.finish();
});

test.each([2, 10])("a writer on a pool of %i gives up after lock_timeout", async (max) => {
  const db = pool({ max, options: "-c lock_timeout=50" });
  const store = await openOn({ pool: db });
  await store.transaction(async () => {
    await expect(store.join(ann, "staff")).rejects.toThrow("lock timeout");
  });
});

test.each([
  ["event", (hook) => pool().on("connect", hook)],
  ["onConnect", (onConnect) => pool({ onConnect })],
  ["verify", (hook) => pool({ verify: (client, done) => hook(client).then(() => done(), done) })],
])("the listening connection gets the pool's hook: %s", async (name, poolWith) => {
  const [schema, onError] = [newSchema(), vi.fn()];
  await openOn({ pool: poolWith((client) => client.query(`set application_name = '${name}'`)) }, { schema, onError });
  const channels = "select from pg_stat_activity where application_name = $1 and query like '%state.version - %'";
  expect((await pool().query(channels, [name])).rowCount).toBe(1);
  expect(onError).not.toHaveBeenCalled();
});

describe.each(["repeatable read", "serializable"])("in a transaction at %s", (level) => {
  test.each(["this", "another"])("a revocation by %s store holds within maxStalenessMs", async (which) => {
    const [db, schema] = [pool(), newSchema()];
    const store = await openOn({ pool: db }, { schema, listen: false, maxStalenessMs: 50 });
    await store.import(granted);
    const tx = await begun(db, `isolation level ${level}`);
    expect(await reads(store.within(tx))).toBe(true);
    await (which === "this" ? store : await open({ schema })).detach(ann, "readers");
    if (which === "another") await sleep(60);
    expect([await reads(store.within(tx)), await store.within(tx).whoCan("read", "Post")]).toEqual([false, []]);
    await tx.finish("rollback");
  });
});

test.each([
  ["the oldest", OldestPGlite],
  ["the newest", PGlite],
])("on %s PGlite the store works, and pglitePool counts rows and tells of a failed commit", async (_, Engine) => {
  const pglite = new Engine();
  onTestFinished(() => pglite.close());
  const store = await openOn({ pglite });
  await store.import(granted);
  expect(await reads(store)).toBe(true);

  const client = await pglitePool(pglite).connect();
  await client.query("create table notes (n int)");
  const statements = [
    "insert into notes values (1), (2), (3)",
    "/* why */ update notes set n = n where n < 3",
    "update notes set n = n where n > 3",
    "with gone as (delete from notes where n = 3 returning n) select * from gone, notes",
    "with one as (select 1 as n) update notes set n = 0 where n in (select n from one)",
  ];
  const counts = [];
  for (const text of statements) counts.push((await client.query(text)).rowCount);
  expect(counts).toEqual([3, 2, 0, 3, 1]);
  await client.query("begin");
  await expect(client.query("select 1 / 0")).rejects.toThrow("division");
  expect((await client.query("commit")).command).toBe("ROLLBACK");
  client.release();

  const db = new Kysely({ dialect: new PostgresDialect({ pool: pglitePool(pglite) }) });
  expect((await db.deleteFrom("notes").executeTakeFirst()).numDeletedRows).toBe(2n);
});
