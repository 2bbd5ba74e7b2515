import { createConnection } from "@bylaw/peers/mysql2";
import { startMariaDb } from "@bylaw/test-kit/mariadb";
import { startDatabase } from "@bylaw/test-kit/postgres";
import pg from "pg";
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from "vitest";
import { pgPool } from "./libraries";

const OTHERS = "from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()";

export const postgres = {
  start: startDatabase,
  async connect(url) {
    const client = new pg.Client(url);
    await client.connect();
    await client.query("create table notes (text text unique deferrable)");
    await client.query(`alter database ${client.database} set deadlock_timeout = '50ms'`);
    const rows = async (sql, values?) => (await client.query(sql, values)).rows;
    // A pool's end() does not wait for its sockets, and the server's goodbye would reach them as an error.
    async function end() {
      while ((await rows(`select ${OTHERS} and backend_type = 'client backend'`)).length > 0);
      await client.end();
    }
    return { rows, end };
  },
  unfinished: `select query ${OTHERS} and state like 'idle in%'`,
  placeholders: (text) => text,
  codes: { duplicate: "23505", unknownColumn: "42703" },
  ownId: "select pg_backend_pid() as id",
  kill: (id) => `select pg_terminate_backend(${id}, 10000)`,
  killOwn: "select pg_terminate_backend(pg_backend_pid())",
};

export const mysql = {
  start: startMariaDb,
  async connect(url) {
    const connection = await createConnection(url);
    await connection.query("create table notes (text varchar(100) collate utf8mb4_bin primary key)");
    return { rows: async (sql, values?) => (await connection.query(sql, values))[0], end: () => connection.end() };
  },
  // The server's own list of transactions is refreshed only now and then. An open one that wrote a note locks it.
  unfinished: "select count(*) from notes having count(*) < 0 for update nowait",
  placeholders: (text) => text.replace(/\$\d/g, "?"),
  codes: { duplicate: "1062", unknownColumn: "1054" },
  ownId: "select connection_id() as id",
  kill: (id) => `kill ${id}`,
  killOwn: "kill connection_id()",
};

/** Gives a suite a database with an empty table of notes, and fails any test that leaves a connection borrowed. */
export function useDatabase(kind = postgres) {
  let [database, admin, pools] = [undefined, undefined, []];
  const outside = (sql, values?) => admin.rows(sql, values);

  beforeAll(async () => {
    database = await kind.start();
    admin = await kind.connect(database.url);
  });
  beforeEach(() => outside("delete from notes"));
  afterEach(async () => {
    const used = pools;
    pools = [];
    const borrowed = used.map(({ totalCount = 0, idleCount = 0 }) => totalCount - idleCount);
    expect(borrowed).toEqual(used.map(() => 0));
    await vi.waitFor(async () => expect(await outside(kind.unfinished)).toEqual([]), 10_000);
    await Promise.all(used.map((pool) => (pool.unsafe ? pool.end({ timeout: 0 }) : pool.end())));
  });
  afterAll(async () => {
    await admin.end();
    await database.stop();
  });

  function opening(make) {
    return (max = 1, options?) => {
      pools.push(make(database.url, max, options));
      return pools.at(-1);
    };
  }

  return {
    /** Runs SQL on a connection of its own, which sees only what was committed. */
    outside,
    stored: async () => (await outside("select text from notes order by text")).map((row) => row.text),
    opening,
    pool: opening(pgPool),
  };
}
