import { DefinitionError, LimitError } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import { service, transactional } from "@bylaw/service";
import { drizzleTransactions } from "@bylaw/service/drizzle";
import { kyselyTransactions } from "@bylaw/service/kysely";
import { sql as drizzleSql } from "drizzle-orm";
import { sql as kyselySql } from "kysely";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { fragment, sqlSource, toSql } from "../src";
import { tablesOf } from "../src/internal";
import { ADAPTERS, DIALECTS, OPENERS } from "./engines";
import { UUID } from "./samples";

const CHAIN = 1000;
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const authority = createAuthority({
  subjects: {
    Folder: {
      attributes: { id: "id", parentId: "id", linkId: "id", ownerId: "id" },
      conditions: { even: { kind: "boolean", get: ({ id }) => id % 2 === 0 } },
      relations: {
        parent: { one: "Folder", on: { parentId: "id" } },
        link: { one: "Folder", on: { linkId: "id" } },
        children: { many: "Folder", on: { id: "parentId" } },
        tags: { many: "Tag" },
      },
      scopes: { folder: "id" },
    },
    Tag: { attributes: { id: "id", name: "string" } },
  },
});
const through = { tags: { table: "folder_tags", mine: { id: "a" }, theirs: { id: "b" } } };
const mappingOf = (table, more = {}) => ({
  naming: "snake_case",
  subjects: { Folder: { table, ...more }, Tag: { table: "tags" } },
});
const mine = { equals: { ownerId: "*holder" } };
const target = (action, conditions, more = {}) => ({ actions: [action], conditions, ...more });
const userWith = (...targets) => authority.for({ id: 7, policies: [{ name: "folders", context: "Folder", targets }] });
const inherited = [target("read", mine), target("read", { some: { parent: { can: "read" } } })];

const engines = {};
beforeAll(async () => {
  for (const dialect of DIALECTS) {
    engines[dialect] = await OPENERS[dialect]();
    const { query } = engines[dialect];
    // In "deep", each row's parent is the one before it. In "few", 1 is the root of 2 and 3, and 4 and 5 are a ring.
    const rows = {
      deep: times(CHAIN + 100, (n) => `(${n}, ${n}, ${n > 0 ? n - 1 : null}, null, ${n === 0 ? 7 : 8})`),
      few: ["(1, 1, null, 1, 7)", "(2, 2, 1, 1, 8)", "(3, 3, 2, 4, 8)", "(4, 4, 5, 4, 8)", "(5, 5, 4, null, null)"],
    };
    for (const [table, values] of Object.entries(rows)) {
      await query(
        `create table ${table} (n integer, id integer primary key, parent_id integer, link_id integer, owner_id integer)`,
      );
      await query(`create index ${table}_parent on ${table} (parent_id)`);
      await query(`insert into ${table} values ${values}`);
    }
    await query("create table tags (id integer, name text)");
    await query("create table folder_tags (a integer, b integer)");
    await query("insert into tags values (1, 'red'), (2, 'blue')");
    await query("insert into folder_tags values (2, 1), (2, 2), (3, 2)");
  }
});
afterAll(() => Promise.all(Object.values(engines).map(({ close }) => close())));

/** Thirty actions, each of which asks the one before it twice. */
const doubling = (twice) => [target("a0", mine), ...times(30, (i) => target(`a${i + 1}`, twice({ can: `a${i}` }, i)))];
const onOneRow = (can, i) => ({
  any: [{ all: [can, { not_equals: { id: 50 + i } }] }, { all: [can, { equals: { id: i } }] }],
});
const upOneLink = (can) => ({ any: [can, { some: { parent: can } }] });
const upTwoLinks = (can) => ({ any: [can, { all: [{ some: { parent: can } }, { some: { link: can } }] }] });

