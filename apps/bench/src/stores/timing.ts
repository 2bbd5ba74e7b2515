import pg from "pg";
import { median, quantile } from "../measure";
import { duration, row } from "../report";
import { startDatabase } from "./postgres";

export const spread = (label: string, times: number[], remark = ""): void =>
  row(label, duration(median(times)), times.length > 1 ? `slowest ${duration(quantile(times, 1))} ${remark}` : remark);

export interface Server {
  readonly url: string;
  readonly pool: pg.Pool;
  /** The store's checks in the background go through its own connection, so these are the queries of calls alone. */
  queries: number;
}

export async function withServer(work: (server: Server) => Promise<void>): Promise<void> {
  const database = await startDatabase();
  const server: Server = { url: database.url, pool: new pg.Pool({ connectionString: database.url }), queries: 0 };
  // Not on "connect", which the store's own connection gets too.
  const counted = new WeakSet<object>();
  server.pool.on("acquire", (client) => {
    if (!counted.has(client)) (client as unknown as pg.Client).connection.on("readyForQuery", () => server.queries++);
    counted.add(client);
  });
  try {
    await work(server);
  } finally {
    // `end` resolves before the sockets have closed, so the server's shutdown can still reach one.
    await server.pool.on("error", () => {}).end();
    await database.stop();
  }
}
