import type { Permissions } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import postgres from "@bylaw/peers/postgres";
import type { DrizzleTransaction } from "@bylaw/service/drizzle";
import { type PgTransaction, pgTransactions } from "@bylaw/service/pg";
import type { PGlite, Transaction as PGliteTransaction } from "@electric-sql/pglite";
import { PostgresDialect, type Transaction } from "kysely";
import type pg from "pg";
import { expectTypeOf, test } from "vitest";
import { openStore, pglitePool, type Store, type StoreOperations, type StoreTransaction } from "./index";

declare const pool: pg.Pool;
declare const pglite: PGlite;
const authority = createAuthority({
  holder: { attributes: { desk: "string" } },
  subjects: { Post: { actions: ["read"] } },
});

test("load keeps the authority's names", async () => {
  const store = await openStore({ authority, pool });
  const ann = await store.load(7, { attributes: { desk: "news" } });
  expectTypeOf(ann).toExtend<Permissions>();
  expectTypeOf(store).toExtend<Store>();
  // @ts-expect-error: not an action of Post
  ann.can("raed", "Post");
  // @ts-expect-error: a desk is text
  await store.load(7, { attributes: { desk: 1 } });
  // @ts-expect-error: a user or a group, not both
  await store.join({ user: 7, group: "desk" }, "staff");
  // @ts-expect-error: one database
  await openStore({ authority, pool, pglite });
});

test("a stored policy can be saved, and an export imported", async () => {
  const store = await openStore({ authority, pglite });
  for (const policy of await store.listPolicies()) await store.savePolicy({ ...policy, priority: 1 });
  expectTypeOf(await store.import(await store.export())).toEqualTypeOf<{ changes: number }>();
});

test("the transactions and pools of each library fit", () => {
  type Each = pg.PoolClient | PgTransaction | PGliteTransaction | Transaction<{ a: { b: 1 } }> | DrizzleTransaction;
  expectTypeOf<Each>().toExtend<StoreTransaction>();
  new PostgresDialect({ pool: pglitePool(pglite) });
  pgTransactions(pglitePool(pglite));
});

test("postgres.js serves as a pool, and its transactions can be joined", async () => {
  const sql = postgres();
  const store = await openStore({ authority, pool: sql });
  expectTypeOf(sql.begin((tx) => store.within(tx).lock())).toExtend<Promise<unknown>>();
});

test("scopes and tenants keep the authority's names", async () => {
  const scoped = createAuthority({ subjects: { Issue: { attributes: { orgId: "id" }, scopes: { org: "orgId" } } } });
  const store = await openStore({ authority: scoped, pool, tenants: { scope: "org", grantable: { Issue: ["read"] } } });
  await store.tenant(5).join({ user: 7 }, "staff", { within: { org: 5 }, until: new Date() });
  expectTypeOf(store).toExtend<Store>();
  expectTypeOf(store.tenant(5)).toExtend<StoreOperations>();
  // @ts-expect-error: not a scope
  await store.join({ user: 7 }, "staff", { within: { orgs: 5 } });
  // @ts-expect-error: not a subject
  await openStore({ authority: scoped, pool, tenants: { scope: "org", grantable: { Isue: ["read"] } } });
  // @ts-expect-error: a tenant leads to no other
  store.tenant(5).tenant(6);
});
