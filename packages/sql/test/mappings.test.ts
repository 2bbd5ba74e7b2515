import { DefinitionError } from "@bylaw/core";
import initSqlJs from "@bylaw/peers/sql-js";
import * as mysqlCore from "drizzle-orm/mysql-core";
import * as pgCore from "drizzle-orm/pg-core";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { CamelCasePlugin } from "kysely";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { where as drizzleWhere } from "../src/drizzle";
import { where as kyselyWhere } from "../src/kysely";
import { ADAPTERS, sqliteOn } from "./engines";
import { compare, not } from "./filters";

import { filterOf, postgres, useThings } from "./things";

useThings();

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
