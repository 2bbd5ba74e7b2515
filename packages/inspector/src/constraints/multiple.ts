import { decimalText, isMultiple } from "../decimal-text";
import { multipleMessages as messages } from "../messages";
import { type Constraint, constraint, demand } from "./constraint";

/**
 * A whole number of steps. It goes by the digits as they are written, so 0.3 is a multiple of 0.1.
 *
 * @example
 * ```ts
 * const minutes = integer().should(beMultipleOf(15));
 * ```
 */
export function beMultipleOf(step: number | bigint): Constraint<number | bigint> {
  const stepText = typeof step === "string" ? undefined : decimalText(step);
  demand(stepText !== undefined && step > 0, 'The step of "be_multiple_of" must be a finite number above 0.');
  const test = (value: unknown) => {
    if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % (step as number) === 0;
    const text = typeof value === "string" ? undefined : decimalText(value);
    return text !== undefined && isMultiple(text, stepText);
  };
  return constraint({ name: "be_multiple_of", messages, test, params: { step }, suits: ["number", "integer"] });
}
