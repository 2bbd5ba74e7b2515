import { DefinitionError } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import * as oldestDrizzle from "@bylaw/peers/drizzle-oldest";
import * as newestKysely from "@bylaw/peers/kysely-newest";
import * as oldestKysely from "@bylaw/peers/kysely-oldest";
import initSqlJs from "@bylaw/peers/sql-js";
import { hasMariaDb } from "@bylaw/test-kit/mariadb";
import * as root from "drizzle-orm";
import * as mysqlCore from "drizzle-orm/mysql-core";
import * as nodePostgres from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { CamelCasePlugin } from "kysely";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { checkMapping, sqlSource } from "../src";
import { where as drizzleWhere } from "../src/drizzle";
import { where as kyselyWhere } from "../src/kysely";
import { ADAPTERS, ids, openMariaDb, openPostgres, openSqlite, sqliteOn } from "./engines";
import { compare, not } from "./filters";
import { denying } from "./holders";
import { UUID } from "./samples";

let postgres: Awaited<ReturnType<typeof openPostgres>>;
let pool: pg.Pool;
const filterOf = (attributes, conditions) => denying(attributes, conditions).filter("read", "Row");

beforeAll(async () => {
  postgres = await openPostgres();
  pool = new pg.Pool({ connectionString: postgres.url, max: 1 }).on("error", () => {});
  await postgres.query(`
    create extension citext;
    create type state as enum ('open', 'shut', 'sealed');
    create domain word as text;
    create collation loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
    create table things (n integer, state state, wide bigint, name text, wides bigint[], mail citext, code text,
      team_id integer, at timestamp, states state[], words word[], tags jsonb, uid uuid, pad char(3), nick text collate loose);
    insert into things (n, state, wide, name, wides, mail, code, team_id) values
      (1, 'open', 1, 'a', '{1}', 'Ada', 'x:a', 1), (2, 'sealed', 3000000000, 'b', '{3000000000}', 'ada', 'x:b', 2);
    create table teams (id integer, lead integer);
    insert into teams values (2, 7);
    create schema other;
    create table other.things as select * from things;
    create table other.teams as select 1 as id, 7 as lead`);
});
afterAll(() => pool.end().then(postgres.close));

describe.each(ADAPTERS.postgres)("through %s, a denial holds", (adapter) => {
  test.each([
    ["for a label that the mapping lacks", "string", { equals: { state: "sealed" } }, ["open", "shut"]],
    ["for a column that was widened", "id", { equals: { wide: 3e9 } }, "integer"],
    ["for a column that was made text", "id", { equals: { name: "b" } }, "uuid"],
    ["for a list that was widened", "id[]", { includes: { wides: 3e9 } }, "integer"],
    ["for numbers that were widened", "number[]", { includes: { wides: 3e9 } }, "integer"],
    ["for exactly its id in citext typed as text", "id", { equals: { mail: "ada" } }, "text"],
    ["for exactly its id in citext", "id", { in: { mail: ["ada", "bo"] } }, "citext"],
  ])("%s", async (_, kind, conditions, type) => {
    const [key] = Object.keys(Object.values(conditions)[0]);
    const filter = filterOf({ [key]: kind }, conditions);
    expect(await postgres.adapters[adapter]("things", filter, { types: { [key]: type } })).toEqual([1]);
    const turned = { type: "not", filter: { ...filter, negated: false } };
    expect(await postgres.adapters[adapter]("things", turned, { types: { [key]: type } })).toEqual([1]);
  });
});

describe("on a build of SQLite that reads an unknown name in quotes as text", () => {
  let sqlite: ReturnType<typeof sqliteOn>;
  beforeAll(async () => {
    const db = new (await initSqlJs()).Database();
    const objects = ({ columns, values }) =>
      values.map((row) => Object.fromEntries(row.map((cell, i) => [columns[i], cell])));
    sqlite = sqliteOn(
      (text, values) => db.exec(text, values).flatMap(objects),
      () => db.close(),
    );
    await sqlite.query(
      "create table t (n, state, team_id, urlpath); insert into t values (1, 'a', 'a', 'a'), (2, 'b', 'b', 'b')",
    );
    expect(await sqlite.query('select "stat" as x')).toEqual([{ x: "stat" }]);
  });
  afterAll(() => sqlite.close());
  const denial = (key) => not(compare(key, "string", "equals", "b"));

  test.each(ADAPTERS.sqlite)("a misspelt column is an error through %s", async (adapter) => {
    for (const name of ["stat", "teemId", "Stat2", 'st"At']) {
      for (const columns of [{ state: name }, { state: [name] }]) {
        const listed = sqlite.adapters[adapter]("t", denial("state"), { columns });
        await expect(listed.catch((error) => Promise.reject(error.cause ?? error))).rejects.toThrow("no such column");
      }
    }
  });

  test("Kysely's CamelCasePlugin still renames", async () => {
    const db = sqlite.kysely.withPlugin(new CamelCasePlugin());
    const list = (key) =>
      db
        .selectFrom("t")
        .select("n")
        .where(kyselyWhere(denial(key), { dialect: "sqlite" }))
        .execute();
    for (const key of ["teamId", "TeamId", "URLPath"]) expect(await list(key)).toEqual([{ n: 1 }]);
    await expect(list("teemId")).rejects.toThrow("no such column: teem_id");
  });
});

