import type { Messages } from "@bylaw/core/internal";
import { atLeastMessages, atMostMessages, dateMessages, greaterMessages, lessMessages } from "../messages";
import { type Constraint, constraint, demand } from "./constraint";
import { isDate } from "./kinds";

type Numeric = number | bigint;

const isNumeric = (value: unknown): value is Numeric => typeof value === "number" || typeof value === "bigint";

function numberBound(
  name: string,
  messages: Messages,
  limit: Numeric,
  test: (value: unknown) => boolean,
): Constraint<Numeric> {
  demand(
    typeof limit === "bigint" || Number.isFinite(limit),
    `The limit of "${name}" must be a finite number. For dates, use beAfter or beBefore.`,
  );
  return constraint({ name, messages, test, params: { limit }, suits: ["number", "integer"] });
}

function dateBound(name: string, limit: Date, holds: (time: number, bound: number) => boolean): Constraint<Date> {
  demand(isDate(limit), `The limit of "${name}" must be a valid Date.`);
  const bound = limit.getTime();
  const test = (value: unknown) => value instanceof Date && holds(value.getTime(), bound);
  return constraint({ name, messages: dateMessages, test, params: { limit: new Date(bound) }, suits: ["date"] });
}

/**
 * A number above the limit.
 *
 * @example
 * ```ts
 * const price = number().should(beGreaterThan(0));
 * ```
 */
export function beGreaterThan(limit: Numeric): Constraint<Numeric> {
  return numberBound("be_greater_than", greaterMessages, limit, (value) => isNumeric(value) && value > limit);
}

/**
 * A number below the limit.
 *
 * @example
 * ```ts
 * const share = number().should(beLessThan(1));
 * ```
 */
export function beLessThan(limit: Numeric): Constraint<Numeric> {
  return numberBound("be_less_than", lessMessages, limit, (value) => isNumeric(value) && value < limit);
}

/**
 * A number at or above the limit.
 *
 * @example
 * ```ts
 * const quantity = integer().should(beAtLeast(1));
 * ```
 */
export function beAtLeast(limit: Numeric): Constraint<Numeric> {
  return numberBound("be_at_least", atLeastMessages, limit, (value) => isNumeric(value) && value >= limit);
}

/**
 * A number at or below the limit.
 *
 * @example
 * ```ts
 * const percent = integer().should(beAtMost(100));
 * ```
 */
export function beAtMost(limit: Numeric): Constraint<Numeric> {
  return numberBound("be_at_most", atMostMessages, limit, (value) => isNumeric(value) && value <= limit);
}

/**
 * A date later than the limit. For “on or before”, negate it.
 *
 * @example
 * ```ts
 * date().should(beAfter(new Date("2020-01-01")));
 * ```
 */
export function beAfter(limit: Date): Constraint<Date> {
  return dateBound("be_after", limit, (time, bound) => time > bound);
}

/**
 * A date earlier than the limit. For “on or after”, negate it.
 *
 * @example
 * ```ts
 * date().shouldNot(beBefore(new Date("2020-01-01")));
 * ```
 */
export function beBefore(limit: Date): Constraint<Date> {
  return dateBound("be_before", limit, (time, bound) => time < bound);
}
