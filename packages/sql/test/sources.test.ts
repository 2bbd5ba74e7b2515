import { DefinitionError, LimitError } from "@bylaw/core";
import { service, transactional } from "@bylaw/service";
import { drizzleTransactions } from "@bylaw/service/drizzle";
import { kyselyTransactions } from "@bylaw/service/kysely";
import { sql as drizzleSql } from "drizzle-orm";
import { sql as kyselySql } from "kysely";
import { describe, expect, test, vi } from "vitest";
import { fragment, sqlSource, toSql } from "../src";
import { tablesOf } from "../src/internal";
import { ADAPTERS, DIALECTS } from "./engines";
import {
  authority,
  CHAIN,
  engines,
  inherited,
  mappingOf,
  mine,
  target,
  through,
  times,
  useFolders,
  userWith,
} from "./folders";
import { UUID } from "./samples";

useFolders(DIALECTS);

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