const authority = createAuthority({
  subjects: {
    Thing: { attributes: { teamId: "id" }, relations: { team: { one: "Team", on: { teamId: "id" } } } },
    Team: { attributes: { id: "id", lead: "id" } },
  },
});
const targets = [{ actions: ["read"], conditions: { some: { team: { equals: { lead: "*holder" } } } } }];
const lead = authority.for({ id: 7, policies: [{ name: "leads", context: "Thing", targets }] });

async function withPeers(path, peers) {
  vi.resetModules();
  for (const [name, module] of Object.entries(peers)) vi.doMock(name, () => module);
  const loaded = await import(path);
  for (const name of Object.keys(peers)) vi.doUnmock(name);
  return loaded;
}

test.each([
  ["oldest", oldestKysely],
  ["newest", newestKysely],
])("the %s Kysely follows relations, with its plugins and in its schema", async (_, kysely) => {
  const { where, kyselySource } = await withPeers("../src/kysely", { kysely });
  const db = new kysely.Kysely({
    dialect: new kysely.PostgresDialect({ pool }),
    plugins: [new kysely.CamelCasePlugin()],
  });
  const mapping = { dialect: "postgres", subjects: { Thing: { table: "things" }, Team: { table: "teams" } } };
  for (const [one, n] of [
    [db, 2],
    [db.withSchema("other"), 1],
  ]) {
    const listed = await one
      .selectFrom("things")
      .select("n")
      .where(where(lead.filter("read", "Thing"), mapping))
      .execute();
    expect(listed).toEqual([{ n }]);
    const using = lead.using(kyselySource(one, mapping));
    expect(await using.canAsync("read", "Thing", { teamId: n })).toBe(true);
    expect(await using.canAsync("read", "Thing", { teamId: 3 - n })).toBe(false);
  }
});

