import { isThenable } from "./results";

// `can` and `explain` do not count: a page that only asks whether to show a button has checked nothing.
const CHECKS: readonly PropertyKey[] = ["authorize", "authorizeAsync", "filter"];
const DERIVING: readonly PropertyKey[] = ["at", "using", "limitedTo"];

function noting(result: unknown, name: PropertyKey, passed: () => void): unknown {
  if (DERIVING.includes(name)) return tracked(result as object, passed);
  if (name === "authorizeAsync" && isThenable(result)) {
    // Handling the rejection here keeps a forgotten `await` from ending the process: the work is then unchecked.
    result.then(passed, () => {});
    return result;
  }
  if (CHECKS.includes(name)) passed();
  return result;
}

/** The same permissions, which call `passed` after each check that passes. The original may serve other requests. */
export function tracked<P extends object>(permissions: P, passed: () => void): P {
  const methods = new Map<PropertyKey, unknown>();
  // The target is a stand-in: a proxy must give a frozen target's own members back unchanged.
  return new Proxy(Object.create(permissions) as P, {
    get(_, name) {
      const value: unknown = Reflect.get(permissions, name);
      if (typeof value !== "function" || name === "constructor") return value;
      if (!methods.has(name)) {
        methods.set(name, (...given: unknown[]) => noting(Reflect.apply(value, permissions, given), name, passed));
      }
      return methods.get(name);
    },
  });
}
