import { BylawError, DeniedError, InvalidError, type Reason, Verdict } from "@bylaw/core";
import { isReason } from "@bylaw/core/internal";
import { fromForeign } from "./foreign-errors";
import type { HeaderRecord } from "./headers";
import { HttpError } from "./http-error";
import { failureStatus, type Statuses } from "./statuses";

/** Whatever went wrong, in one form. Its reasons are not yet fit for a client. */
export interface Failure {
  readonly status: number;
  readonly code: string;
  readonly reasons: readonly Reason[];
  readonly headers?: HeaderRecord;
}

function isFailedOutcome(value: unknown): value is { status: string; reasons: Reason[] } {
  const { ok, status, reasons } = (value ?? {}) as Record<string, unknown>;
  return ok === false && typeof status === "string" && Array.isArray(reasons) && reasons.every(isReason);
}

export function failureOf(thrown: unknown, statuses?: Statuses): Failure {
  const named = (code: string, reasons: readonly Reason[]) => ({
    status: failureStatus(code, statuses),
    code,
    reasons,
  });
  if (thrown instanceof HttpError) return thrown;
  if (thrown instanceof DeniedError) return named("forbidden", thrown.reasons);
  if (thrown instanceof InvalidError) return named("invalid", thrown.reasons);
  if (thrown instanceof Verdict && !thrown.ok) return named(thrown.denied ? "forbidden" : "invalid", thrown.reasons);
  if (thrown instanceof BylawError) {
    // Known by their codes, since this package does not depend on the store.
    const { code, reasons = [] } = thrown as BylawError & { reasons?: readonly Reason[] };
    if (code === "conflict") return named(code, reasons);
    if (code === "store_unavailable") return named("service_unavailable", []);
  }
  const isServiceFailure = thrown instanceof BylawError && thrown.code === "service_failure" && "outcome" in thrown;
  const outcome = isServiceFailure ? thrown.outcome : thrown;
  if (isFailedOutcome(outcome)) return named(outcome.status, outcome.reasons);
  return fromForeign(thrown);
}
