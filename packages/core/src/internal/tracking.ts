import { isThenable } from "./results";

interface Watcher {
  passed(): void;
  failed(error: unknown): void;
}

// Each of these throws, or leaves out what is refused. `can`, `explain`, `capabilities` and `pack` do not count: a page
// that only asks whether to show a button has checked nothing.
const CHECKS: readonly PropertyKey[] = ["authorize", "authorizeAsync", "filter", "redact", "redactAsync"];
/** These give permissions again, whose checks count too. */
const DERIVING: readonly PropertyKey[] = ["at", "using", "limitedTo"];

const originals = new WeakMap<object, object>();

function checked(ask: () => unknown, watcher: Watcher): unknown {
  try {
    const result = ask();
    // Handling the rejection here keeps a forgotten `await` from ending the process: the work is then unchecked.
    if (isThenable(result)) result.then(watcher.passed, watcher.failed);
    else watcher.passed();
    return result;
  } catch (error) {
    watcher.failed(error);
    throw error;
  }
}

function watched(permissions: object, name: PropertyKey, method: () => unknown, watcher: Watcher) {
  const call = (given: unknown[]) => Reflect.apply(method, permissions, given);
  if (CHECKS.includes(name)) return (...given: unknown[]) => checked(() => call(given), watcher);
  if (!DERIVING.includes(name)) return (...given: unknown[]) => call(given);
  return (...given: object[]) => watching(call(given.map((one) => originals.get(one) ?? one)), watcher);
}

function watching<P extends object>(permissions: P, watcher: Watcher): P {
  const methods = new Map<PropertyKey, unknown>();
  // The target is a stand-in: a proxy must give a frozen target's own members back unchanged.
  const proxy = new Proxy(Object.create(permissions) as P, {
    get(_, name) {
      const value: unknown = Reflect.get(permissions, name);
      if (typeof value !== "function" || name === "constructor") return value;
      if (!methods.has(name)) methods.set(name, watched(permissions, name, value as () => unknown, watcher));
      return methods.get(name);
    },
  });
  originals.set(proxy, permissions);
  return proxy;
}

/** The same permissions, which call `passed` or `failed` after each check. The original may serve other requests. */
export const tracked = <P extends object>(
  permissions: P,
  passed: () => void,
  failed: Watcher["failed"] = () => {},
): P => watching(permissions, { passed, failed });
