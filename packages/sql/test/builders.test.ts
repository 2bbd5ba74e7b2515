import { createAuthority } from "@bylaw/holders";
import * as oldestDrizzle from "@bylaw/peers/drizzle-oldest";
import * as newestKysely from "@bylaw/peers/kysely-newest";
import * as oldestKysely from "@bylaw/peers/kysely-oldest";
import * as root from "drizzle-orm";
import * as mysqlCore from "drizzle-orm/mysql-core";
import * as nodePostgres from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { beforeAll, describe, expect, test, vi } from "vitest";
import type { where as drizzleWhere } from "../src/drizzle";
import { ids } from "./engines";
import { compare, not } from "./filters";

import { filterOf, pool, useThings } from "./things";

useThings();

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
