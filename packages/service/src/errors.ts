import { BylawError, DefinitionError, DeniedError, InvalidError, type Reason } from "@bylaw/core";
import { hint, isPlainObject, nameError } from "@bylaw/core/internal";
import { type FailureOutcome, failure } from "./outcome";

const REASONS_IN_MESSAGE = 5;

/**
 * What `call` throws for a failed outcome. Thrown inside another service, it becomes that service's outcome.
 *
 * @example
 * ```ts
 * const close = service().define("accounts.close", ({ fail }) => fail("not_empty"));
 * await close.call().catch((error) => error instanceof ServiceFailure && error.outcome.status);
 * ```
 */
export class ServiceFailure extends BylawError {
  declare readonly code: "service_failure";
  readonly outcome: FailureOutcome;

  constructor(service: string, outcome: FailureOutcome) {
    const why = outcome.reasons.slice(0, REASONS_IN_MESSAGE).map(({ message }) => message);
    const options = outcome.cause === undefined ? undefined : { cause: outcome.cause };
    super("service_failure", `${service} failed as ${outcome.status}: ${why.join("; ")}`, options);
    this.outcome = outcome;
  }

  get reasons(): readonly Reason[] {
    return this.outcome.reasons;
  }
}

/**
 * Work that a transaction cannot keep: a query came after it ended, or an earlier query aborted it. With the code
 * `transaction_unknown`, COMMIT got no answer, and the work may have been kept.
 *
 * @example
 * ```ts
 * const cameTooLate = (error: unknown) => error instanceof TransactionError && error.code === "transaction_ended";
 * ```
 */
export class TransactionError extends BylawError {
  declare readonly code: "transaction_ended" | "transaction_aborted" | "transaction_unknown";
}

nameError(ServiceFailure, "ServiceFailure");
nameError(TransactionError, "TransactionError");

export const isUnknownOutcome = (error: unknown): boolean =>
  error instanceof TransactionError && error.code === "transaction_unknown";

/** The outcome that an error stands for. Any other error is thrown on. */
export function failureFrom(error: unknown): FailureOutcome {
  if (error instanceof ServiceFailure) return error.outcome;
  if (error instanceof DeniedError) return failure("forbidden", error.reasons);
  if (error instanceof InvalidError) return failure("invalid", error.reasons);
  throw error;
}

export function checkFunction<F>(value: F, caller: string): F {
  if (typeof value === "function") return value;
  throw new DefinitionError(`${caller} takes a function, not ${value === null ? "null" : typeof value}.`);
}

export function checkOptions(options: unknown, known: readonly string[], caller: string): void {
  if (!isPlainObject(options)) throw new DefinitionError(`${caller} takes its options as { ${known.join(", ")} }.`);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new DefinitionError(`${caller} has no option "${unknown}".${hint(unknown, known)}`);
}

/** Throws for an argument that would be dropped. A number is let by, since `map` hands its callback an index. */
export function refuseExtra(extra: unknown, message: string): void {
  if (extra !== undefined && typeof extra !== "number") throw new DefinitionError(message);
}

/** For what makes a layer from nothing. A role or a list of exceptions would look as if it were applied. */
export function refuseArguments(extra: unknown, maker: string): void {
  refuseExtra(extra, `${maker}() takes no arguments. Call what makes the layer, as in use(${maker}()).`);
}
