import { checkDriver, type TransactionDriver } from "./driver";
import { handleFor, membershipIn } from "./membership";

/**
 * The `context.tx` of the service that the caller runs in, or `undefined` outside a transaction of that driver. It is
 * for code that serves both inside and outside of services, such as the `query` of a source.
 *
 * @example
 * ```ts
 * import { pgTransactions } from "@bylaw/service/pg";
 * import pg from "pg";
 *
 * const pool = new pg.Pool();
 * const driver = pgTransactions(pool);
 * const query = (text: string) => currentTransaction(driver)?.query(text) ?? pool.query(text);
 * ```
 */
export function currentTransaction<Tx, Connection>(driver: TransactionDriver<Tx, Connection>): Tx | undefined {
  checkDriver(driver, "currentTransaction");
  const member = membershipIn(driver.source);
  return member === undefined || member.detached ? undefined : (handleFor(driver as never, member) as Tx);
}
