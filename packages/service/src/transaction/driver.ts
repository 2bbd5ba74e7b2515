import { DefinitionError } from "@bylaw/core";

/** From the weakest to the strictest. */
export const ISOLATION_LEVELS = ["read uncommitted", "read committed", "repeatable read", "serializable"] as const;

export type IsolationLevel = (typeof ISOLATION_LEVELS)[number];

/** Lends the connection for one statement when its turn has come, or rejects because the transaction has ended. */
export type ConnectionLender<Connection> = <T>(statement: (connection: Connection) => Promise<T>) => Promise<T>;

/** Runs `work` under a savepoint. When it rejects, its statements are undone and its services' callbacks dropped. */
export type SavepointRunner = <T>(work: () => Promise<T>) => Promise<T>;

/** What `transactional` needs of a database library. Nesting, ordering and retries are not the driver's concern. */
export interface TransactionDriver<Tx, Connection = unknown> {
  /** Services whose drivers have the same source, such as one pool, share a transaction and its `Connection`. */
  readonly source: object;
  /** MySQL's differences matter to isolation levels. Without it, PostgreSQL's rules apply. */
  readonly dialect?: "mysql" | undefined;
  /** Takes a connection and begins; commits when `work` resolves and rolls back when it rejects; gives it back. */
  transact(work: (connection: Connection) => Promise<void>, isolationLevel: IsolationLevel | undefined): Promise<void>;
  execute(connection: Connection, sql: string): Promise<unknown>;
  /** What handlers get as `context.tx`. It must send every statement through `lend`. */
  handle(lend: ConnectionLender<Connection>, nest: SavepointRunner, connection?: Connection): Tx;
}

export function checkDriver(given: unknown, caller: string): void {
  const { source, transact, execute, handle } = (given ?? {}) as Partial<TransactionDriver<unknown>>;
  if (source && [transact, execute, handle].every((method) => typeof method === "function")) return;
  throw new DefinitionError(
    `${caller} takes pgTransactions(pool), mysql2Transactions(pool), kyselyTransactions(db), drizzleTransactions(db) or prismaTransactions(prisma).`,
  );
}
