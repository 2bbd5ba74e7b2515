// An entry of its own too, so that the browser's client loads nothing else of core.

/** An object literal or one without a prototype, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Assigns so that `__proto__` is a name like any other. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key !== "__proto__") (target as Record<string, unknown>)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Reads a member, getters of its class included, but never what every object inherits, such as `toString`. */
export function member(source: object, key: string): unknown {
  if (!(key in Object.prototype) || Object.hasOwn(source, key)) return (source as Record<string, unknown>)[key];
  if (key === "constructor" || key === "__proto__") return undefined;
  const value = (source as Record<string, unknown>)[key];
  return value === (Object.prototype as Record<string, unknown>)[key] ? undefined : value;
}
