import type { Path, Reason } from "@bylaw/core";
import { copy } from "./paths";
import type { Run } from "./run";

// Registered, so that a refusal of another copy of this package is never taken for an output.
const REASONS: unique symbol = /* @__PURE__ */ Symbol.for("bylaw.inspector.refusal");

/** What a transform gives in place of an output, to fail. Make one with `refuse`. */
export interface Refusal {
  readonly [REASONS]: readonly Reason[];
}

export const refusal = (reasons: readonly Reason[]): Refusal => ({ [REASONS]: reasons });

export const isRefusal = (value: unknown): value is Refusal =>
  typeof value === "object" && value !== null && REASONS in value;

/** Reports a refusal's reasons, and says whether to stop. */
export const reportRefusal = (given: Refusal, run: Run, at: Path): boolean =>
  given[REASONS].some((reason) => run.add(copy(reason, at)));
