import { DefinitionError } from "@bylaw/core";
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  DummyDriver,
  type Kysely,
  MysqlAdapter,
  MysqlDialect,
  PostgresDialect,
  type QueryExecutor,
  Transaction,
} from "kysely";
import { refuseExtra } from "../errors";
import type { PgTransaction } from "../pg/driver";
import type { TransactionDriver } from "../transaction/driver";

async function refuse(): Promise<never> {
  throw new DefinitionError("context.tx is a transaction already. For a savepoint, run a nested service.");
}

/** Kysely reads the dialect for `introspection` alone, and the driver only to begin another transaction. */
function transactionOn<DB>(executor: QueryExecutor, mysql: boolean): Transaction<DB> {
  const dialect: Dialect = new (mysql ? MysqlDialect : PostgresDialect)({ pool: refuse });
  const driver = Object.assign(new DummyDriver(), { beginTransaction: refuse });
  return new Transaction({ config: { dialect }, dialect, driver, executor });
}

/**
 * Transactions on a Kysely instance. `context.tx` is a `Transaction<DB>` with the instance's plugins and logging.
 *
 * @example
 * ```ts
 * import { service, transactional } from "@bylaw/service";
 * import type { Kysely } from "kysely";
 *
 * const baseOn = (db: Kysely<{ notes: { text: string } }>) => service().use(transactional(kyselyTransactions(db)));
 * ```
 */
export function kyselyTransactions<DB>(db: Kysely<DB>): TransactionDriver<Transaction<DB>, DatabaseConnection>;
export function kyselyTransactions<DB>(
  db: Kysely<DB>,
  extra?: unknown,
): TransactionDriver<Transaction<DB>, DatabaseConnection> {
  refuseExtra(extra, "kyselyTransactions takes a Kysely instance alone. Options go to transactional.");
  if (typeof db?.getExecutor !== "function" || db.isTransaction) {
    throw new DefinitionError("kyselyTransactions takes a Kysely instance, and not one that is a transaction.");
  }
  const mysql = db.getExecutor().adapter instanceof MysqlAdapter;
  return {
    dialect: mysql ? "mysql" : undefined,
    // The one object that `withSchema` and `withPlugin` hand on, so that such instances join one transaction.
    source: db.getExecutor().adapter,
    transact(work, isolationLevel) {
      const builder = isolationLevel ? db.transaction().setIsolationLevel(isolationLevel) : db.transaction();
      return builder.execute((transaction) => transaction.getExecutor().provideConnection(work));
    },
    execute: (connection, sql) => connection.executeQuery(CompiledQuery.raw(sql)),
    handle: (lend) => transactionOn(db.getExecutor().withConnectionProvider({ provideConnection: lend }), mysql),
  };
}

/**
 * A Kysely transaction with pg's `query(text, values)`, for code that joins a transaction that way, as
 * `@bylaw/store` does. Plugins do not touch these queries or their rows.
 *
 * @example
 * ```ts
 * import type { Transaction } from "kysely";
 *
 * const lock = (tx: Transaction<object>) => asQueryable(tx).query("select pg_advisory_xact_lock($1)", [7]);
 * ```
 */
export function asQueryable<DB>(tx: Transaction<DB>): PgTransaction {
  const bare = tx.withoutPlugins();
  return {
    async query<Row>(...[query, values]: Parameters<PgTransaction["query"]>) {
      const { text, values: own = [] } = typeof query === "string" ? { text: query } : query;
      const { rows, numAffectedRows } = await bare.executeQuery<Row>(CompiledQuery.raw(text, [...(values ?? own)]));
      return { rows, rowCount: Number(numAffectedRows ?? rows.length) };
    },
  };
}
