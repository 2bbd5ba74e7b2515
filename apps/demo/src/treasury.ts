import type { Permissions } from "@bylaw/core";
import { mustAuthorize, requireUser, service, transactional } from "@bylaw/service";
import { kyselyTransactions } from "@bylaw/service/kysely";
import { openStore, type Store } from "@bylaw/store";
import { CamelCasePlugin, Kysely, PostgresDialect } from "kysely";
import { authority, type Declaration } from "./authority";
import { Engine } from "./database/engines";
import { migrate } from "./database/migrations";
import { fillOnce } from "./database/samples";
import { type Db, SCHEMA, type Tables } from "./database/tables";
import { allUsers, type User } from "./session/users";
import { writeMissingReceipts } from "./transfers/receipts";

/** What every feature is built on. */
export interface Treasury {
  readonly db: Db;
  readonly store: Store<Declaration>;
  /** The sample users, who never change. */
  readonly users: readonly User[];
  readonly secrets: { readonly cookie: string; readonly apiKey: string };
  close(): Promise<void>;
}

/** What every service is given. */
export interface Actor {
  readonly user: User | null;
  readonly permissions: Permissions;
  /** How the reader writes numbers. */
  readonly locale?: string | undefined;
}

/** The base of every service: someone is signed in, the work is all or nothing, and a forgotten check is an error. */
export const baseService = (db: Db) =>
  service<Actor>()
    .use(requireUser())
    .use(mustAuthorize())
    .use(transactional(kyselyTransactions(db)));

export async function openTreasury(address: string): Promise<Treasury> {
  const connection = await Engine.build(address).connect();
  let store: Store<Declaration> | undefined;
  const close = async () => {
    await store?.close();
    await connection.close();
  };
  try {
    const dialect = new PostgresDialect({ pool: connection.pool });
    await migrate(new Kysely<Tables>({ dialect }));
    const db = new Kysely<Tables>({ dialect, plugins: [new CamelCasePlugin()] }).withSchema(SCHEMA);
    store = await openStore({ authority, ...connection.forStore });
    await fillOnce(db, store);
    await writeMissingReceipts(db);
    const rows = await db.selectFrom("secrets").selectAll().execute();
    const secrets = Object.fromEntries(rows.map(({ name, value }) => [name, value])) as Treasury["secrets"];
    return { db, store, users: await allUsers(db), secrets, close };
  } catch (error) {
    await close();
    throw error;
  }
}
