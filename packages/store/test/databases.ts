import { startDatabase } from "@bylaw/test-kit/postgres";
import { PGlite } from "@electric-sql/pglite";
import pg from "pg";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { openStore } from "../src/index";
import { authority } from "./rules";

let schemas = 0;
export const newSchema = () => `rules_${++schemas}`;

/** A store in a schema of its own, closed when the test ends. */
export async function openOn(source: object, options: object = {}) {
  const schema = newSchema();
  const store = await openStore({ authority, schema, ...source, ...options } as never);
  onTestFinished(() => store.close());
  return store;
}

export function usePostgres(start = startDatabase) {
  let database: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => {
    database = await start();
  });
  afterAll(() => database.stop());

  function pool(options: pg.PoolConfig = {}) {
    const made = new pg.Pool({ connectionString: database.url, ...options });
    // A connection may be cut after the test's store has closed. processes.test.ts has pools without this listener.
    made.on("error", () => {});
    onTestFinished(() => made.end());
    return made;
  }
  /** For set-up outside a test. */
  async function once(work: (db: pg.Pool) => Promise<void>) {
    const db = new pg.Pool({ connectionString: database.url });
    await work(db).finally(() => db.end());
  }
  return { pool, once, database: () => database, open: (options?: object) => openOn({ pool: pool() }, options) };
}

export function usePGlite() {
  let pglite: PGlite;
  beforeAll(async () => {
    pglite = await PGlite.create();
  });
  afterAll(() => pglite.close());
  return { pglite: () => pglite, open: (options?: object) => openOn({ pglite }, options) };
}

/** A pool that shows its statements, and can hold back the answer to the next one. It has no listener. */
export function watched(pool: pg.Pool) {
  const statements: string[] = [];
  let hold: (() => Promise<void>) | undefined;
  return {
    statements,
    /** Resolves, once the database has answered the next statement, to what lets that answer through. */
    holdNext: () =>
      new Promise<() => void>((held) => {
        hold = () => new Promise((resume) => held(resume));
      }),
    async connect() {
      const client = await pool.connect();
      return {
        release: (discard?: boolean) => client.release(discard),
        async query(text: string, values?: unknown[]) {
          const wait = hold;
          hold = undefined;
          statements.push(text);
          const result = await client.query(text, values);
          await wait?.();
          return result;
        },
      };
    },
  };
}

export const reads = async (store: { load: Awaited<ReturnType<typeof openOn>>["load"] }, user = "ann") =>
  (await store.load(user)).can("read", "Post");
