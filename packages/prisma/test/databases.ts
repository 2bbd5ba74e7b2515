import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createConnection } from "@bylaw/peers/mysql2";
import { generate, PrismaMariaDb, PrismaPg } from "@bylaw/peers/prisma";
import { hasMariaDb, startMariaDb } from "@bylaw/test-kit/mariadb";
import { startDatabase } from "@bylaw/test-kit/postgres";
import pg from "pg";
import { afterAll, beforeAll } from "vitest";
import { modelsFor, tablesFor } from "./schema";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

/** The generator block that runs this package's generator from its sources. */
export const generatorBlock = (options = "") => `generator bylaw {
  provider = ${JSON.stringify(`node --import ${tsx} ${here("generator.ts")}`)}
  output = "bylaw"
  ${options}
}`;

const version = ["describe", "serve"].map((name) => readFileSync(here(`../src/generator/${name}.ts`), "utf8")).join();

/** What `prisma generate` writes for some models: the client's class, and Bylaw's `models`. */
export async function generated(provider, text = modelsFor(provider)) {
  const folder = await generate(provider, `${generatorBlock()}\n${text}`, version);
  const { PrismaClient } = await import(`${folder}/client/client.ts`);
  return { folder, PrismaClient, models: (await import(`${folder}/bylaw/index.ts`)).models };
}

const kinds = {
  postgresql: {
    start: startDatabase,
    adapter: (connectionString, options?) => new PrismaPg({ connectionString, options: "-c TimeZone=UTC" }, options),
    async connect(url) {
      const client = new pg.Client(url);
      await client.connect();
      return client;
    },
  },
  mysql: {
    start: startMariaDb,
    adapter: (url) => new PrismaMariaDb(`${url}?connectionLimit=2&acquireTimeout=50000`),
    connect: (uri) => createConnection({ uri, multipleStatements: true }),
  },
};

export const providers = hasMariaDb ? ["postgresql", "mysql"] : ["postgresql"];

/** Gives a suite a database with empty tables. Its members are there once the tests run. */
export function useDatabase(provider) {
  const [kind, held, clients] = [kinds[provider], {}, []];
  let [database, admin] = [undefined, undefined];
  beforeAll(async () => {
    const [{ PrismaClient, models }, started] = await Promise.all([generated(provider), kind.start()]);
    database = started;
    admin = await kind.connect(database.url);
    await admin.query(tablesFor[provider]);
    function connect(options?) {
      clients.push(
        new PrismaClient({ adapter: kind.adapter(database.url, options), log: [{ level: "query", emit: "event" }] }),
      );
      return clients.at(-1);
    }
    const sql = (text) => admin.query(provider === "mysql" ? text.replaceAll('"', "`") : text);
    Object.assign(held, { models, sql, connect, prisma: connect() });
  });
  afterAll(async () => {
    await Promise.all([...clients.map((client) => client.$disconnect()), admin?.end()]);
    await database?.stop();
  });
  return held;
}
