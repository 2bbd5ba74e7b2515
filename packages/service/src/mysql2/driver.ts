import { DefinitionError } from "@bylaw/core";
import { refuseExtra } from "../errors";
import type { TransactionDriver } from "../transaction/driver";

/** The part of a pooled connection of `mysql2/promise` that is used. */
export interface Mysql2Connection {
  query(sql: string): Promise<unknown>;
  execute(sql: string): Promise<unknown>;
  release(): void;
  destroy(): void;
}

interface PromisePool<Connection> {
  getConnection(): Promise<Connection>;
}

/** A pool of `mysql2/promise`, or of `mysql2`. */
export type Mysql2Pool<Connection extends Mysql2Connection = Mysql2Connection> =
  { promise(): PromisePool<Connection> } | PromisePool<Connection>;

/** mysql2's `query` and `execute`, as promises, inside a transaction. */
export type Mysql2Transaction<Connection extends Mysql2Connection = Mysql2Connection> = Pick<
  Connection,
  "query" | "execute"
>;

/**
 * Transactions on a mysql2 pool, for MySQL and MariaDB. `context.tx` has mysql2's `query` and `execute`.
 *
 * @example
 * ```ts
 * import { service, transactional } from "@bylaw/service";
 * import mysql from "mysql2/promise";
 *
 * const app = service().use(transactional(mysql2Transactions(mysql.createPool("mysql://localhost/shop"))));
 * ```
 */
export function mysql2Transactions<Connection extends Mysql2Connection>(
  pool: Mysql2Pool<Connection>,
): TransactionDriver<Mysql2Transaction<Connection>, Connection>;
export function mysql2Transactions(given: Mysql2Pool, extra?: unknown): TransactionDriver<object, Mysql2Connection> {
  refuseExtra(extra, "mysql2Transactions takes a pool alone. Options go to transactional.");
  if (typeof (given as Partial<PromisePool<unknown>> | undefined)?.getConnection !== "function") {
    throw new DefinitionError("Transactions need a pool of mysql2. A single connection would mix concurrent ones.");
  }
  const pool = "promise" in given ? given.promise() : given;
  return {
    // The pool with callbacks, which all its wrappers with promises have in common.
    source: (pool as { pool?: object }).pool ?? pool,
    dialect: "mysql",
    execute: (connection, sql) => connection.query(sql),
    handle(lend) {
      const through =
        (method: "query" | "execute") =>
        (...query: unknown[]) =>
          lend((connection) => Reflect.apply(connection[method], connection, query));
      return { query: through("query"), execute: through("execute") };
    },
    async transact(work, isolationLevel) {
      const connection = await pool.getConnection();
      let sound = false;
      try {
        if (isolationLevel) await connection.query(`set transaction isolation level ${isolationLevel}`);
        await connection.query("begin");
        await work(connection);
        await connection.query("commit");
        sound = true;
      } catch (error) {
        sound = await connection.query("rollback").then(
          () => true,
          () => false,
        );
        throw error;
      } finally {
        if (sound) connection.release();
        else connection.destroy();
      }
    },
  };
}
