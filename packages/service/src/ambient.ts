import { DefinitionError } from "@bylaw/core";
import { isThenable } from "@bylaw/core/internal";
import { checkFunction } from "./errors";
import type { AnyLayer } from "./layer";
import { sharedStorage } from "./node";
import { apart } from "./transaction/membership";

/** What a service inherits from the code that starts it. */
export interface Frame {
  readonly context: object;
  /** The layers that its callers put around every nested service, outermost first. */
  readonly nested: readonly AnyLayer[];
}

let storage: ReturnType<typeof sharedStorage<Frame | undefined>> | undefined;
const frames = () => (storage ??= sharedStorage("frames"));

export const within = <T>(frame: Frame | undefined, work: () => T): T => frames().run(frame, work);

function checked(context: unknown): object {
  if (typeof context === "object" && context !== null && !isThenable(context)) return context;
  throw new DefinitionError("A service's context must be an object. Is it a promise that was not awaited?");
}

export function extend(context: object, changes: unknown): object {
  const merged = { ...context, ...checked(changes) };
  // An instance of a class keeps its methods and getters.
  const prototype = Object.getPrototypeOf(changes) ?? Object.prototype;
  const kept = prototype === Object.prototype ? Object.getPrototypeOf(context) : prototype;
  return kept === Object.prototype ? merged : Object.setPrototypeOf(merged, kept);
}

/** The frame of the caller, with `context` laid over its own. */
export function frameWith(context: unknown): Frame {
  const caller = frames().getStore();
  if (context === undefined) return caller ?? { context: {}, nested: [] };
  if (caller === undefined) return { context: checked(context), nested: [] };
  return { context: extend(caller.context, context), nested: caller.nested };
}

/**
 * Gives a context to every service that `work` starts, however deep, and returns what `work` returns. Concurrent
 * calls do not see each other's. It adds to a context that is already there.
 *
 * @example
 * ```ts
 * const whoAmI = service<{ user: string }>().define("users.me", ({ context }) => context.user);
 * await withContext({ user: "ada" }, () => whoAmI.call());
 * ```
 */
export function withContext<T>(context: object, work: () => T): T {
  return within(frameWith(checked(context)), checkFunction(work, "withContext"));
}

/**
 * Runs `work` as if no service had started it: services inside inherit no context and join no transaction. It is for
 * work that outlives its caller, or that must stay when the caller rolls back.
 *
 * @example
 * ```ts
 * const record = service().define("audit.record", ({ input }) => console.log(input));
 * const signIn = service().define("sessions.create", () => detached(() => record.call("attempt")));
 * ```
 */
export function detached<T>(work: () => T): T {
  checkFunction(work, "detached");
  return apart(() => within(undefined, work));
}
