interface Observer {
  next?(value: unknown): void;
  error?(error: unknown): void;
  complete?(): void;
}

export interface StreamGuard {
  /** Throws unless the procedure has authorized. */
  demandCheck(): void;
  worded(error: unknown): unknown;
}

const has = (value: unknown, method: PropertyKey) =>
  typeof (value as Record<PropertyKey, unknown>)?.[method] === "function";

/** A generator's body runs only once its procedure has returned, so its check is due by the first value. */
async function* guardedItems(items: AsyncIterable<unknown>, { demandCheck, worded }: StreamGuard) {
  const iterator = items[Symbol.asyncIterator]();
  try {
    for (;;) {
      const step = await iterator.next();
      demandCheck();
      if (step.done) return step.value;
      yield step.value;
    }
  } catch (error) {
    throw worded(error);
  } finally {
    await iterator.return?.();
  }
}

/** A procedure's result as it may be sent. Throws if it may not. */
export function guardedResult(data: unknown, type: string, guard: StreamGuard): unknown {
  if (has(data, Symbol.asyncIterator)) return guardedItems(data as AsyncIterable<unknown>, guard);
  guard.demandCheck();
  if (type !== "subscription" || !has(data, "subscribe")) return data;
  const observable = data as { subscribe(observer: Observer): unknown };
  const subscribe = (observer: Observer) =>
    observable.subscribe({ ...observer, error: (error) => observer.error?.(guard.worded(error)) });
  return { ...observable, subscribe };
}
