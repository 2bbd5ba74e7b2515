// What the errors of each database library mean for a transaction. A code is PostgreSQL's SQLSTATE, of five
// characters, or MySQL's error number, of four digits.

const MAX_CAUSES = 8;

interface Reported {
  readonly code?: unknown;
  readonly message?: unknown;
  readonly cause?: unknown;
  /** mysql2's. */
  readonly errno?: unknown;
  readonly sqlState?: unknown;
  /** Prisma's. */
  readonly originalCode?: unknown;
  readonly meta?: { readonly driverAdapterError?: unknown } | null;
}

/** The error, and those that libraries have wrapped in it. */
function chainOf(error: unknown): Reported[] {
  const chain: Reported[] = [];
  for (let link = error; typeof link === "object" && link !== null && chain.length <= MAX_CAUSES; ) {
    const reported: Reported = link;
    chain.push(reported);
    link = reported.meta?.driverAdapterError ?? reported.cause;
  }
  return chain;
}

const codeOf = ({ code, errno, sqlState, originalCode }: Reported) => (sqlState ? errno : (originalCode ?? code));

const having = (codes: RegExp) => (error: unknown) => chainOf(error).some((link) => codes.test(String(codeOf(link))));

/** A serialization failure or a deadlock. `P2034` is Prisma's name for both. */
export const isConflict = having(/^(40001|40P01|1213|1020|P2034)$/);

/** After the statement that aborts a PostgreSQL transaction, the others only repeat that it is aborted. */
export const isEcho = having(/^25P02$/);

/** A savepoint was refused, or is gone at once, because no transaction is open. */
export const isOutsideTransaction = having(/^(25P01|3B001|1305)$/);

/** MySQL cannot prepare a statement of this kind, as it cannot a savepoint. MariaDB can. */
export const isUnpreparable = having(/^1295$/);

/** The client stopped waiting, and the server may yet carry the statement out. pg gives that error no code. */
export const isTimeout = (error: unknown): boolean =>
  chainOf(error).some(({ code, message }) => code === "PROTOCOL_SEQUENCE_TIMEOUT" || message === "Query read timeout");

const fromMySql = having(/^\d{4}$/);

/**
 * Whether nothing more may be sent, though the server would take it. MySQL carries on after a failed statement, and
 * after a deadlock it does so outside of any transaction.
 */
export const abortsQuietly = (error: unknown): boolean => fromMySql(error) || isTimeout(error);

// Left out: a lost connection, a server that is shutting down or broken, and the MariaDB connector's own numbers.
const REFUSED_BY_POSTGRES = /(?!08|57P|58|XX|40003|45\d{3}|P[1-9]\d{3})(?=.*\d)[0-9A-Z]{5}/;
const REFUSED_OTHERWISE = /1213|1020|1290|3101|P2002|P2003|P2028|P2034|SQLITE_\w+|transaction_aborted/;

/** Whether an error of COMMIT is the server's answer that it kept nothing, as against no answer at all. */
export const isRefusal = having(new RegExp(`^(${REFUSED_BY_POSTGRES.source}|${REFUSED_OTHERWISE.source})$`));
