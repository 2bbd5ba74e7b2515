import { DefinitionError } from "@bylaw/core";
import { isThenable } from "@bylaw/core/internal";
import { checkFunction } from "./errors";
import type { AnyLayer } from "./layer";
import { isSocketCallback, sharedStorage } from "./node";
import { apart } from "./transaction/membership";

/** The run, or the call of `withContext`, that made a frame. */
export interface Owner {
  ended: boolean;
  /** The run itself, or the one that called `withContext`. */
  readonly run: object | undefined;
}

/** What a service inherits from the code that starts it. */
export interface Frame {
  readonly owner: Owner;
  readonly context: object;
  /** The layers that its callers put around every nested service, outermost first. */
  readonly nested: readonly AnyLayer[];
}

let storage: ReturnType<typeof sharedStorage<Frame | undefined>> | undefined;
const frames = () => (storage ??= sharedStorage("frames"));

export const within = <T>(frame: Frame | undefined, work: () => T): T => frames().run(frame, work);

function checked(context: unknown): object {
  if (typeof context === "object" && context !== null && !isThenable(context) && !Array.isArray(context))
    return context;
  throw new DefinitionError("A service's context must be an object. Is it a promise that was not awaited?");
}

export function extend(context: object, changes: unknown): object {
  const merged = { ...context, ...checked(changes) };
  // An instance of a class keeps its methods and getters.
  const prototype = Object.getPrototypeOf(changes) ?? Object.prototype;
  const kept = prototype === Object.prototype ? Object.getPrototypeOf(context) : prototype;
  return kept === Object.prototype ? merged : Object.setPrototypeOf(merged, kept);
}

/**
 * The frame that the caller is in. A socket calls back in the async context in which it was opened, so a pooled
 * connection would hand the user of a request that has ended to whoever borrows it next. Timers and promises belong to
 * whoever made them, and keep their frame.
 */
export function callerFrame(): Frame | undefined {
  const frame = frames().getStore();
  if (!frame?.owner.ended || !isSocketCallback()) return frame;
  // For the rest of the callback too, and for what it goes on to await.
  frames().enterWith(undefined);
  return undefined;
}

/** The caller's frame, with `context` laid over its own. */
export function frameWith(caller: Frame | undefined, context: unknown, owner: Owner): Frame {
  if (caller === undefined) return { owner, context: context === undefined ? {} : checked(context), nested: [] };
  return {
    owner,
    context: context === undefined ? caller.context : extend(caller.context, context),
    nested: caller.nested,
  };
}

/** Ends the owner when its result is there. A promise's rejection is passed on, so it is not marked as handled. */
export function endWith<T>(owner: Owner, result: T): T {
  // A promise with members of its own, such as `cancel`, must reach the caller as it is.
  if (!(result instanceof Promise) || result.constructor !== Promise || Object.keys(result).length > 0) {
    owner.ended = true;
    return result;
  }
  return result.then(
    (value) => {
      owner.ended = true;
      return value;
    },
    (error) => {
      owner.ended = true;
      throw error;
    },
  ) as T;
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
  const caller = callerFrame();
  const frame = frameWith(caller, checked(context), { ended: false, run: caller?.owner.run });
  return endWith(frame.owner, within(frame, checkFunction(work, "withContext")));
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
