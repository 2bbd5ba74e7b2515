import { DefinitionError } from "@bylaw/core";
import type { ServiceCall } from "../call";
import { checkFunction, isUnknownOutcome } from "../errors";
import type { ServiceLayer } from "../layer";
import { failure, withCause } from "../outcome";

/**
 * Turns an unexpected error from further in into a failure with the status `error` and the error as its `cause`.
 * `inspect` sees the error first: it may log it, fail with another status, or throw it on. A `DefinitionError` is a
 * mistake in the program, and always propagates. So does a commit whose outcome is not known, which is no failure.
 *
 * @example
 * ```ts
 * service().use(rescue((error, { fail }) => (error instanceof RangeError ? fail("too_large") : console.error(error))));
 * ```
 */
export function rescue(
  inspect: (error: unknown, call: ServiceCall) => unknown = () => {},
): ServiceLayer<object, { failure: { error: undefined } }> {
  checkFunction(inspect, "rescue");
  return async (call, next) => {
    try {
      return (await next()) as never;
    } catch (error) {
      if (error instanceof DefinitionError || isUnknownOutcome(error)) throw error;
      await inspect(error, call);
      return withCause(failure("error"), error);
    }
  };
}
