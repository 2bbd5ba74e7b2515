import type { Verdict } from "@bylaw/core";
import type { Authorize } from "./authorize-types";
import type { NamedSuccess, ReasonSource } from "./outcome";

export type BuiltInFailures = { unauthenticated: unknown; forbidden: unknown; invalid: unknown };

/** The declared statuses with the built-in ones, or any status when none is declared. */
type Allowed<Declared, BuiltIn> = [keyof Declared] extends [never]
  ? Record<string, unknown>
  : Declared & Omit<BuiltIn, keyof Declared>;

type FailArguments<Response> = undefined extends Response
  ? [response?: Response, reasons?: ReasonSource] | [reasons: ReasonSource]
  : [response: Response, reasons?: ReasonSource];

type Fail<Failures> = <Status extends keyof Failures & string>(
  status: Status,
  ...details: FailArguments<Failures[Status]>
) => never;

type Succeed<Successes> = <
  Status extends keyof Successes & string,
  Value extends Successes[Status] = undefined & Successes[Status],
>(
  status: Status,
  ...value: undefined extends Successes[Status] ? [value?: Value] : [value: Value]
) => NamedSuccess<Status, Value>;

/** What a handler or layer gets. Its functions need no `this`, so they can be destructured. */
export interface ServiceCall<Input = unknown, Context = object, Successes = unknown, Failures = unknown> {
  readonly name: string;
  /** The last part of the name: `"create"` for `"transfers.create"`. */
  readonly action: string;
  readonly input: Input;
  readonly context: Context;
  /** A key for a WeakMap: the same object in every layer of a run, and in every run of a prepared execution. */
  readonly execution: object;
  /** Names the status of a success. Return what it gives. */
  readonly success: Succeed<Allowed<Successes, { ok: unknown }>>;
  /** Ends the run as a failure. It throws, and catching that does not change the outcome. */
  readonly fail: Fail<Allowed<Failures, BuiltInFailures>>;
  /** Ends the run as `invalid`, or `forbidden` for a denial, unless given `true` or an ok verdict. */
  readonly assert: (result: Verdict | boolean, reasons?: ReasonSource) => void;
  /** Asks `context.permissions` about the service's action. Returns the record, or ends the run as `forbidden`. */
  readonly authorize: Authorize<unknown, false>;
  readonly authorizeAsync: Authorize<unknown, true>;
  /** Says that this run needs no authorization, for `mustAuthorize()`. */
  readonly skipAuthorization: () => void;
  /** Whether this run has been authorized so far, or has opted out. */
  readonly isAuthorized: () => boolean;
}

/** What a handler gets when its context's permissions have names. */
export type NamedCall<Call, Names> = unknown extends Names
  ? Call
  : Omit<Call, "authorize" | "authorizeAsync"> & {
      readonly authorize: Authorize<Names, false>;
      readonly authorizeAsync: Authorize<Names, true>;
    };
