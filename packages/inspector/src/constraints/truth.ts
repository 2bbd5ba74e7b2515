import { member } from "@bylaw/core/internal";
import { truthMessages as messages } from "../messages";
import { type Constraint, constraint, demand } from "./constraint";

/**
 * Exactly `true`, not merely truthy.
 *
 * @example
 * ```ts
 * const acceptsTerms = boolean().should(beTrue());
 * ```
 */
export function beTrue(): Constraint<boolean> {
  return constraint({ name: "be_true", messages, test: (value) => value === true, suits: ["boolean"] });
}

/**
 * Exactly `false`, not merely falsy.
 *
 * @example
 * ```ts
 * const archived = boolean().should(beFalse());
 * ```
 */
export function beFalse(): Constraint<boolean> {
  return constraint({ name: "be_false", messages, test: (value) => value === false, suits: ["boolean"] });
}

/**
 * Asks the value itself: `be("valid")` reads or calls its member `valid`, or else `isValid`. A value that has neither,
 * or whose member throws, breaks the constraint and its negation alike.
 *
 * @example
 * ```ts
 * const invoice = value().should(be("paid")).shouldNot(be("overdue"));
 * ```
 */
export function be(predicate: string): Constraint {
  demand(typeof predicate === "string" && predicate !== "", 'be takes the name of a member, such as "valid".');
  const prefixed = `is${predicate.charAt(0).toUpperCase()}${predicate.slice(1)}`;
  const test = (value: unknown) => {
    if (value === undefined || value === null) return undefined;
    try {
      const found = member(Object(value), predicate) ?? member(Object(value), prefixed);
      return typeof found === "function" ? found.call(value) : found;
    } catch {
      return undefined;
    }
  };
  const name = `be_${predicate.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase()}`;
  return constraint({ name, test, custom: true });
}
