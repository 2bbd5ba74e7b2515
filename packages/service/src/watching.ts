import { isPlainObject, tracked } from "@bylaw/core/internal";
import { callerFrame, type Owner } from "./ambient";

/** The context as one run sees it, whose `permissions` mark that run as authorized when a check passes. */
export function watched(context: object, run: Owner & { authorized: boolean }): object {
  const given = (context as { permissions?: { authorize?: unknown } | null }).permissions;
  if (typeof given?.authorize !== "function") return context;

  const permissions = tracked(given, () => {
    // A nested service may have been handed these permissions, and its check is not its caller's.
    if (callerFrame()?.owner.run === run) run.authorized = true;
  });
  if (isPlainObject(context)) return { ...context, permissions };

  // An instance of a class cannot be copied with its private fields.
  const members = Object.assign(Object.create(Object.getPrototypeOf(context)), context);
  return new Proxy(members, {
    get(_, name) {
      if (name === "permissions") return permissions;
      const value: unknown = Reflect.get(context, name);
      const isMethod = typeof value === "function" && name !== "constructor" && !Object.hasOwn(context, name);
      return isMethod ? value.bind(context) : value;
    },
    set: (_, name, value) => Reflect.set(context, name, value),
  });
}
