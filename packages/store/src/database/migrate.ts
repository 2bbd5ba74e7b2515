import { StoreError } from "../errors";
import { type Queryable, type StorePool, textOf } from "./drivers";
import { FORMATS } from "./formats";
import { transactOn } from "./pool";
import type { StorePostgresJs } from "./postgres-js";

// "bylaw" in ASCII. Every release must take the same lock.
const MIGRATION_LOCK = 0x62796c6177;

const INSUFFICIENT_PRIVILEGE = "42501";

const FIND = `
  select coalesce(c.relname::text, '') from pg_catalog.pg_namespace n
  left join pg_catalog.pg_class c on c.relnamespace = n.oid and c.relname = 'state'
  where n.nspname = $1`;

export function checkFormat(found: number, known = FORMATS.length): void {
  if (found <= known) return;
  throw new StoreError(
    "store_format",
    `The store's tables are of format ${found}, and this release knows formats up to ${known}. Upgrade @bylaw/store.`,
  );
}

/** 0 when there are no tables, and undefined when there is no schema either. */
async function formatOf(tx: Queryable, name: string): Promise<number | undefined> {
  const table = textOf((await tx.query(FIND, [name])).rows);
  if (!table) return table === undefined ? undefined : 0;
  const { rows } = await tx.query(`select to_json(s) ->> 'format' from "${name}".state s limit 2`);
  const format = rows.length === 1 ? Number(textOf(rows)) : 0;
  if (Number.isInteger(format) && format > 0) return format;
  throw new StoreError("store_format", `The table ${name}.state names no format. Give the store a schema of its own.`);
}

/** Brings the tables to the last format, all or nothing. Tables that are up to date need no lock and no right to create. */
export async function migrate(pool: StorePool | StorePostgresJs, name: string, formats = FORMATS): Promise<void> {
  // In a transaction of its own: its hold on `state` would keep out the very migration that it then waited for.
  const seen = await transactOn(pool, "commit", (tx) => formatOf(tx, name));
  checkFormat(seen ?? 0, formats.length);
  if (seen === formats.length) return;

  const migrating = transactOn(pool, "commit", async (tx) => {
    await tx.query(`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    const format = await formatOf(tx, name);
    checkFormat(format ?? 0, formats.length);
    if (format === formats.length) return;
    if (format === undefined) await tx.query(`create schema "${name}"`);
    // Servers of the release before may be at work. Each of their statements takes `state` first, so none deadlocks.
    if (format) await tx.query(`lock table "${name}".state in access exclusive mode`);
    for (const statement of formats.slice(format).flatMap((step) => step(`"${name}"`))) await tx.query(statement);
    await tx.query(`update "${name}".state set format = ${formats.length}`);
  });
  await migrating.catch((cause) => {
    if (!seen || cause?.code !== INSUFFICIENT_PRIVILEGE) throw cause;
    const message = `The store's tables are of format ${seen}, and this role may not alter them. Call openStore once as their owner.`;
    throw new StoreError("store_format", message, { cause });
  });
}
