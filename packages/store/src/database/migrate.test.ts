import { readFileSync } from "node:fs";
import pg from "pg";
import { expect, test } from "vitest";
import { newSchema, openOn, reads, usePGlite, usePostgres } from "../../test/databases";
import { authority, readers } from "../../test/rules";
import * as tracker from "../../test/tracker";
import { openStore, StoreError } from "../index";
import { FORMATS } from "./formats";
import { migrate } from "./migrate";

const { pool, open } = usePostgres();
const { pglite } = usePGlite();
const dumps = FORMATS.map((_, i) => readFileSync(new URL(`../../test/format-${i + 1}.sql`, import.meta.url), "utf8"));
const [dump] = dumps;

test.each([
  ["PostgreSQL", async () => (await pool().query(dump)) && { pool: pool() }],
  ["PGlite", async () => (await pglite().exec(dump)) && { pglite: pglite() }],
])("a dump of format 1 opens on %s, with its history, and takes changes", async (_, restore) => {
  const store = await openOn(await restore(), { schema: undefined });
  const ann = await store.load("ann");
  const desks = ["news", "a\0b", "\ud800", "é'\\"];
  expect(desks.map((desk) => ann.can("read", "Post", { desk }))).toEqual([true, false, false, false]);
  expect(Object.keys(await store.getPolicy("embargo"))).toEqual(["targets", "priority", "context", "name", "revision"]);
  expect(await store.history("readers")).toMatchObject([
    { revision: 3, revertedTo: 1, by: "bo", document: readers },
    { revision: 2, by: "7" },
    { revision: 1, by: "setup", at: expect.any(Date) },
  ]);
  expect((await store.history({ user: 7 })).map(({ type }) => type)).toEqual(["leave", "join"]);

  expect(await store.revert("gone", 1)).toEqual({ name: "gone", revision: 3 });
  await store.leave({ group: "desk" }, "staff");
  expect((await store.load("ann")).can("read", "Post", { desk: "news" })).toBe(false);
  expect(store.stats().version).toBe(16);
});

test("a dump of format 2 opens on PGlite, with its tenants and bounds, and takes changes", async () => {
  const schema = newSchema();
  await pglite().exec(dumps[1].replaceAll("bylaw", schema));
  const store = await openOn({ pglite: pglite() }, { schema, authority: tracker.authority, tenants: tracker.tenants });
  const orgs = () => Promise.all([["ann"], ["bo"], ["bo", "edit"]].map((asked) => tracker.orgsOf(store, ...asked)));
  expect(await orgs()).toEqual([[5, 7], [6], [5]]);
  expect((await store.history())[0]).toMatchObject({ until: tracker.TOMORROW, previousUntil: tracker.YESTERDAY });
  await store.undo(6);
  await store.tenant(5).undo(3);
  await store.tenant(7).undo(4);
  expect(await orgs()).toEqual([[], [6, 7], []]);
  expect(await store.whoCan("read", "Issue", tracker.issueOf(7))).toEqual(["bo"]);
});

test.each([1, 2])("new tables are the same as those of the dump of format %i once it is opened", async (format) => {
  const [db, made, restored] = [pool(), newSchema(), newSchema()];
  await db.query(dumps[format - 1].replaceAll("bylaw", restored));
  const shapeOf = async (schema) => {
    await open({ schema });
    const { rows } = await db.query(
      `select concat_ws(' ', table_name, column_name, data_type, is_nullable, collation_name) as line
        from information_schema.columns where table_schema = $1
      union select indexdef from pg_indexes where schemaname = $1
      union select pg_get_constraintdef(oid) from pg_constraint where connamespace = $1::text::regnamespace`,
      [schema],
    );
    return rows.map(({ line }) => line.replaceAll(schema, "")).sort();
  };
  expect(await shapeOf(made)).toEqual(await shapeOf(restored));
});

test("a newer format is refused untouched, also by a store that is running", async () => {
  const [db, schema] = [pool(), newSchema()];
  const running = await open({ schema, maxStalenessMs: 0 });
  await reads(running);
  const newer = [...FORMATS, (name) => [`alter table ${name}.policies add column owner text`]];
  await Promise.all([migrate(db, schema, newer), migrate(db, schema, newer)]);
  const state = async () => (await db.query(`select xmin::text, * from ${schema}.state`)).rows;
  const before = await state();

  await expect(open({ schema })).rejects.toThrow(`of format ${newer.length}, and this release knows`);
  await expect(open({ schema })).rejects.toBeInstanceOf(StoreError);
  await expect(running.load("ann")).rejects.toMatchObject({ code: "store_format" });
  await expect(running.savePolicy(readers)).rejects.toMatchObject({ code: "store_format" });
  expect(await state()).toEqual(before);
});

test("a migration that fails changes nothing", async () => {
  const [db, schema] = [pool(), newSchema()];
  await (await open({ schema })).savePolicy(readers);
  const faulty = [...FORMATS, (name) => [`drop table ${name}.policies cascade`, "select 1 / 0"]];
  await expect(migrate(db, schema, faulty)).rejects.toThrow("division by zero");
  expect(await (await open({ schema })).listPolicies()).toHaveLength(1);
});

test("someone else's table is not taken for the store's", async () => {
  const schema = newSchema();
  await pool().query(`create schema ${schema}; create table ${schema}.state (name text)`);
  await expect(open({ schema })).rejects.toThrow("a schema of its own");
});

test("an upgrade needs the tables' owner; after it, no right to create is needed, nor to alter the history", async () => {
  const schema = newSchema();
  await pglite().exec(`${dump.replaceAll("bylaw", schema)}
    create role app; grant usage on schema ${schema} to app;
    grant select, insert, update, delete on all tables in schema ${schema} to app;
    revoke update, delete on ${schema}.changes from app; set role app`);
  await expect(openOn({ pglite: pglite() }, { schema })).rejects.toThrow("once as their owner");
  await pglite().exec("reset role");
  await openOn({ pglite: pglite() }, { schema });

  await pglite().exec("set role app");
  const store = await openOn({ pglite: pglite() }, { schema });
  expect(await store.deletePolicy("embargo")).toBe(true);
  expect(await reads(store)).toBe(true);
  await pglite().exec("reset role");
});

test.each([
  [{ authority: undefined }, /needs the authority/],
  [{ pool: undefined }, /either a pool or a pglite/],
  [{ pglite: {} }, /either a pool or a pglite/],
  [{ pool: undefined, pglite: Promise.resolve() }, /not awaited/],
  [{ pool: new pg.Client() }, /single client/],
  [{ schema: 'a"; select 1' }, /schema must be/],
  [{ maxStaleness: 5 }, /Did you mean "maxStalenessMs"/],
  [{ maxStalenessMs: Number.NaN }, /whole number/],
  [{ listen: "yes" }, /listen must be/],
])("bad options are refused: %#", async (options, message) => {
  await expect(openStore({ authority, pool: pool(), ...options })).rejects.toThrow(message);
});