describe.each([
  ["oldest", oldestDrizzle],
  ["newest", { root, pgCore, mysqlCore, sqliteCore, nodePostgres }],
])("the %s Drizzle", (end, peer) => {
  const { sql, exists, eq } = peer.root;
  const { pgTable, integer, customType, alias } = peer.pgCore;
  const prefixed = customType({
    dataType: () => "text",
    toDriver: (code) => `x:${code}`,
    fromDriver: (text) => text.slice(2),
  });
  const t = pgTable("things", { n: integer(), teamId: integer("team_id"), code: prefixed() });
  const teams = pgTable("teams", { id: integer(), lead: integer() });
  let where: typeof drizzleWhere;
  let drizzleSource: (db: unknown, options: unknown) => unknown;
  const db = () => peer.nodePostgres.drizzle(pool, { schema: { t, teams } });

  beforeAll(async () => {
    const peers = {
      "drizzle-orm": peer.root,
      "drizzle-orm/pg-core": peer.pgCore,
      "drizzle-orm/mysql-core": peer.mysqlCore,
      "drizzle-orm/sqlite-core": peer.sqliteCore,
    };
    ({ where, drizzleSource } = await withPeers("../src/drizzle", end === "oldest" ? peers : {}));
  });

  /** The rows of a plain query, once a relational one has given the same. */
  async function listed(condition) {
    const rows = ids(await db().select().from(t).where(condition));
    expect(ids(await db().query.t.findMany({ where: condition }))).toEqual(rows);
    return rows;
  }

  test("uses the encoder of a custom type, or throws", async () => {
    expect(await listed(where(filterOf({ code: "string" }, { equals: { code: "b" } }), { table: t }))).toEqual([1]);
    expect(await listed(where(compare("code", "string", "in", ["b", "c"]), { table: t }))).toEqual([2]);
    expect(() => where(compare("code", "string", "starts_with", "b"), { table: t })).toThrow("stored in another form");
  });

  test("keeps the tables of a twin apart in a relational query", async () => {
    const filter = not(compare("*next", "boolean", "equals", true));
    const tagged = sql`exists (select 1 from ${teams} where ${teams.id} = ${t.teamId} + 1)`;
    const built = exists(
      db()
        .select()
        .from(teams)
        .where(eq(teams.id, sql`${t.teamId} + 1`)),
    );
    for (const twin of [tagged, built])
      expect(await listed(where(filter, { table: t, columns: { "*next": twin } }))).toEqual([2]);
    const comparators = {
      precedes: (column) => sql`exists (select 1 from ${teams} where ${teams.id} = ${column} + 1)`,
    };
    expect(await listed(where(compare("teamId", "id", "precedes", true), { table: t, comparators }))).toEqual([1]);
  });

  test("follows relations between tables, also under an alias", async () => {
    const subjects = { Thing: { table: t }, Team: { table: teams } };
    const filter = lead.filter("read", "Thing");
    for (const subqueries of ["in", "exists"])
      expect(await listed(where(filter, { subjects, subqueries }))).toEqual([2]);
    const mine = alias(t, "mine");
    expect(
      ids(
        await db()
          .select()
          .from(mine)
          .where(where(filter, { subjects, table: mine })),
      ),
    ).toEqual([2]);
    const using = lead.using(drizzleSource(db(), { subjects }));
    expect(await Promise.all([1, 2, "x"].map((teamId) => using.canAsync("read", "Thing", { teamId })))).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe("a Drizzle column that the check would read otherwise than SQL", () => {
  const { pgTable, customType, timestamp, jsonb } = pgCore;
  const custom = (toDriver, fromDriver) => customType({ dataType: () => "text", toDriver, fromDriver })();
  const early = ["date", "at_most", "2026-01-01T00:00:00.000Z"];
  const same = (value) => value;
  let salt = 0;

  test.each([
    ["a timestamp as text", pgTable("t", { a: timestamp({ mode: "string" }) }), early, 'mode "date"'],
    ["a datetime as text", mysqlCore.mysqlTable("t", { a: mysqlCore.datetime({ mode: "string" }) }), early, "offset"],
    ["a string in jsonb", pgTable("t", { a: jsonb() }), ["string", "equals", "b"], "another form"],
    [
      "a string in JSON text",
      sqliteCore.sqliteTable("t", { a: sqliteCore.text({ mode: "json" }) }),
      ["string", "equals", "b"],
      "another form",
    ],
    [
      "a salted value",
      pgTable("t", {
        a: custom(
          (v) => `${salt++}:${v}`,
          (v) => v.split(":")[1],
        ),
      }),
      ["string", "equals", "b"],
      "no one stored form",
    ],
    [
      "cents, ordered",
      pgTable("t", {
        a: custom(
          (v) => v * 100,
          (v) => v / 100,
        ),
      }),
      ["number", "at_most", 0],
      "order it",
    ],
    [
      "a joined list",
      pgTable("t", {
        a: custom(
          (v) => v.join(),
          (v) => v.split(","),
        ),
      }),
      ["string[]", "includes", "b"],
      "search it",
    ],
  ])("throws for %s", (_, table, comparison, message) => {
    expect(() => drizzleWhere(compare("a", ...comparison), { table })).toThrow(DefinitionError);
    expect(() => drizzleWhere(compare("a", ...comparison), { table })).toThrow(message);
  });

  test.each([
    ["a timestamp as text that the caller converts", timestamp({ mode: "string" }), early, { a: "timestamp" }],
    ["a timestamp as text with an offset", timestamp({ mode: "string", withTimezone: true }), early, {}],
    ["a custom type that changes nothing", custom(same, same), ["string", "starts_with", "b"], {}],
  ])("is not %s", (_, a, comparison, types) => {
    const condition = drizzleWhere(compare("a", ...comparison), { table: pgTable("t", { a }), types });
    expect(new pgCore.PgDialect().sqlToQuery(condition).sql).toContain('"t"."a"');
  });
});

describe("checkMapping", () => {
  async function check({ dialect, query }, subjects, mapped) {
    const source = sqlSource({ dialect, query, naming: "snake_case", subjects: mapped });
    const { problems, types } = await checkMapping(createAuthority({ subjects }), source);
    return { types, found: Object.fromEntries(problems.map(({ subject, key, message }) => [key ?? subject, message])) };
  }
  const saying = (texts) =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, expect.stringContaining(text)]));
  const plainPg = { dialect: "postgres", query: async (text, values) => (await pool.query(text, values)).rows };

  test("names each problem on PostgreSQL, with a cure", async () => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    const attributes = {
      ...{ state: "string", wide: "id", name: "number", mail: "id", at: "date", states: "string[]", words: "string[]" },
      ...{ tags: "string[]", uid: "id", pad: "string", nick: "string", gone: "id", teamId: "id", extra: "opaque" },
    };
    const relations = { team: { one: "Team", on: { uid: "id" } }, owner: { one: "User", on: { teamId: "id" } } };
    const subjects = {
      Thing: { attributes, relations },
      Team: { attributes: { id: "id" } },
      User: { attributes: { id: "id" } },
      Lost: {},
    };
    const Thing = {
      table: "things",
      types: { state: ["open", "shut", "ajar"], wide: "integer" },
      columns: { teemId: "n" },
    };
    const mapped = { Thing, Team: { table: "teams" }, Lost: { table: "lost" }, Tean: { table: "teams" } };
    const { found } = await check(plainPg, subjects, mapped).finally(() => vi.unstubAllEnvs());
    expect(found).toEqual(
      saying({
        state: 'lack "sealed" and have "ajar"',
        wide: 'Give the type "bigint"',
        name: "type text, which does not suit the kind number",
        mail: 'Give the type "citext"',
        at: "as UTC, and the driver does not",
        states: "column::text[]",
        words: "column::text[]",
        tags: 'Give the type "jsonb"',
        pad: 'Give the type "char"',
        nick: 'Give the type "collated text"',
        gone: "gone does not exist",
        teemId: 'Did you mean "teamId"?',
        team: "operator does not exist",
        owner: 'no table for "User"',
        Lost: '"lost" does not exist',
        Tean: 'Did you mean "Team"?',
      }),
    );
  });

  test("gives types that leave no problem, and end the trap of an integer against a uuid", async () => {
    const attributes = { state: "string", mail: "id", tags: "string[]", uid: "id", pad: "string", wides: "id[]" };
    const { types } = await check(plainPg, { Thing: { attributes } }, { Thing: { table: "things" } });
    const expected = {
      state: ["open", "shut", "sealed"],
      mail: "citext",
      tags: "jsonb",
      uid: "uuid",
      pad: "char",
      wides: "bigint",
    };
    expect(types).toEqual({ Thing: expected });
    expect(
      (await check(plainPg, { Thing: { attributes } }, { Thing: { table: "things", types: expected } })).found,
    ).toEqual({});
    expect(
      await postgres.adapters.text("things", compare("uid", "id", "in", ["7", UUID]), { types: expected }),
    ).toEqual([]);
  });

  test("rejects when the database cannot be reached", async () => {
    const query = () => Promise.reject(new Error("refused"));
    await expect(check({ dialect: "postgres", query }, { Thing: {} }, { Thing: { table: "things" } })).rejects.toThrow(
      "refused",
    );
  });

  const attributes = { id: "id", teamId: "id", at: "date", size: "number", gone: "id", name: "string" };
  const subjects = { Thing: { attributes, relations: { team: { one: "Thing", on: { teamId: "id" } } } } };

  test("looks at the values in SQLite", async () => {
    const sqlite = openSqlite();
    await sqlite.query("create table things (id, team_id, at, size, name)");
    await sqlite.query("insert into things values (1, '1', 1772323200000, 'big', 'a')");
    const { found, types } = await check(sqlite, subjects, {
      Thing: { table: "things", types: { at: "unix seconds" } },
    });
    sqlite.close();
    expect(found).toEqual(
      saying({ at: '"unix milliseconds"', size: "kind number", gone: "no such column", team: "one type" }),
    );
    expect(types.Thing).toEqual({ at: "unix milliseconds" });
  });

  test.skipIf(!hasMariaDb)("names each problem on MariaDB", async () => {
    const mysql = await openMariaDb();
    try {
      await mysql.query(
        "create table things (id integer, team_id binary(16), at datetime, size varchar(9), name text charset utf8mb4)",
      );
      const { found, types } = await check(mysql, subjects, { Thing: { table: "things", types: { name: "integer" } } });
      expect(found).toEqual(
        saying({ teamId: "kind id", size: "kind number", gone: "Unknown column", name: 'Give the type "text"' }),
      );
      expect(types.Thing).toEqual({ id: "bigint", name: "text" });
    } finally {
      await mysql.close();
    }
  });
});
