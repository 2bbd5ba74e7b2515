import { BylawError, type Reason } from "@bylaw/core";
import { nameError } from "@bylaw/core/internal";
import { storeReason } from "./messages";

/**
 * A policy is not at the revision that a write expected, and nothing was written. Revision 0 means "no such policy".
 * `undo` throws it too, for a membership with an empty `policy`.
 *
 * @example
 * ```ts
 * const mustReload = (error: unknown) => error instanceof ConflictError && error.actualRevision > 0;
 * ```
 */
export class ConflictError extends BylawError {
  declare readonly code: "conflict";
  readonly policy: string;
  readonly expectedRevision: number;
  readonly actualRevision: number;
  readonly reasons: readonly Reason[];

  constructor(policy: string, expected: number, actual: number, given?: Reason) {
    const kind = expected === 0 ? "exists" : actual === 0 ? "gone" : "changed";
    const reason = given ?? storeReason(`store.conflict.${kind}`, { policy, expected, actual });
    super("conflict", reason.message);
    this.policy = policy;
    this.expectedRevision = expected;
    this.actualRevision = actual;
    this.reasons = [reason];
  }
}

/**
 * The store cannot answer: its tables are of a newer format, the database is out of reach, or it was closed.
 *
 * @example
 * ```ts
 * const statusOf = (error: unknown) => (error instanceof StoreError && error.code === "store_unavailable" ? 503 : 500);
 * ```
 */
export class StoreError extends BylawError {
  declare readonly code: "store_format" | "store_unavailable" | "store_closed";

  constructor(code: StoreError["code"], message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}

nameError(ConflictError, "ConflictError");
nameError(StoreError, "StoreError");
