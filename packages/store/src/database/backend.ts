import { DefinitionError } from "@bylaw/core";
import { ignore, pause, withDeadline } from "./deadline";
import type { Result, StorePGlite, StorePool } from "./drivers";
import { Listener, type Subscription } from "./listener";
import { isFull, isPgPool } from "./pg-pool";
import { isInTransaction, pglitePool } from "./pglite-pool";
import { hearErrors, queryOn } from "./pool";
import { isPostgresJs, type StorePostgresJs, throughPostgresJs } from "./postgres-js";
import { Turns } from "./turns";

// How long a load waits for a full pool before it tries the listening connection too.
const PATIENCE_MS = 25;

/** What differs between pg, postgres.js and PGlite. */
export interface Backend {
  readonly pool: StorePool | StorePostgresJs;
  /** With one connection in all, nothing commits while a transaction is open. */
  readonly embedded?: true;
  query(text: string, values: unknown[], timeoutMs?: number): Promise<Result>;
  /** For the check of the cache, which should not queue behind the application's own queries. */
  queryAside(text: string, values: unknown[]): Promise<Result>;
  listen(subscription: Subscription): Promise<void>;
  isListening(): boolean;
  /** True when a query would have to wait, and every commit so far has been announced. */
  isBusyAndHeard(): boolean;
  close(): Promise<void>;
}

export function serverBackend(pool: StorePool, listen: unknown, timeoutMs: number): Backend {
  if (typeof pool?.connect !== "function" || "connectionParameters" in pool) {
    throw new DefinitionError(
      "pool must be a pool such as pg.Pool, or what postgres() gave. A single client would mix transactions.",
    );
  }
  if ("release" in pool) throw new DefinitionError("pool must be the pool, not a client that it has lent.");
  if (typeof listen !== "boolean" && !isPgPool(listen)) {
    throw new DefinitionError("listen must be true, false or a pg.Pool.");
  }
  const settings = listen === true ? pool : listen;
  let listener: Listener | undefined;
  let stopHearing: (() => void) | undefined;
  const overflow = new Turns<null>();

  /** Callers' transactions may hold the whole pool while they wait for the writers' lock, or for this very read. */
  async function onEither(text: string, values: unknown[], ms: number): Promise<Result> {
    let done = false;
    const pooled = queryOn(pool, text, values, ms).finally(() => {
      done = true;
    });
    // One at a time, so that the checks of the cache still get through.
    const ask = async () => (done ? undefined : listener?.query(text, values, ms / 2));
    const aside = pause(PATIENCE_MS).then(() => overflow.run(null, ask));
    return Promise.race([pooled, aside.then((result) => result ?? pooled)]);
  }

  return {
    pool,
    query: (text, values, ms) =>
      ms !== undefined && listener && isFull(pool) ? onEither(text, values, ms) : queryOn(pool, text, values, ms),
    queryAside: async (text, values) =>
      (await listener?.query(text, values, timeoutMs / 2)) ?? queryOn(pool, text, values, timeoutMs),
    async listen(subscription) {
      stopHearing = hearErrors(pool, subscription.failed);
      if (isPgPool(settings)) listener = new Listener(settings, subscription, timeoutMs);
      await listener?.connect();
    },
    isListening: () => listener?.ready === true,
    isBusyAndHeard: () => false,
    async close() {
      await listener?.close();
      stopHearing?.();
    },
  };
}

/** postgres.js listens on a connection of its own, and reconnects it. */
export function postgresJsBackend(sql: StorePostgresJs, listen: unknown, timeoutMs: number): Backend {
  if (typeof listen !== "boolean" && !isPostgresJs(listen)) {
    throw new DefinitionError("listen must be true, false or what postgres() gave, as the pool is.");
  }
  const query: Backend["query"] = (text, values, ms) =>
    withDeadline(ms, () => throughPostgresJs(sql).query(text, values));
  let listening: { unlisten(): Promise<void> } | undefined;

  return {
    pool: sql,
    query,
    queryAside: (text, values) => query(text, values, timeoutMs),
    async listen({ channel, heard }) {
      if (listen) listening = await (listen === true ? sql : listen).listen(channel, heard, () => heard());
    },
    isListening: () => listening !== undefined,
    isBusyAndHeard: () => false,
    async close() {
      const last = listening;
      listening = undefined;
      await withDeadline(timeoutMs, async () => last?.unlisten()).catch(ignore);
    },
  };
}

export function embeddedBackend(pglite: StorePGlite, listen: unknown, timeoutMs: number): Backend {
  if (listen !== true) throw new DefinitionError("listen is an option for a pool. PGlite always listens.");
  const query: Backend["query"] = (text, values, ms) => withDeadline(ms, () => pglite.query(text, values));
  let unlisten: (() => Promise<void>) | undefined;

  return {
    pool: pglitePool(pglite),
    embedded: true,
    query,
    queryAside: (text, values) => query(text, values, timeoutMs),
    async listen({ channel, heard }) {
      unlisten = await pglite.listen(channel, heard);
    },
    isListening: () => unlisten !== undefined,
    // With one connection, nothing commits during a transaction, and a commit is announced before it returns.
    isBusyAndHeard: () => isInTransaction(pglite),
    async close() {
      const stop = unlisten;
      unlisten = undefined;
      if (!(pglite as { closed?: boolean }).closed) await stop?.();
    },
  };
}
