import { DefinitionError } from "@bylaw/core";
import * as oldDrizzle from "@bylaw/peers/drizzle-oldest";
import * as newestKysely from "@bylaw/peers/kysely-newest";
import * as oldestKysely from "@bylaw/peers/kysely-oldest";
import { drizzle } from "drizzle-orm/node-postgres";
import { drizzle as drizzleOverHttp } from "drizzle-orm/pg-proxy";
import { CamelCasePlugin, Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { describe, expect, test, vi } from "vitest";
import { useDatabase } from "../../test/databases";
import { notes, postgresLibraries } from "../../test/libraries";
import { drizzleTransactions } from "../drizzle";
import { service, transactional } from "../index";
import { asQueryable, kyselyTransactions } from "../kysely";
import { mysql2Transactions } from "../mysql2";
import { pgTransactions } from "../pg";

const { pool, stored } = useDatabase();
const on = (driver) => service().use(transactional(driver));

test.each([
  ["a pool in place of a driver", () => transactional(new pg.Pool()), /takes pgTransactions/],
  ["a single client", () => pgTransactions(new pg.Client()), /need a pool/],
  ["Drizzle on a single client", () => drizzleTransactions(drizzle(new pg.Client())), /need a pool/],
  ["Drizzle over HTTP", () => drizzleTransactions(drizzleOverHttp(vi.fn())), /cannot roll back/],
  ["a pool in place of Kysely", () => kyselyTransactions(new pg.Pool()), /takes a Kysely instance/],
  ["options given to the driver", () => pgTransactions(new pg.Pool(), { retries: 2 }), /Options go to transactional/],
  ["pg's pool in place of mysql2's", () => mysql2Transactions(new pg.Pool()), /need a pool of mysql2/],
])("%s is refused when defined", (_, define, message) => expect(define).toThrow(message));

test.each([
  [{ isolationLevel: "serialisable" }, /Did you mean "serializable"/],
  [{ isolationLevel: "serializable; drop table notes" }, /is no isolation level/],
  [{ retires: 1 }, /Did you mean "retries"/],
  [{ retries: -1 }, /whole number/],
  [{ as: "" }, /must be a name/],
])("the options %o are refused", (options, message) => {
  expect(() => transactional(pgTransactions(new pg.Pool()), options)).toThrow(message);
});

describe("pg", () => {
  test("a connection on which BEGIN and ROLLBACK fail is given back to be closed", async () => {
    const client = { query: () => Promise.reject(new Error("gone")), release: vi.fn() };
    const broken = on(pgTransactions({ connect: async () => client }));
    await expect(broken.define("x.y", vi.fn()).run()).rejects.toThrow("gone");
    expect(client.release.mock.calls).toEqual([[true]]);
  });

  test("a query takes pg's config object, and no callback", async () => {
    const ask = on(pgTransactions(pool())).define("x.y", ({ context, input }) => context.tx.query(...input));
    expect((await ask.call([{ text: "select $1::int", values: [4], rowMode: "array" }])).rows).toEqual([[4]]);
    await expect(ask.call(["select 1", vi.fn()])).rejects.toThrow(DefinitionError);
  });
});

describe("Kysely", () => {
  const kysely = (options?) => new Kysely({ dialect: new PostgresDialect({ pool: pool() }), ...options });

  test("tx keeps the instance's plugins and log, and asQueryable leaves plugins out", async () => {
    const logged = [];
    const db = kysely({ plugins: [new CamelCasePlugin()], log: ({ query }) => logged.push(query.sql) });
    const read = on(kyselyTransactions(db)).define("x.y", async ({ context: { tx } }) => [
      (await sql`select 1 as a_b`.execute(tx)).rows,
      (await asQueryable(tx).query("select 2 as a_b")).rows,
    ]);
    expect(await read.call()).toEqual([[{ aB: 1 }], [{ a_b: 2 }]]);
    expect(logged).toContain("select 1 as a_b");
  });

  test("an instance made by withSchema joins the transaction of its parent, and another instance does not", async () => {
    const db = kysely();
    const add = (instance) =>
      on(kyselyTransactions(instance)).define("x.y", ({ context, input }) =>
        context.tx.insertInto("notes").values({ text: input }).execute(),
      );
    const outer = on(kyselyTransactions(db)).define("x.outer", async ({ fail }) => {
      await add(db.withSchema("public")).call("joined");
      await add(kysely()).call("apart");
      fail("no");
    });
    await outer.run();
    expect(await stored()).toEqual(["apart"]);
  });

  test("tx cannot begin a transaction of its own", async () => {
    const begin = on(kyselyTransactions(kysely())).define("x.y", ({ context }) =>
      context.tx.startTransaction().execute(),
    );
    await expect(begin.run()).rejects.toThrow(/is a transaction already/);
  });
});

describe("Drizzle", () => {
  test("tx keeps the schema and the logger", async () => {
    const logQuery = vi.fn();
    const db = drizzle(pool(), { schema: { notes }, logger: { logQuery } });
    const read = on(drizzleTransactions(db)).define("x.y", async ({ context: { tx } }) => {
      await tx.insert(notes).values({ text: "a" });
      return tx.query.notes.findMany();
    });
    expect(await read.call()).toEqual([{ text: "a" }]);
    expect(logQuery).toHaveBeenCalledTimes(2);
  });

  test("tx.transaction() drops the callbacks of services that it undoes, and spares its siblings", async () => {
    const [app, mails] = [on(drizzleTransactions(drizzle(pool()))), []];
    const add = app
      .define("notes.add", ({ context, input }) => context.tx.insert(notes).values({ text: input }))
      .onSuccess(({ input }) => mails.push(input));
    const outer = app.define("x.y", ({ context: { tx } }) =>
      Promise.allSettled([
        tx.transaction((inner) => add.call("undone").then(() => inner.rollback())),
        tx.transaction(() => add.call("kept")),
        add.call("sibling"),
      ]),
    );
    await outer.call();
    expect([mails.sort(), await stored()]).toEqual(Array(2).fill(["kept", "sibling"]));
  });

  test("a service on pg joins one on Drizzle over the same pool, each with its own kind of tx", async () => {
    const shared = pool();
    const inner = on(pgTransactions(shared)).define("x.y", ({ context }) => context.tx.query("table notes"));
    const outer = on(drizzleTransactions(drizzle(shared))).define("x.outer", async ({ context }) => {
      await context.tx.insert(notes).values({ text: "a" });
      return inner.call();
    });
    expect((await outer.call()).rows).toEqual([{ text: "a" }]);
  });
});

test.each([
  ["the oldest Kysely", oldestKysely.Transaction],
  ["the newest Kysely", newestKysely.Transaction],
  ["the oldest Drizzle", oldDrizzle.pgCore.PgTransaction],
])("%s is really the one under test", async (library, Transaction) => {
  const isOwn = on(postgresLibraries[library].driverOn(pool())).define(
    "x.y",
    ({ context }) => context.tx instanceof Transaction,
  );
  expect(await isOwn.call()).toBe(true);
});
