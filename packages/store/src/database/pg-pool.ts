import type { Queryable, StorePool } from "./drivers";
import { isPostgresJs } from "./postgres-js";

export interface PgClient extends Queryable {
  connect(): Promise<unknown>;
  end(): Promise<unknown>;
  unref?(): void;
  on(event: "notification", listener: (message: { payload?: string }) => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
}

/** What a `pg.Pool` makes its own connections from, and what it tells of them. */
export interface PgPool extends StorePool {
  readonly Client: new (options: object) => PgClient;
  readonly options: {
    readonly max: number;
    onConnect?(client: PgClient): unknown;
    verify?(client: PgClient, done: (error?: unknown) => void): void;
  };
  readonly idleCount: number;
  readonly totalCount: number;
  emit(event: "connect", client: PgClient): unknown;
}

export const isPgPool = (pool: unknown): pool is PgPool =>
  typeof (pool as PgPool | undefined)?.Client === "function" && typeof (pool as PgPool).options === "object";

/** Whether the next borrower would have to wait. postgres.js does not tell, but two writers fill a pool of two. */
export const isFull = (pool: unknown): boolean =>
  isPgPool(pool)
    ? pool.idleCount === 0 && pool.totalCount >= pool.options.max
    : isPostgresJs(pool) && pool.options.max <= 2;

/** Runs the hooks that the pool runs on a new connection, in its order. They may set the role that may read the tables. */
export async function setUp(pool: PgPool, client: PgClient): Promise<void> {
  const { options } = pool;
  await options.onConnect?.(client);
  pool.emit("connect", client);
  if (options.verify === undefined) return;
  await new Promise<void>((passed, failed) => options.verify?.(client, (error) => (error ? failed(error) : passed())));
}