describe.each(DIALECTS)("on %s", (dialect) => {
  const list = (user, action, table = "few", more = {}) =>
    engines[dialect].adapters.text(table, user.filter(action, "Folder"), mappingOf(table, more));
  const sourceOf = (table, more) => engines[dialect].sources.text(mappingOf(table, more));

  test("fifty checks are one query, and one that the record settles is none", async () => {
    const query = vi.fn(engines[dialect].query);
    const using = userWith(...inherited).using(sqlSource({ dialect, query, ...mappingOf("few") }));
    expect(await using.canAsync("read", "Folder", { ownerId: 7 })).toBe(true);
    const answers = await Promise.all(
      times(50, (parentId) => using.canAsync("read", "Folder", { ownerId: 8, parentId })),
    );
    expect(answers.flatMap((allowed, id) => (allowed ? id : []))).toEqual([1, 2, 3]);
    expect(query).toHaveBeenCalledTimes(1);
  });

  test.each(ADAPTERS[dialect])("an id that the column cannot hold relates to nothing, through %s", async (adapter) => {
    for (const types of [{}, { id: "integer" }]) {
      const using = userWith(...inherited).using(engines[dialect].sources[adapter](mappingOf("few", { types })));
      for (const parentId of ["abc", "01", "1x", "1 ", UUID, "9".repeat(25), 3e9, "\0", "\ud83d", "'); --"]) {
        expect(await using.canAsync("read", "Folder", { ownerId: 8, parentId }), String(parentId)).toBe(false);
      }
    }
  });

  test("a failed query rejects", async () => {
    const asked = userWith(...inherited)
      .using(sourceOf("missing"))
      .canAsync("read", "Folder", { ownerId: 8, parentId: 1 });
    await expect(asked).rejects.toThrow("missing");
  });

  test("a long chain is followed to its end, or the query fails", async () => {
    const user = userWith(...inherited, target("hide", { not: { can: "read" } }));
    const check = (parentId) => user.using(sourceOf("deep")).canAsync("hide", "Folder", { ownerId: 8, parentId });
    expect(await check(CHAIN - 10)).toBe(false);
    if (dialect === "mysql") {
      await expect(check(CHAIN + 50)).rejects.toThrow(/max_recurs/);
      await expect(list(user, "hide", "deep")).rejects.toThrow(/max_recurs/);
      await engines.mysql.query("set /*M! max_recursive_iterations */ /*!80000 cte_max_recursion_depth */ = 2000");
    }
    expect(await check(CHAIN + 50)).toBe(false);
    expect(await list(user, "hide", "deep")).toEqual([]);
  });

  test("a recursive grant may lift a denial beside another recursive grant", async () => {
    const lifting = [
      target("read", { some: { link: { can: "read" } } }, { priority: 1 }),
      target("read", { in: { id: [2, 5] } }, { allow: false }),
    ];
    const policies = [inherited, lifting].map((targets, i) => ({ name: `p${i}`, context: "Folder", targets }));
    expect(await list(authority.for({ id: 7, policies }), "read")).toEqual([1, 2, 3]);
  });

  test.each([
    ["on one row", onOneRow, [1]],
    ["as alternatives along a relation", upOneLink, [1, 2, 3]],
    ["along two relations", upTwoLinks, [1, 2]],
  ])("rules that double thirty times %s make small SQL", async (_, twice, expected) => {
    const user = userWith(...doubling(twice));
    if (twice === upTwoLinks && dialect !== "postgres") return expect(list(user, "a30")).rejects.toThrow(LimitError);
    expect(toSql(user.filter("a30", "Folder"), { dialect, ...mappingOf("few") }).text.length).toBeLessThan(
      twice === upTwoLinks ? 250_000 : 60_000,
    );
    // SQLite takes fewer than thirty subqueries inside each other.
    const action = dialect === "sqlite" && twice === upOneLink ? "a15" : "a30";
    expect(await list(user, action)).toEqual(expected);
    const using = user.using(sourceOf("few"));
    expect(await using.canAsync(action, "Folder", { id: 2, parentId: 1, linkId: 1, ownerId: 8 })).toBe(
      expected.includes(2),
    );
  });

  test("rules that double eight times along two relations are named once", async () => {
    const user = userWith(...doubling(upTwoLinks));
    expect(toSql(user.filter("a8", "Folder"), { dialect, ...mappingOf("few") }).text).toContain("WITH");
    expect(await list(user, "a8")).toEqual([1, 2]);
  });

  test("a relation without on goes through its join table", async () => {
    const user = userWith(
      target("read", { some: { tags: { equals: { name: "red" } } } }),
      target("hide", { every: { tags: { equals: { name: "blue" } } } }),
    );
    await expect(list(user, "read")).rejects.toThrow('has no "on"');
    expect([await list(user, "read", "few", { through }), await list(user, "hide", "few", { through })]).toEqual([
      [2],
      [1, 3, 4, 5],
    ]);
    const using = user.using(sourceOf("few", { through }));
    expect(await Promise.all([{ id: 2 }, { id: 3 }, {}].map((row) => using.canAsync("read", "Folder", row)))).toEqual([
      true,
      false,
      false,
    ]);
    expect(await using.canAsync("hide", "Folder", {})).toBe(false);
  });

  test("the twin of a related row reads that row", async () => {
    const user = userWith(target("read", { some: { parent: { equals: { "*even": true } } } }));
    expect(
      await list(user, "read", "few", { columns: { "*even": (column) => fragment`${column("id")} % 2 = 0` } }),
    ).toEqual([3, 5]);
    await expect(list(user, "read", "few", { columns: { "*even": fragment`few.id % 2 = 0` } })).rejects.toThrow(
      "or a function",
    );
  });

  test("rows are counted and paged through a source", async () => {
    const [tables, filter] = [tablesOf(sourceOf("few")), userWith(...inherited).filter("read", "Folder")];
    expect([await tables.count("Folder", filter), await tables.count("Folder", filter, { limit: 2 })]).toEqual([3, 2]);
    const page = { attributes: { id: "id", linkId: "number" }, limit: 5, offset: 1, orderBy: "id" };
    expect(await tables.select("Folder", { type: "not", filter }, page)).toEqual([{ id: "5", linkId: null }]);
  });

  const inServices = {
    kysely: ({ kysely }) => [kyselyTransactions(kysely), (tx, text) => kyselySql.raw(text).execute(tx)],
    drizzle: ({ drizzle }) => [drizzleTransactions(drizzle), (tx, text) => tx.execute(drizzleSql.raw(text))],
  };
  test.skipIf(dialect === "sqlite").each(Object.keys(inServices))(
    "in a service, the source of %s reads in its transaction",
    async (adapter) => {
      const [driver, execute] = inServices[adapter](engines[dialect]);
      const using = userWith(...inherited).using(engines[dialect].sources[adapter](mappingOf("few")));
      const ask = () => using.canAsync("read", "Folder", { ownerId: 8, parentId: 9 });
      const insert = service()
        .use(transactional(driver))
        .define("folders.insert", async ({ context }) => {
          await execute(context.tx, "insert into few values (9, 9, 3, null, 8)");
          throw new Error(`allowed: ${await ask()}`);
        });
      await expect(insert.call()).rejects.toThrow("allowed: true");
      expect(await ask()).toBe(false);
    },
  );
});

