import type { AsyncLocalStorage } from "node:async_hooks";
import type { TracingChannel } from "node:diagnostics_channel";

// Built-ins are fetched on first use rather than imported. A bundler resolves every import before it shakes the tree,
// so an import here would break browser builds of the umbrella package, even those that never run a service.

/** The one storage of that name in the process, whichever build or copy of this package asks. */
export function sharedStorage<Store>(name: string): AsyncLocalStorage<Store> {
  const home = globalThis as { [key: symbol]: AsyncLocalStorage<Store> | undefined };
  const key = Symbol.for(`bylaw.service.${name}`);
  home[key] ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  return home[key];
}

/** A function that runs its argument in the async context of this moment. */
export const snapshot = (): (<T>(work: () => T) => T) =>
  process.getBuiltinModule("node:async_hooks").AsyncLocalStorage.snapshot();

export const tracingChannel = (name: string): TracingChannel<unknown, object> =>
  process.getBuiltinModule("node:diagnostics_channel").tracingChannel(name);

const SOCKETS: readonly unknown[] = ["TCP", "TLSWrap", "Pipe"];

/** Whether the running code was called by an event of a socket, with no promise or timer in between. */
export const isSocketCallback = (): boolean =>
  SOCKETS.includes(process.getBuiltinModule("node:async_hooks").executionAsyncResource().constructor?.name);
