import { ignore } from "./deadline";

/** What postgres.js hands to the work of `sql.begin`. */
export interface PostgresJsTransaction {
  unsafe(text: string, values: never): PromiseLike<readonly unknown[]>;
}

/** The part of what `postgres()` gives that is used. */
export interface StorePostgresJs extends PostgresJsTransaction {
  readonly options: { readonly max: number };
  begin(mode: string, work: (tx: PostgresJsTransaction) => Promise<unknown>): Promise<unknown>;
  listen(channel: string, heard: (payload: string) => void, begun: () => void): Promise<{ unlisten(): Promise<void> }>;
}

export const speaksPostgresJs = (given: unknown): given is PostgresJsTransaction =>
  typeof (given as PostgresJsTransaction | undefined)?.unsafe === "function";

export const isPostgresJs = (given: unknown): given is StorePostgresJs =>
  speaksPostgresJs(given) && "begin" in given && "listen" in given;

type Query = (text: string, values?: unknown[]) => Promise<{ readonly rows: readonly unknown[] }>;

export const throughPostgresJs = (sql: PostgresJsTransaction): { query: Query } => ({
  query: async (text, values = []) => ({ rows: await sql.unsafe(text, values as never) }),
});

const ROLL_BACK = new Error("Rolled back as asked");

/** Through `begin`, since a reserved connection does not say when it is lost, and takes statements all the same. */
export async function transactOnPostgresJs<T>(
  sql: StorePostgresJs,
  ending: "commit" | "rollback",
  work: (query: Query) => Promise<T>,
): Promise<T> {
  let result: Promise<T> | undefined;
  let lost: unknown;
  try {
    await sql.begin("isolation level read committed", async (tx) => {
      const { query } = throughPostgresJs(tx);
      result = work((text, values) => (lost ? Promise.reject(lost) : query(text, values)));
      await result.catch(ignore);
      // After a loss, postgres.js would send its COMMIT to a connection that is gone or has become another's.
      if (lost) await new Promise(ignore);
      await result;
      if (ending === "rollback") throw ROLL_BACK;
    });
  } catch (error) {
    lost = error;
    if (error !== ROLL_BACK) throw error;
  }
  return result as Promise<T>;
}
