import { refuseArguments } from "../errors";
import { aroundHandler, type ServiceLayer } from "../layer";
import { failure } from "../outcome";

/**
 * Fails with the status `failed` when the handler returns a falsy value, unless `success` named another status than `ok`.
 *
 * @example
 * ```ts
 * const tags = new Set(["draft"]);
 * service().use(falsyFails()).input<string>().define("tags.remove", ({ input }) => tags.delete(input));
 * ```
 */
export function falsyFails(): ServiceLayer<object, { failure: { failed: undefined } }>;
export function falsyFails(extra?: unknown): ServiceLayer<object, { failure: { failed: undefined } }> {
  refuseArguments(extra, "falsyFails");
  return aroundHandler(async (_call, next) => {
    const outcome = await next();
    return outcome.ok && outcome.status === "ok" && !outcome.value ? failure("failed") : (outcome as never);
  });
}