test.each([
  ["two parents at once", { all: [{ some: { parent: { can: "read" } } }, { some: { link: { can: "read" } } }] }],
  ["all children", { every: { children: { can: "read" } } }],
])("recursion that needs %s is refused, by the name of its policy", (_, conditions) => {
  const filter = userWith(target("read", mine), target("read", conditions)).filter("read", "Folder");
  const write = () => toSql(filter, { dialect: "postgres", ...mappingOf("few") });
  expect(write).toThrow(DefinitionError);
  expect(write).toThrow('"read" on Folder in the policy "folders"');
});

test("a scope of 10,000 ids is one parameter, however often it stands", async () => {
  const policies = [{ name: "folders", context: "Folder", targets: inherited }];
  const user = authority.for({ id: 7, policies, within: { folder: times(10_000, (i) => (i === 3 ? -1 : i)) } });
  const { text, values } = toSql(user.filter("read", "Folder"), { dialect: "postgres", ...mappingOf("few") });
  expect(values.filter(Array.isArray).length).toBeLessThanOrEqual(2);
  expect(await engines.postgres.query(`select n from few where ${text} order by n`, values)).toEqual([
    { n: 1 },
    { n: 2 },
  ]);
});

describe("on PostgreSQL", () => {
  test("a check reads only the rows above its record, by their index", async () => {
    const { query } = engines.postgres;
    await query(`create table wide (id uuid primary key, parent_id uuid, owner_id integer);
      insert into wide select md5(n::text)::uuid, md5((n / 10)::text)::uuid, n from generate_series(1, 30000) n; analyze wide`);
    let plan = "";
    const explained = async (text, values) => {
      plan = JSON.stringify(await query(`explain (analyze, costs off, timing off) ${text}`, values));
      return query(text, values);
    };
    const using = userWith(...inherited).using(
      sqlSource({ dialect: "postgres", query: explained, ...mappingOf("wide") }),
    );
    const [{ id }] = await query("select id from wide where owner_id = 7123");
    expect(await using.canAsync("read", "Folder", { ownerId: 8, parentId: id })).toBe(true);
    expect(plan).not.toContain("Seq Scan");
    expect(plan).not.toMatch(/rows=\d{2}/);
    expect(await using.canAsync("read", "Folder", { ownerId: 8, parentId: 7 })).toBe(false);
  });

  test("of two racing writers, the one whose change is no longer allowed touches nothing", async () => {
    const { query, url } = engines.postgres;
    await query("create table invoices (id integer, status text); insert into invoices values (1, 'draft')");
    const invoices = createAuthority({ subjects: { Invoice: { attributes: { status: "string" } } } });
    const decide = target(
      "edit",
      { equals: { status: "draft" } },
      { fields: ["status"], after: { in: { status: ["sent", "void"] } } },
    );
    const clerk = invoices.for({ id: 7, policies: [{ name: "clerks", context: "Invoice", targets: [decide] }] });
    async function update(client, status) {
      const filter = clerk.filter("edit", "Invoice", { changes: { status } });
      const { text, values } = toSql(filter, { dialect: "postgres", firstParameter: 2 });
      return (await client.query(`update invoices set status = $1 where id = 1 and ${text}`, [status, ...values]))
        .rowCount;
    }

    const [first, second] = [new pg.Client(url), new pg.Client(url)];
    await Promise.all([first.connect(), second.connect()]);
    try {
      expect(await update(first, "paid")).toBe(0);
      await first.query("begin");
      expect(await update(first, "sent")).toBe(1);
      const late = update(second, "void");
      const waiting = "select 1 from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()";
      await vi.waitUntil(async () => (await query(waiting)).length > 0, { timeout: 30_000 });
      await first.query("commit");
      expect(await late).toBe(0);
      expect(await query("select status from invoices")).toEqual([{ status: "sent" }]);
    } finally {
      await Promise.all([first.end(), second.end()]);
    }
  });
});
