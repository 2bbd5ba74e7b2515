import { createAuthority } from "@bylaw/holders";
import pg from "pg";
import { describe, expect, test, vi } from "vitest";
import { sqlSource, toSql } from "../src";
import { authority, engines, inherited, mappingOf, target, times, useFolders, userWith } from "./folders";

useFolders(["postgres"]);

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
