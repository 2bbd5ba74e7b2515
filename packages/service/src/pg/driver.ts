import { DefinitionError } from "@bylaw/core";
import { refuseExtra } from "../errors";
import type { ConnectionLender, TransactionDriver } from "../transaction/driver";
import { aborted } from "../transaction/scope";

/** The part of a `pg.PoolClient` that is used. */
export interface PgClient {
  query(text: string, values?: unknown[]): Promise<unknown>;
  /** With `true`, the pool should close the connection rather than use it again. */
  release(discard?: boolean): void;
  on?(event: "error", listener: (error: Error) => void): unknown;
  off?(event: "error", listener: (error: Error) => void): unknown;
}

/** A `pg.Pool`, or anything that lends a connection to one borrower at a time. */
export interface PgPool {
  connect(): Promise<PgClient>;
}

export interface PgQueryConfig {
  readonly text: string;
  readonly values?: readonly unknown[];
  readonly name?: string;
  readonly rowMode?: "array";
  readonly types?: unknown;
}

/** The promise form of pg's `query`, inside a transaction. */
export interface PgTransaction {
  query<Row = Record<string, unknown>>(
    query: string | PgQueryConfig,
    values?: readonly unknown[],
  ): Promise<{ rows: Row[]; rowCount: number | null }>;
}

// A pool stops listening while a client is lent out, so a lost connection would end the process as an unhandled
// "error" event. The next statement reports the loss.
const ignore = () => {};

function handle(lend: ConnectionLender<PgClient>): PgTransaction {
  return {
    query(...given: unknown[]) {
      const isCursor = typeof (given[0] as { submit?: unknown } | null)?.submit === "function";
      if (isCursor || given.some((argument) => typeof argument === "function")) {
        throw new DefinitionError(
          "tx.query returns a promise, and takes no callback or cursor. Use DECLARE and FETCH.",
        );
      }
      return lend((client) => Reflect.apply(client.query, client, given));
    },
  };
}

/**
 * Transactions on a node-postgres pool. `context.tx` has pg's `query(text, values)`.
 *
 * @example
 * ```ts
 * import { service, transactional } from "@bylaw/service";
 * import pg from "pg";
 *
 * const app = service().use(transactional(pgTransactions(new pg.Pool())));
 * ```
 */
export function pgTransactions(pool: PgPool): TransactionDriver<PgTransaction, PgClient>;
export function pgTransactions(pool: PgPool, extra?: unknown): TransactionDriver<PgTransaction, PgClient> {
  refuseExtra(extra, "pgTransactions takes a pool alone. Options go to transactional.");
  if (typeof pool?.connect !== "function" || "connectionParameters" in pool) {
    throw new DefinitionError("Transactions need a pool such as pg.Pool. A single client would mix concurrent ones.");
  }
  return {
    source: pool,
    handle,
    execute: (client, sql) => client.query(sql),
    async transact(work, isolationLevel) {
      const client = await pool.connect();
      if (typeof client?.release !== "function") {
        throw new DefinitionError("The pool's connect() must resolve to a client with query() and release().");
      }
      let discard = false;
      client.on?.("error", ignore);
      try {
        await client.query(isolationLevel ? `begin isolation level ${isolationLevel}` : "begin");
        await work(client);
        const answer = (await client.query("commit")) as { command?: string } | undefined;
        if (answer?.command === "ROLLBACK") throw aborted();
      } catch (error) {
        await client.query("rollback").catch(() => {
          discard = true;
        });
        throw error;
      } finally {
        client.off?.("error", ignore);
        client.release(discard);
      }
    },
  };
}
