import { DefinitionError } from "@bylaw/core";
import type { ConnectionLender, SavepointRunner } from "../transaction/driver";

const SENDING: readonly PropertyKey[] = ["then", "catch", "finally"];

const isQuery = (value: unknown): value is PromiseLike<unknown> =>
  (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === "PrismaPromise";

const isModel = (value: unknown): value is object =>
  typeof (value as { findMany?: unknown } | null | undefined)?.findMany === "function";

/**
 * Prisma's transaction client, whose every query waits for its turn. Prisma sends a query when it is first awaited, so
 * that moment is passed through `lend`. Methods of extensions get this client as `this`, and so do the same.
 */
export function orderedClient(client: object, lend: ConnectionLender<unknown>, nest: SavepointRunner): object {
  const ordered = new WeakSet<object>();

  function order(target: object, own?: (key: string) => unknown): object {
    const proxy: object = new Proxy(target, {
      get(_, key) {
        const value: unknown = Reflect.get(target, key);
        if (typeof key !== "string" || key.startsWith("_") || key === "constructor") return value;
        return own?.(key) ?? member(key, value);
      },
    });

    function member(key: string, value: unknown): unknown {
      if (isModel(value)) return order(value);
      if (key === "$parent" && typeof value === "object" && value !== null) return order(value, ofClient);
      if (typeof value !== "function") return value;
      return (...given: unknown[]) => {
        const result: unknown = Reflect.apply(value, proxy, given);
        return isQuery(result) && !ordered.has(result) ? queued(result) : result;
      };
    }

    ordered.add(proxy);
    return proxy;
  }

  function queued(query: PromiseLike<unknown>): object {
    let sent: Promise<unknown> | undefined;
    const sending =
      (method: string) =>
      (...callbacks: unknown[]) => {
        sent ??= lend(async () => query);
        return Reflect.apply(Reflect.get(sent, method), sent, callbacks);
      };
    return order(query, (key) => (SENDING.includes(key) ? sending(key) : undefined));
  }

  // Prisma's own nesting throws for parallel siblings, and would leave the callbacks of undone services to be called.
  async function $transaction(work: unknown, options?: { isolationLevel?: unknown }): Promise<unknown> {
    if (options?.isolationLevel !== undefined) {
      throw new DefinitionError("tx.$transaction makes a savepoint. Give the isolation level to transactional.");
    }
    if (typeof work === "function") return nest(async () => work(tx));
    if (!Array.isArray(work) || !work.every((query) => ordered.has(query))) {
      throw new DefinitionError("tx.$transaction takes a function, or a list of queries that were made on this tx.");
    }
    return nest(async () => {
      const results = [];
      for (const query of work) results.push(await query);
      return results;
    });
  }

  const ofClient = (key: string) => (key === "$transaction" ? $transaction : undefined);
  const tx = order(client, ofClient);
  return tx;
}
