import { emailMessages, matchMessages } from "../messages";
import { type Constraint, constraint, demand } from "./constraint";

export const LONGEST_EMAIL = 254;

// Each repeated group starts or ends with a character that the run before it cannot hold, so nothing backtracks far.
const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*(?:-+[\p{L}\p{M}\p{Nd}]+)*\.)+\p{L}[\p{L}\p{M}\p{Nd}-]*[\p{L}\p{M}\p{Nd}]$/u;

/**
 * An address of at most 254 characters: ASCII before the `@`, and a domain in any script, with a dot in it.
 *
 * @example
 * ```ts
 * string().should(beAnEmail());
 * ```
 */
export function beAnEmail(): Constraint<string> {
  const test = (value: unknown) => typeof value === "string" && value.length <= LONGEST_EMAIL && EMAIL.test(value);
  return constraint({ name: "be_an_email", messages: emailMessages, test, suits: ["string"], operand: EMAIL });
}

/**
 * Text in which the pattern is found. Anchor it to match the whole.
 *
 * @example
 * ```ts
 * const slug = string().should(match(/^[a-z0-9-]+$/));
 * ```
 */
export function match(pattern: RegExp): Constraint<string> {
  demand(pattern instanceof RegExp, "match takes a regular expression.");
  // With `g` or `y`, a pattern would go on from where the last value ended.
  const own = new RegExp(pattern.source, pattern.flags.replace("g", ""));
  const test = (value: unknown) => {
    own.lastIndex = 0;
    return typeof value === "string" && own.test(value);
  };
  return constraint({
    name: "match",
    messages: matchMessages,
    test,
    params: { pattern: own.source },
    suits: ["string"],
    operand: own,
  });
}
