import { DefinitionError } from "@bylaw/core";
import { checkOptions } from "../errors";
import { isTimeout } from "../transaction/database-errors";
import type { TransactionDriver } from "../transaction/driver";
import { orderedClient } from "./client";
import { type Connection, executeOnMysql } from "./savepoints";

/** The client inside a transaction, as `Prisma.TransactionClient` has it, with the client's extensions. */
export type PrismaTransaction<Client> = Omit<Client, "$connect" | "$disconnect" | "$on" | "$use" | "$extends">;

/** Both are in milliseconds. Each defaults to what the client's `transactionOptions` changed it to, or to no limit. */
export interface PrismaTransactionOptions {
  /** How long a transaction may take. */
  readonly timeout?: number | undefined;
  /** How long to wait for a connection. */
  readonly maxWait?: number | undefined;
}

interface Internals {
  $transaction(work: (tx: Connection) => Promise<void>, options: object): Promise<void>;
  readonly $connect?: unknown;
  readonly _originalClient?: object;
  readonly _activeProvider?: string;
  readonly _engineConfig?: { readonly transactionOptions?: PrismaTransactionOptions };
}

const LEVELS = {
  "read uncommitted": "ReadUncommitted",
  "read committed": "ReadCommitted",
  "repeatable read": "RepeatableRead",
  serializable: "Serializable",
};

/** Prisma's defaults, which no other driver has, and which fail a service that is merely slow or queued. */
const PRISMA_LIMITS = { timeout: 5000, maxWait: 2000 };
const LONGEST_TIMER = 2 ** 31 - 1;

function limit(name: keyof PrismaTransactionOptions, options: PrismaTransactionOptions, client: Internals): number {
  const configured = client._engineConfig?.transactionOptions?.[name];
  const { [name]: given = configured === PRISMA_LIMITS[name] ? undefined : configured } = options;
  if (given === undefined) return LONGEST_TIMER;
  if (typeof given === "number" && given > 0) return Math.min(given, LONGEST_TIMER);
  throw new DefinitionError(`prismaTransactions: ${name} must be a number of milliseconds, above 0.`);
}

/**
 * Waits for a statement that the client gave up on. Prisma would give up on ROLLBACK behind it too, and hand the open
 * transaction to the next borrower, who would commit it.
 */
async function drain(connection: Connection): Promise<void> {
  while (await connection.$executeRawUnsafe("select 1").then(() => false, isTimeout));
}

/** The client on which each transaction began. */
const origins = new WeakMap<object, object>();

/**
 * Transactions on a Prisma client. `context.tx` has its models, raw queries and extensions.
 *
 * @example
 * ```ts
 * import { service, transactional } from "@bylaw/service";
 *
 * const baseOn = <Client extends { $transaction: unknown }>(prisma: Client) =>
 *   service().use(transactional(prismaTransactions(prisma, { timeout: 30_000 })));
 * ```
 */
export function prismaTransactions<Client extends { readonly $transaction: unknown }>(
  prisma: Client,
  options: PrismaTransactionOptions = {},
): TransactionDriver<PrismaTransaction<Client>> {
  const client = prisma as unknown as Internals;
  if (typeof client?.$transaction !== "function" || typeof client.$connect !== "function") {
    throw new DefinitionError("prismaTransactions takes a PrismaClient, and not one that is a transaction.");
  }
  checkOptions(options, ["timeout", "maxWait"], "prismaTransactions");
  const limits = { timeout: limit("timeout", options, client), maxWait: limit("maxWait", options, client) };

  const isMysql = client._activeProvider === "mysql";
  const driver: TransactionDriver<object, Connection> = {
    // The one object that `$extends` hands on.
    source: client._originalClient ?? client,
    dialect: isMysql ? "mysql" : undefined,
    execute: isMysql ? executeOnMysql : async (connection, sql) => connection.$executeRawUnsafe(sql),
    handle(lend, nest, connection) {
      if (connection === undefined) throw new DefinitionError("handle needs the connection as its third argument.");
      if ((origins.get(connection) ?? client) === client) return orderedClient(connection, lend, nest);
      throw new DefinitionError(
        "This transaction began on a Prisma client with other extensions. Give services that call each other the same client.",
      );
    },
    transact(work, level) {
      async function run(connection: Connection): Promise<void> {
        origins.set(connection, client);
        await work(connection).catch((error) => drain(connection).then(() => Promise.reject(error)));
      }
      return client.$transaction(run, { ...limits, isolationLevel: level && LEVELS[level] });
    },
  };
  return driver as TransactionDriver<never>;
}
