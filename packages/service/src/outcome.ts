import { DefinitionError, type Reason, reason, Verdict } from "@bylaw/core";
import { isPlainObject, isReason } from "@bylaw/core/internal";
import { messages, serviceReason } from "./messages";

export interface SuccessOutcome<Status extends string = string, Value = unknown> {
  readonly ok: true;
  readonly status: Status;
  readonly value: Value;
}

export interface FailureOutcome<Status extends string = string, Response = unknown> {
  readonly ok: false;
  readonly status: Status;
  /** Never empty. */
  readonly reasons: readonly Reason[];
  readonly response: Response;
  /** The error that `rescue()` caught. It is not enumerable, so that JSON does not carry it to a client. */
  readonly cause?: unknown;
}

/** How a run ended. It narrows on `ok` and on `status`. */
export type ServiceOutcome = SuccessOutcome | FailureOutcome;

export type ReasonSource = Verdict | Reason | readonly Reason[];

/** What `success(status, value)` gives. The class tells it from a handler's value that only looks like an outcome. */
export class NamedSuccess<Status extends string = string, Value = unknown> implements SuccessOutcome<Status, Value> {
  // Makes the type nominal, as the check at run time is.
  declare private readonly named: true;
  readonly ok = true;

  constructor(
    readonly status: Status,
    readonly value: Value,
  ) {}
}

export function reasonsIn(source: unknown): readonly Reason[] {
  if (source instanceof Verdict) return source.reasons;
  return (Array.isArray(source) ? source : [source]).filter(isReason);
}

/** A reason, or a list of at least one. */
export const isReasons = (value: unknown): value is Reason | readonly Reason[] =>
  Array.isArray(value) ? value.length > 0 && value.every(isReason) : isReason(value);

/** As `reasonsIn`, for an argument: anything else there is a mistake, and dropping it would hide that. */
export function givenReasons(source: unknown, caller: string): readonly Reason[] {
  if (source === undefined || source instanceof Verdict || [source].flat().every(isReason)) return reasonsIn(source);
  throw new DefinitionError(`${caller} takes its reasons as a verdict, or as made by reason(key, params).`);
}

const SCALARS = ["string", "number", "bigint", "boolean"];

/** The reason of a failure that names none. Scalars of the response are its parameters, for translations to use. */
function statusReason(status: string, response: unknown): Reason {
  const key = `service.${status}`;
  const members = isPlainObject(response) ? Object.entries(response) : [];
  const params = Object.fromEntries(members.filter(([, value]) => SCALARS.includes(typeof value)));
  return Object.hasOwn(messages, key) ? serviceReason(key as keyof typeof messages, params) : reason(key, params);
}

const FAILURES = Symbol.for("bylaw.service.failures");

/** The failures that runs have ended with, in whichever copy of this package. */
function failures(): WeakSet<object> {
  const home = globalThis as { [FAILURES]?: WeakSet<object> };
  home[FAILURES] ??= new WeakSet();
  return home[FAILURES];
}

/** Notes a run's failure, to tell it from a handler's value that only looks like one. */
export function noted<Outcome extends ServiceOutcome>(outcome: Outcome): Outcome {
  if (!outcome.ok) failures().add(outcome);
  return outcome;
}

/** What a handler's value stands for: a success, unless it is the failure of another run. */
export const outcomeOf = (value: unknown): ServiceOutcome =>
  failures().has(value as object) ? (value as FailureOutcome) : { ok: true, status: "ok", value };

export function failure(status: string, reasons: readonly Reason[] = [], response?: unknown): FailureOutcome {
  const why = reasons.length > 0 ? reasons : [statusReason(status, response)];
  return noted({ ok: false, status, reasons: why, response });
}

export const withCause = (outcome: FailureOutcome, cause: unknown): FailureOutcome =>
  cause === undefined ? outcome : Object.defineProperty(outcome, "cause", { value: cause, enumerable: false });

export function isOutcome(value: unknown): value is ServiceOutcome {
  const { ok, status, reasons } = (value ?? {}) as { ok?: unknown; status?: unknown; reasons?: unknown };
  return typeof status === "string" && (ok === true || (ok === false && Array.isArray(reasons)));
}
