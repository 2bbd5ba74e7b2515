import { createAuthority } from "@bylaw/holders";
import { hasMariaDb } from "@bylaw/test-kit/mariadb";
import { describe, expect, test, vi } from "vitest";
import { checkMapping, sqlSource } from "../src";
import { openMariaDb, openSqlite } from "./engines";
import { compare } from "./filters";
import { UUID } from "./samples";

import { pool, postgres, useThings } from "./things";

useThings();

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

  test.skipIf(!hasMariaDb)("names each problem on MySQL or MariaDB", async () => {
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
      await mysql.query("alter table things modify name json");
      expect((await check(mysql, subjects, { Thing: { table: "things" } })).found.name).toContain('family "json"');
    } finally {
      await mysql.close();
    }
  });
});
