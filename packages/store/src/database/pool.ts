import { DefinitionError } from "@bylaw/core";
import { ignore, withDeadline } from "./deadline";
import type { Queryable, Result, StorePool } from "./drivers";
import { isPostgresJs, type StorePostgresJs, transactOnPostgresJs } from "./postgres-js";
import { inTurn } from "./turns";

/** One statement on a connection of the pool. A connection that does not answer in time is closed. */
export function queryOn(pool: StorePool, text: string, values: unknown[], timeoutMs?: number): Promise<Result> {
  return withDeadline(timeoutMs, async (expired) => {
    let late = false;
    expired.catch(() => {
      late = true;
    });
    const client = await pool.connect();
    if (late) {
      client.release();
      return expired;
    }
    // A pool does not listen to a client that it has lent, and an "error" event that nobody hears ends the process.
    client.on?.("error", ignore);
    let failed = true;
    try {
      const result = await Promise.race([expired, client.query(text, values)]);
      failed = false;
      return result;
    } finally {
      client.off?.("error", ignore);
      client.release(failed);
    }
  });
}

/** Runs `work` in a transaction, which it can no longer use once that has ended. */
export function transactOn<T>(
  pool: StorePool | StorePostgresJs,
  ending: "commit" | "rollback",
  work: (tx: Queryable) => Promise<T>,
): Promise<T> {
  function untilDone(send: Queryable["query"]): Promise<T> {
    let open = true;
    const query: Queryable["query"] = async (text, values) => {
      if (!open) throw new DefinitionError("This transaction has ended. Await all of its work before you return.");
      return send(text, values);
    };
    return work({ query }).finally(() => {
      open = false;
    });
  }
  return isPostgresJs(pool) ? transactOnPostgresJs(pool, ending, untilDone) : transactOnLoan(pool, ending, untilDone);
}

async function transactOnLoan<T>(
  pool: StorePool,
  ending: "commit" | "rollback",
  work: (query: Queryable["query"]) => Promise<T>,
): Promise<T> {
  const client = await pool.connect();
  let discard = false;
  client.on?.("error", ignore);
  try {
    // Whatever the database's default: each statement after the lock must see what the last writer committed.
    await client.query("begin isolation level read committed");
    const result = await work((text, values) => inTurn(client, text, values));
    const { command } = await inTurn(client, ending);
    if (ending === "commit" && command === "ROLLBACK") {
      throw new DefinitionError("A statement failed and aborted the transaction, so nothing was kept.");
    }
    return result;
  } catch (error) {
    await inTurn(client, "rollback").catch(() => {
      discard = true;
    });
    throw error;
  } finally {
    client.off?.("error", ignore);
    client.release(discard);
  }
}

const hearers = new WeakMap<StorePool, { readonly all: Set<(error: unknown) => void>; relay(error: Error): void }>();

/**
 * A pool reports the loss of an idle connection as an "error" event, which ends the process if nobody hears it. Stores
 * on one pool share a listener, since Node warns of more than ten. Returns what stops listening.
 */
export function hearErrors(pool: StorePool, hearer: (error: unknown) => void): () => void {
  const all = hearers.get(pool)?.all ?? new Set();
  const relay =
    hearers.get(pool)?.relay ??
    ((error: Error) => {
      for (const one of all) one(error);
    });
  hearers.set(pool, { all, relay });
  if (all.add(hearer).size === 1) pool.on?.("error", relay);
  return () => {
    if (all.delete(hearer) && all.size === 0) pool.off?.("error", relay);
  };
}
