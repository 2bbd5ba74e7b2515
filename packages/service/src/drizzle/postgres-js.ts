import type { ConnectionLender, TransactionDriver } from "../transaction/driver";
import { aborted } from "../transaction/scope";

type Unsafe = [text: string, values?: readonly unknown[], options?: object];

interface Pending<Row> extends PromiseLike<Row[] & { readonly count: number; readonly command: string }> {
  /** The rows as lists. */
  values(): PromiseLike<unknown[][]>;
}

/** postgres.js's `unsafe(text, values)`, inside a transaction. As there, a query is sent when it is awaited. */
export interface PostgresJsClient {
  unsafe<Row = Record<string, unknown>>(...query: Unsafe): Pending<Row>;
}

export interface PostgresJsPool {
  begin(options: string, work: (client: PostgresJsClient) => Promise<void>): Promise<unknown>;
}

function clientOn(lend: ConnectionLender<PostgresJsClient>): PostgresJsClient {
  return {
    unsafe<Row>(...query: Unsafe): Pending<Row> {
      let sent: Promise<Awaited<Pending<Row>>> | undefined;
      return {
        // biome-ignore lint/suspicious/noThenProperty: a query that is sent only once its form is known
        then(resolve, reject) {
          sent ??= lend(async (client) => client.unsafe<Row>(...query));
          return sent.then(resolve, reject);
        },
        values: () => lend(async (client) => client.unsafe(...query).values()),
      };
    },
  };
}

export function postgresJsTransactions(sql: PostgresJsPool): TransactionDriver<PostgresJsClient, PostgresJsClient> {
  return {
    source: sql,
    handle: clientOn,
    execute: async (client, text) => client.unsafe(text),
    transact(work, isolationLevel) {
      let committed = false;
      let lost: { readonly error: unknown } | undefined;

      // `begin` rejects as soon as the connection is lost. Version 3 would still send a statement, and so end the
      // process or run it in another's transaction, once it has reconnected.
      const guarded = (client: PostgresJsClient) =>
        clientOn((statement) => (lost ? Promise.reject(lost.error) : Promise.race([statement(client), loss])));

      async function run(client: PostgresJsClient): Promise<void> {
        try {
          await work(client);
          // `begin` would roll back for any statement that failed, even under a savepoint. It gets an empty transaction.
          if ((await client.unsafe("commit and chain")).command === "ROLLBACK") throw aborted();
          committed = true;
        } finally {
          // Nor may `begin` go on to send its own COMMIT or ROLLBACK.
          if (lost) await new Promise(() => {});
        }
      }

      const ending = sql.begin(isolationLevel ? `isolation level ${isolationLevel}` : "", (tx) => run(guarded(tx)));
      const loss = new Promise<never>((_, reject) => {
        ending.catch((error) => {
          lost = { error };
          reject(error);
        });
      });
      return Promise.race([loss, ending]).then(
        () => {},
        (error) => (committed ? undefined : Promise.reject(error)),
      );
    },
  };
}
