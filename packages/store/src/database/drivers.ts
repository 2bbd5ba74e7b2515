import { DefinitionError } from "@bylaw/core";
import { type PostgresJsTransaction, speaksPostgresJs, throughPostgresJs } from "./postgres-js";
import { inTurn } from "./turns";

export interface Result {
  readonly rows: readonly unknown[];
  readonly command?: string | undefined;
}

/** The store's statements give one row of one text. It is found by its place, since drivers may rename columns. */
export const textOf = ([row]: Result["rows"]): string | undefined => (row ? Object.values(row)[0] : undefined);

export interface Queryable {
  query(text: string, values?: unknown[]): Promise<Result>;
}

export interface Emitter {
  on?(event: "error", listener: (error: Error) => void): unknown;
  off?(event: "error", listener: (error: Error) => void): unknown;
}

export interface PoolClient extends Queryable, Emitter {
  release(discard?: boolean): void;
}

/** A `pg.Pool`, or anything that lends a connection to one borrower at a time. */
export interface StorePool extends Emitter {
  connect(): Promise<PoolClient>;
}

/** The part of a `PGlite` that is used. */
export interface StorePGlite extends Queryable {
  transaction<T>(work: (tx: Queryable) => Promise<T>): Promise<T>;
  listen(channel: string, callback: (payload: string) => void): Promise<() => Promise<void>>;
  isInTransaction?(): boolean;
}

interface KyselyTransaction {
  withoutPlugins(): { executeQuery(query: never): Promise<Result> };
}

interface DrizzleTransaction {
  readonly _: { readonly session: object };
}

interface PrismaTransaction {
  $queryRawUnsafe(text: string, ...values: never[]): PromiseLike<unknown>;
}

/**
 * An open transaction: a pg client after BEGIN, one of postgres.js, PGlite, Kysely, Drizzle or Prisma, or a service's
 * `context.tx`.
 */
export type StoreTransaction =
  Queryable | PostgresJsTransaction | KyselyTransaction | DrizzleTransaction | PrismaTransaction;

const canQuery = (given: unknown): given is Queryable => typeof (given as Queryable | undefined)?.query === "function";

/** Only a bare pg client. A service orders statements itself, and a second queue in front of that could deadlock. */
const orderly = (tx: Queryable): Queryable =>
  "connectionParameters" in tx ? { query: (text, values) => inTurn(tx, text, values) } : tx;

function throughKysely(tx: KyselyTransaction): Queryable {
  // Plugins would rename the columns of a result, or parse its JSON.
  const bare = tx.withoutPlugins();
  return {
    query(sql, parameters = []) {
      // What Kysely's `CompiledQuery.raw` makes, spelt out so that the store needs no Kysely.
      const query = { kind: "RawNode", sqlFragments: [sql], parameters: [] };
      return bare.executeQuery({ sql, parameters, query, queryId: { queryId: "bylaw" } } as never);
    },
  };
}

const throughPrisma = (tx: PrismaTransaction): Queryable => ({
  query: async (text, values = []) => ({ rows: (await tx.$queryRawUnsafe(text, ...(values as never[]))) as unknown[] }),
});

const ofDriver = (tx: unknown): Queryable | undefined =>
  speaksPostgresJs(tx) ? throughPostgresJs(tx) : canQuery(tx) ? orderly(tx) : undefined;

export function queryableOf(tx: StoreTransaction): Queryable {
  if (typeof (tx as PrismaTransaction)?.$queryRawUnsafe === "function") return throughPrisma(tx as PrismaTransaction);
  if (typeof (tx as KyselyTransaction)?.withoutPlugins === "function") return throughKysely(tx as KyselyTransaction);
  const found = ofDriver(tx) ?? ofDriver(((tx as DrizzleTransaction)?._?.session as { client?: unknown })?.client);
  if (found) return found;
  throw new DefinitionError(
    "within takes a transaction of pg, postgres.js, PGlite, Kysely, Drizzle or Prisma, such as a service's context.tx.",
  );
}
