import { createAuthority } from "@bylaw/holders";
import { sql as drizzleSql } from "drizzle-orm";
import * as pgCore from "drizzle-orm/pg-core";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { CamelCasePlugin, sql as kyselySql } from "kysely";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fragment, toSql } from "../src";
import { where as drizzleWhere } from "../src/drizzle";
import { where as kyselyWhere } from "../src/kysely";
import { DIALECTS, OPENERS } from "./engines";
import { all, any, compare, not } from "./filters";
import { UUID } from "./samples";

const engines = {};
const times = (length, make) => Array.from({ length }, (_, i) => make(i));

beforeAll(async () => {
  for (const dialect of DIALECTS) engines[dialect] = await OPENERS[dialect]();
  await engines.mysql?.query("set sql_mode = concat(@@sql_mode, ',ANSI_QUOTES')");
  for (const { dialect, query } of Object.values(engines)) {
    await query(
      'create table posts (n integer, team_id integer, size integer, "order" text, "a""b`c?$1" text)'.replace(
        "?",
        dialect === "mysql" ? "" : "?",
      ),
    );
    await query("insert into posts values (1, 1, 3, 'x', 'y'), (2, 2, 4, 'y', 'x'), (3, null, null, null, null)");
    await query("create table teams (id integer, leader integer)");
    await query("insert into teams values (1, 7), (2, 8)");
  }
});
afterAll(() => Promise.all(Object.values(engines).map(({ close }) => close())));

const tags = { text: fragment, kysely: kyselySql, drizzle: drizzleSql };
const setups = DIALECTS.flatMap((dialect) => Object.keys(tags).map((adapter) => [dialect, adapter]));

describe.each(setups)("on %s through %s", (dialect, adapter) => {
  const select = (filter, options) => engines[dialect].adapters[adapter]("posts", filter, options);
  const sql = tags[adapter];
  // The builders treat a large filter alike in every dialect.
  const large = test.runIf(dialect !== "mysql" || adapter === "text");

  test("names may be reserved words or hold quotes", async () => {
    const odd = dialect === "mysql" ? 'a"b`c$1' : 'a"b`c?$1';
    const filter = any(compare("order", "string", "equals", "x"), compare(odd, "string", "equals", "x"));
    expect(await select(filter)).toEqual([1, 2]);
  });

  test("a misspelt column is an error, not a string", async () => {
    await expect(select(not(compare("ordr", "string", "equals", "x")))).rejects.toThrow("ordr");
  });

  large("lists of 100,000 values work", async () => {
    const many = times(100_000, (i) => i + 2);
    expect(await select(compare("team_id", "id", "in", many.map(String)))).toEqual([2]);
    expect(await select(not(compare("size", "number", "in", many)))).toEqual([3]);
    expect(await select(any(...many.map((id) => compare("team_id", "id", "equals", `${id}`))))).toEqual([2]);
  });

  large("2,000 rules side by side work", async () => {
    const rule = (i) => all(compare("n", "id", "equals", `${i + 2}`), compare("order", "string", "equals", "y"));
    expect(await select(any(...times(2000, rule)))).toEqual([2]);
  });

  large("1,500 priorities that allow and deny in turn work", async () => {
    const authority = createAuthority({ subjects: { Post: { attributes: { size: "number" } } } });
    const targets = times(1500, (i) => ({
      actions: ["read"],
      allow: i % 2 === 1,
      priority: i,
      conditions: { at_least: { size: i } },
    }));
    const user = authority.for({ id: 1, policies: [{ name: "ladder", context: "Post", targets }] });
    expect(await select(user.filter("read", "Post"), { types: { size: "integer" } })).toEqual([1]);
  });

  test("a twin may ask another table", async () => {
    const columns = { "*led": sql`exists (select 1 from teams where id = team_id and leader = ${7})` };
    const led = compare("*led", "boolean", "equals", true);
    expect(await select(led, { columns })).toEqual([1]);
    expect(await select(not(led), { columns })).toEqual([2, 3]);
  });

  test("a twin's NULL passes neither way, unless it is declared to be null", async () => {
    const columns = { "team.lead": sql`select leader from teams where id = team_id`, "*team": "team_id" };
    const [other, none] = [not(compare("team.lead", "id", "equals", "7")), compare("*team", "id", "equals", null)];
    expect(await select(other, { columns })).toEqual([2]);
    expect(await select(none, { columns })).toEqual([]);
    expect(await select({ ...other, comparator: "in", value: [] }, { columns })).toEqual([1, 2]);
    expect(await select(other, { columns, nullable: ["team.lead"] })).toEqual([2, 3]);
    expect(await select(none, { columns, nullable: ["*team"] })).toEqual([3]);
  });

  test("a comparator's twin is bracketed, and is not asked about unknowns", async () => {
    const comparators = {
      divisible_by: (column, value) => sql`${column} % ${value} = 0 or 1 = 0`,
      absent: (column) => sql`${column} is null`,
    };
    const even = compare("size", "number", "divisible_by", 2);
    expect(await select(even, { comparators })).toEqual([2]);
    expect(await select(not(even), { comparators })).toEqual([1]);
    expect(await select(compare("size", "number", "absent", true), { comparators })).toEqual([3]);
    expect(
      await select(compare("*size", "number", "absent", true), { comparators, columns: { "*size": "size" } }),
    ).toEqual([]);
  });
});

