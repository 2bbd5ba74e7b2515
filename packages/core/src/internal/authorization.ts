import type { BoundPermissions, Permissions } from "../permissions";
import { LazyReason, type Reason } from "../reason";

export function bindAction(permissions: Permissions, action: string): BoundPermissions {
  return {
    action,
    can: (...question) => permissions.can(action, ...question),
    cannot: (...question) => permissions.cannot(action, ...question),
    explain: (...question) => permissions.explain(action, ...question),
    authorize: (...question) => permissions.authorize(action, ...question),
    canAsync: (...question) => permissions.canAsync(action, ...question),
    explainAsync: (...question) => permissions.explainAsync(action, ...question),
    authorizeAsync: (...question) => permissions.authorizeAsync(action, ...question),
  };
}

/** What the nearest class of an instance was registered with. The map's keys are prototypes. */
export function byNearestClass<T>(registered: ReadonlyMap<object, T>, instance: object): T | undefined {
  for (let type = Object.getPrototypeOf(instance); type !== null; type = Object.getPrototypeOf(type)) {
    const found = registered.get(type);
    if (found !== undefined) return found;
  }
  return undefined;
}

/**
 * The reason that a rule's author named for a denial. Clients see it, so its own words and parameters tell only what
 * was asked; details belong in `causes`. A key with a space in it is taken for the sentence itself.
 */
export function namedDenial(key: string, action: string, subject: string, causes?: readonly Reason[]): Reason {
  const wording = () => (/\s/.test(key) ? key : `not allowed to ${action} ${subject} (${key})`);
  return new LazyReason(key, { action, subject }, wording, undefined, causes);
}
