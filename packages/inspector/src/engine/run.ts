import type { Reason } from "@bylaw/core";
import { isThenable, refusePromise, type Steps } from "@bylaw/core/internal";

export const MAX_DEPTH = 256;
export const MAX_REASONS = 1000;
export const USE_ASYNC = "use validateAsync, parseAsync or isAsync";

/**
 * A visit of this many steps is remembered. An object that is reached by many routes then costs its size once, and
 * less than this for each further route, while small objects never pay for a lookup table.
 */
export const COSTLY = 32;

/** What a visit found. */
export interface Outcome {
  readonly output: unknown;
  readonly reasons: readonly Reason[];
  /** How long each reason's path was. Parents have added to it since, and a copy at each level would cost too much. */
  readonly lengths: readonly number[];
  /** Cut short, so there may be more reasons than these. */
  readonly partial: boolean;
  readonly height: number;
}

/** A function of the shape's author: a custom constraint, a check, a transform or a default. */
export type Callback = (value: unknown, call: { readonly context: unknown }) => unknown;

/** Finds the node of a name or class, or else that of the value's own class. */
export type Registry = (target: string | object | undefined, value: unknown) => object | undefined;

export interface Settings {
  readonly context?: unknown;
  readonly locale?: string | undefined;
  readonly registry?: Registry;
  /** `false` keeps to the interpreter. */
  readonly compile?: boolean;
}

/** The state of one inspection. */
export class Run {
  /** Paths start out relative to the node that reports, and grow as each parent adds its step. */
  readonly reasons: Reason[] = [];
  /** Inspection stops once there are this many reasons. At zero it stops for good. */
  declare limit: number;
  declare readonly sync: boolean;
  declare readonly settings: Settings | undefined;
  depth = 0;
  /** The greatest depth at which a recursive shape was entered. */
  deepest = -1;
  /** A rough count of steps so far, which tells the memo what is worth keeping. */
  work = 0;
  /** True while the author's code runs. Its errors propagate; those of the input's getters become a reason. */
  calling = false;
  /** By node, and then by value. */
  memo: Map<object, Map<unknown, Outcome>> | undefined = undefined;
  /** The recursive shapes now being inspected, each with its value. */
  open: [object, unknown][] | undefined = undefined;

  constructor(limit: number, sync: boolean, settings: Settings | undefined) {
    this.limit = limit;
    this.sync = sync;
    this.settings = settings;
  }

  get halted(): boolean {
    return this.reasons.length >= this.limit;
  }

  /** Reports a reason, and says whether to stop. */
  add(reason: Reason): boolean {
    if (!this.halted) this.reasons.push(reason);
    return this.halted;
  }

  askNow(callback: Callback, value: unknown, what: string): unknown {
    this.calling = true;
    const result = callback(value, { context: this.settings?.context });
    if (isThenable(result)) refusePromise(result, what, USE_ASYNC);
    this.calling = false;
    return result;
  }

  *ask(callback: Callback, value: unknown, what: string): Steps<unknown> {
    this.calling = true;
    let result = callback(value, { context: this.settings?.context });
    if (isThenable(result)) result = yield { result, what };
    this.calling = false;
    return result;
  }
}