describe("indexes", () => {
  beforeAll(async () => {
    const columns = "i integer, b bigint, u uuid, t text, x numeric, d timestamptz";
    await engines.postgres.query(`create table wide (${columns}); set enable_seqscan = off`);
    await engines.sqlite.query(`create table wide (${columns})`);
    for (const { query } of [engines.postgres, engines.sqlite])
      for (const key of "ibutxd") await query(`create index by_${key} on wide (${key})`);
  });

  test.each([
    ["i", "id", "equals", "7"],
    ["i", "id", "in", ["7", "007", "abc"]],
    ["b", "id", "equals", "9007199254740993"],
    ["u", "id", "equals", UUID],
    ["u", "id", "in", [UUID, UUID.toUpperCase()]],
    ["t", "id", "in", ["7", "9007199254740993"]],
    ["t", "id", "in", ["7", UUID, "abc"]],
    ["t", "string", "starts_with", "ab"],
    ["i", "number", "greater_than", 2.5],
    ["x", "number", "equals", 9.99],
    ["x", "number", "in", [1, 2]],
    ["d", "date", "less_than", "2026-03-01T00:00:00.000Z"],
  ])("serve %s as %s %s %j, with no types given", async (key, ...rest) => {
    for (const [dialect, explain, sign] of [
      ["postgres", "explain", `Index Cond: .*\\(${key} `],
      ["sqlite", "explain query plan", `SEARCH wide USING INDEX by_${key}`],
    ]) {
      const { text, values } = toSql(compare(key, ...rest), { dialect });
      const plan = await engines[dialect].query(`${explain} select * from wide where ${text}`, values);
      expect(JSON.stringify(plan)).toMatch(new RegExp(sign));
    }
  });

  test.skipIf(!DIALECTS.includes("mysql"))("serve ids in MySQL or MariaDB, short lists and long", async () => {
    const { query } = engines.mysql;
    await query("create table wide (i integer, t varchar(40), n integer, key (i), key (t))");
    await query(`insert into wide values ${times(5000, (n) => `(${n}, 'k${n}', ${n})`)}`);
    await query("analyze table wide");
    const lists = {
      i: [["7"], ["7", "7x"], times(99, String)],
      t: [["k7"], ["7", UUID], times(99, String), times(99, (n) => `k${n}`)],
    };
    for (const [key, value] of Object.entries(lists).flatMap(([key, all]) => all.map((one) => [key, one]))) {
      const { text, values } = toSql(compare(key, "id", "in", value), { dialect: "mysql" });
      const plan = await query(`explain select * from wide where ${text}`, values);
      expect(
        plan.find(({ table }) => table === "wide"),
        String(value),
      ).toMatchObject({ key });
    }
  });
});

test("an id of the wrong shape for its PostgreSQL column is an error without the type, and no match with it", async () => {
  const select = (options) => engines.postgres.adapters.text("posts", compare("n", "id", "equals", UUID), options);
  await expect(select()).rejects.toThrow("invalid input syntax");
  expect(await select({ types: { n: "integer" } })).toEqual([]);
});

test("a NUL does not cut a SQLite value short", async () => {
  expect(await engines.sqlite.adapters.text("posts", compare("order", "string", "equals", "x\0y"))).toEqual([]);
});

test("Kysely's plugins see the names", async () => {
  const condition = kyselyWhere(compare("teamId", "id", "equals", "2"), { dialect: "postgres", table: "p" });
  const db = engines.postgres.kysely.withPlugin(new CamelCasePlugin());
  expect(await db.selectFrom("posts as p").select("n").where(condition).execute()).toEqual([{ n: 2 }]);
});

describe("a Drizzle table", () => {
  const table = pgCore.pgTable("posts", { n: pgCore.serial(), teamId: pgCore.integer("team_id") });

  test("gives the dialect, names and types, also under an alias", async () => {
    const p = pgCore.alias(table, "p");
    const filter = any(compare("teamId", "id", "in", ["2", UUID]), compare("n", "id", "equals", UUID));
    const query = engines.postgres.drizzle
      .select()
      .from(p)
      .where(drizzleWhere(filter, { table: p }));
    expect(query.toSQL().sql).toContain('where ("p"."team_id" = $1)');
    expect(await query).toEqual([{ n: 2, teamId: 2 }]);
  });

  test("must have the column", () => {
    expect(() => drizzleWhere(compare("teemId", "id", "equals", "2"), { table })).toThrow('Did you mean "teamId"?');
  });

  test("tells when SQLite holds a date as a number", async () => {
    const posts = sqliteCore.sqliteTable("posts", { at: sqliteCore.integer("size", { mode: "timestamp" }) });
    const condition = drizzleWhere(compare("at", "date", "at_least", "1970-01-01T00:00:03.001Z"), { table: posts });
    expect(await engines.sqlite.drizzle.select().from(posts).where(condition)).toEqual([{ at: new Date(4000) }]);
  });
});
