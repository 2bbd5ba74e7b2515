import * as oldDrizzle from "@bylaw/peers/drizzle-oldest";
import * as newestKysely from "@bylaw/peers/kysely-newest";
import * as oldestKysely from "@bylaw/peers/kysely-oldest";
import { createCallbackPool, createPool } from "@bylaw/peers/mysql2";
import postgres from "@bylaw/peers/postgres";
import oldestPostgres from "@bylaw/peers/postgres-oldest";
import { generate, PrismaMariaDb, PrismaPg } from "@bylaw/peers/prisma";
import { hasMariaDb } from "@bylaw/test-kit/mariadb";
import { mysqlTable, varchar } from "drizzle-orm/mysql-core";
import { drizzle as drizzleOnMysql2 } from "drizzle-orm/mysql2";
import { drizzle } from "drizzle-orm/node-postgres";
import { pgTable, text } from "drizzle-orm/pg-core";
import { drizzle as drizzleOnPostgresJs } from "drizzle-orm/postgres-js";
import * as kysely from "kysely";
import pg from "pg";
import { vi } from "vitest";
import { drizzleTransactions } from "../src/drizzle";
import * as kyselyDriver from "../src/kysely";
import { mysql2Transactions } from "../src/mysql2";
import { pgTransactions } from "../src/pg";
import { prismaTransactions } from "../src/prisma";

// A library has: `pool(url, max, options)`, `driverOn(pool)`, `plain(tx, text, values)` for SQL that gives rows, and
// an `insert` in its own idiom.

export const notes = pgTable("notes", { text: text() });
const mysqlNotes = mysqlTable("notes", { text: varchar({ length: 100 }) });

const MODELS = `model Note {\n  text String @id\n  @@map("notes")\n}`;
const clientFor = async (provider) =>
  (await import(`${await generate(provider, MODELS)}/client/client.ts`)).PrismaClient;
export const PrismaOnPostgres = await clientFor("postgresql");
const PrismaOnMysql = hasMariaDb ? await clientFor("mysql") : undefined;

/** A fresh copy of a module, which imports these in place of the installed peers. */
async function against(peers, path) {
  for (const [name, module] of Object.entries(peers)) vi.doMock(name, () => module);
  const loaded = await import(path);
  for (const name of Object.keys(peers)) vi.doUnmock(name);
  return loaded;
}

/** Of one connection unless told, so that any second borrowing shows as a timeout. */
export const pgPool = (url, max, options?) =>
  new pg.Pool({ connectionString: url, max, connectionTimeoutMillis: 50_000, ...options });

const pgRows = async (client, text, values) => (await client.query(text, values)).rows;
const mysqlRows = async (client, text, values) => (await client.query(text, values))[0];

const onKysely = ({ asQueryable }) => ({
  plain: (tx, text, values) => pgRows(asQueryable(tx), text, values),
  insert: (tx, text) => tx.insertInto("notes").values({ text }).execute(),
});

const kyselyOnPg = ({ Kysely, PostgresDialect }, module) => ({
  ...onKysely(module),
  pool: pgPool,
  driverOn(pool) {
    // Kysely does not listen to a client that it has borrowed, and keeps its pool out of anyone else's reach.
    pool.on("connect", (client) => client.on("error", () => {}));
    return module.kyselyTransactions(new Kysely({ dialect: new PostgresDialect({ pool }) }));
  },
});

const drizzleOnPg = (connect, table, transactions) => ({
  pool: pgPool,
  driverOn: (pool) => transactions(connect(pool)),
  plain: (tx, text, values) => pgRows(tx.$client, text, values),
  insert: (tx, text) => tx.insert(table).values({ text }).execute(),
});

const onPostgresJs = (connect) => ({
  pool: (url, max) => connect(url, { max, onnotice() {}, backoff: () => 0 }),
  driverOn: (client) => drizzleTransactions(drizzleOnPostgresJs({ client })),
  plain: async (tx, text, values) => [...(await tx.$client.unsafe(text, values))],
  insert: (tx, text) => tx.insert(notes).values({ text }).execute(),
});

const onPrisma = {
  plain: (tx, text, values = []) => tx.$queryRawUnsafe(text, ...values),
  insert: (tx, text) => tx.note.create({ data: { text } }).then(),
};

export const postgresLibraries = {
  pg: {
    pool: pgPool,
    driverOn: pgTransactions,
    plain: pgRows,
    insert: (tx, text) => tx.query("insert into notes values ($1)", [text]),
  },
  Kysely: kyselyOnPg(kysely, kyselyDriver),
  Drizzle: drizzleOnPg(drizzle, notes, drizzleTransactions),
  "Drizzle on postgres.js": onPostgresJs(postgres),
  Prisma: {
    ...onPrisma,
    pool: pgPool,
    driverOn: (pool) => prismaTransactions(new PrismaOnPostgres({ adapter: new PrismaPg(pool) })),
  },
  "the oldest Kysely": kyselyOnPg(oldestKysely, await against({ kysely: oldestKysely }, "../src/kysely/driver.ts?old")),
  "the newest Kysely": kyselyOnPg(newestKysely, await against({ kysely: newestKysely }, "../src/kysely/driver.ts?new")),
  "the oldest Drizzle": drizzleOnPg(
    oldDrizzle.nodePostgres.drizzle,
    oldDrizzle.pgCore.pgTable("notes", { text: oldDrizzle.pgCore.text() }),
    (
      await against(
        {
          "drizzle-orm": oldDrizzle.root,
          "drizzle-orm/pg-core": oldDrizzle.pgCore,
          "drizzle-orm/mysql-core": oldDrizzle.mysqlCore,
        },
        "../src/drizzle/driver.ts?old",
      )
    ).drizzleTransactions,
  ),
  "Drizzle on postgres.js 3": onPostgresJs(oldestPostgres),
};

function callbackPool(uri, connectionLimit) {
  const pool = createCallbackPool({ uri, connectionLimit });
  return { pool, end: () => pool.promise().end() };
}

export const mysqlLibraries = {
  mysql2: {
    pool: (uri, connectionLimit) => createPool({ uri, connectionLimit }),
    driverOn: mysql2Transactions,
    plain: mysqlRows,
    insert: (tx, text) => tx.execute("insert into notes values (?)", [text]),
  },
  "Kysely on MySQL": {
    ...onKysely(kyselyDriver),
    pool: callbackPool,
    driverOn: ({ pool }) =>
      kyselyDriver.kyselyTransactions(new kysely.Kysely({ dialect: new kysely.MysqlDialect({ pool }) })),
  },
  "Drizzle on MySQL": {
    pool: callbackPool,
    driverOn: ({ pool }) => drizzleTransactions(drizzleOnMysql2(pool)),
    plain: (tx, text, values) => mysqlRows(tx.$client, text, values),
    insert: (tx, text) => tx.insert(mysqlNotes).values({ text }).execute(),
  },
  "Prisma on MySQL": {
    ...onPrisma,
    pool(url, max) {
      const adapter = new PrismaMariaDb(`${url}?connectionLimit=${max}&acquireTimeout=50000`);
      const prisma = new PrismaOnMysql({ adapter });
      return { prisma, end: () => prisma.$disconnect() };
    },
    driverOn: ({ prisma }) => prismaTransactions(prisma),
  },
};
