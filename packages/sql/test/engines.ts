import { createPool } from "@bylaw/peers/mysql2";
import postgresJs from "@bylaw/peers/postgres";
import { hasMariaDb, startMariaDb } from "@bylaw/test-kit/mariadb";
import { startDatabase } from "@bylaw/test-kit/postgres";
import { PGlite } from "@electric-sql/pglite";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import { drizzle as drizzleProxy } from "drizzle-orm/sqlite-proxy";
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from "kysely";
import wasm from "node-sqlite3-wasm";
import pg from "pg";
import { sqlSource, toSql } from "../src";
import { drizzleSource, where as drizzleWhere } from "../src/drizzle";
import { kyselySource, where as kyselyWhere } from "../src/kysely";

export const ids = (rows) => rows.map((row) => row.n);

/** `list` gives the column `n` of the rows that a filter selects from a table, and `source` makes a source. */
const textOn = (dialect, query) => ({
  async list(table, filter, options) {
    const { text, values } = toSql(filter, { dialect, ...options });
    return ids(await query(`select n from ${table} where ${text} order by n`, values));
  },
  source: (options) => sqlSource({ dialect, query, ...options }),
});

const kyselyOn = (dialect, kysely) => ({
  async list(table, filter, options) {
    const condition = kyselyWhere(filter, { dialect, ...options });
    return ids(await kysely.selectFrom(table).select("n").where(condition).orderBy("n").execute());
  },
  source: (options) => kyselySource(kysely, { dialect, ...options }),
});

const drizzleOn = (dialect, drizzle) => ({
  async list(table, filter, options) {
    const n = drizzleSql`n`;
    const condition = drizzleWhere(filter, { dialect, ...options });
    return ids(await drizzle.select({ n }).from(drizzleSql.raw(table)).where(condition).orderBy(n));
  },
  source: (options) => drizzleSource(drizzle, { dialect, ...options }),
});

function engineOf({ dialect, query, kysely, drizzle, ...rest }, more = {}) {
  const text = textOn(dialect, query);
  const ways = { text, kysely: kyselyOn(dialect, kysely), drizzle: drizzleOn(dialect, drizzle), ...more };
  const each = (part) => Object.fromEntries(Object.entries(ways).map(([name, way]) => [name, way[part]]));
  return { dialect, query, kysely, drizzle, ...rest, adapters: each("list"), sources: each("source") };
}

export async function openPostgres() {
  const { url, stop } = await startDatabase();
  // The driver would read these at local midnight, or round them; Bylaw takes the text as it is.
  const asText = { 1082: String, 1114: (text) => `${text}Z`, 1231: pg.types.getTypeParser(1009) };
  const types = { getTypeParser: (oid) => asText[oid] ?? pg.types.getTypeParser(oid) };
  const pool = new pg.Pool({ connectionString: url, max: 1, types, options: "-c TimeZone=Pacific/Chatham" });
  const query = async (text, values) => (await pool.query(text, values)).rows;
  const [kysely, drizzle] = [new Kysely({ dialect: new PostgresDialect({ pool }) }), drizzlePg(pool)];
  // `end` resolves before the sockets have closed, so the server's shutdown can still reach one.
  pool.on("error", () => {});
  // Compiling the queries of generated rules takes minutes, and changes no answer.
  await query(`alter database ${new URL(url).pathname.slice(1)} set jit = off; set jit = off`);
  // Drizzle changes how its client writes values, so each has its own.
  const [own, drizzled] = [postgresJs(url, { max: 1 }), postgresJs(url, { max: 1 })];
  const close = () => Promise.all([pool.end(), own.end(), drizzled.end()]).then(stop);
  return engineOf(
    { dialect: "postgres", url, query, kysely, drizzle, close },
    {
      "postgres.js": textOn("postgres", (text, values) => own.unsafe(text, values)),
      "drizzle on postgres.js": drizzleOn("postgres", drizzlePostgresJs(drizzled)),
    },
  );
}

export async function openPglite() {
  const db = await PGlite.create({ parsers: { 1114: (text) => `${text}Z` } });
  const query = async (text, values) => (await db.query(text, values)).rows;
  return engineOf({ dialect: "postgres", query, close: () => db.close() });
}

/** `all` runs a statement, and gives its rows. */
export function sqliteOn(all, close) {
  const database = { prepare: (text) => ({ reader: true, all: (values) => all(text, values) }) };
  const kysely = new Kysely({ dialect: new SqliteDialect({ database }) });
  const drizzle = drizzleProxy(async (text, values) => ({ rows: all(text, values).map(Object.values) }));
  return engineOf({ dialect: "sqlite", query: async (text, values) => all(text, values), kysely, drizzle, close });
}

export function openSqlite() {
  const db = new wasm.Database();
  return sqliteOn(
    (text, values) => db.all(text, values),
    () => db.close(),
  );
}

export async function openMariaDb() {
  const { url, stop } = await startMariaDb();
  const pool = createPool({
    uri: url,
    connectionLimit: 1,
    timezone: "Z",
    supportBigNumbers: true,
    maxPreparedStatements: 50,
  });
  const query = async (text, values) => (await pool.query(text, values))[0];
  const [kysely, drizzle] = [new Kysely({ dialect: new MysqlDialect({ pool: pool.pool }) }), drizzleMysql(pool)];
  const prepared = textOn("mysql", async (text, values) => (await pool.execute(text, values))[0]);
  return engineOf({ dialect: "mysql", url, query, kysely, drizzle, close: () => pool.end().then(stop) }, { prepared });
}

export const OPENERS = { postgres: openPostgres, sqlite: openSqlite, ...(hasMariaDb && { mysql: openMariaDb }) };
export const DIALECTS = Object.keys(OPENERS);

const SHARED = ["text", "kysely", "drizzle"];
export const ADAPTERS = {
  postgres: [...SHARED, "postgres.js", "drizzle on postgres.js"],
  sqlite: SHARED,
  mysql: [...SHARED, "prepared"],
};
