import { DefinitionError } from "@bylaw/core";
import { refuseArguments } from "../errors";
import { aroundHandler, type ServiceLayer } from "../layer";

const WATCHING = Symbol.for("bylaw.service.watching");

/** Whether a service with this layer must notice the checks that are made on `context.permissions`. */
export const watchesChecks = (layer: object): boolean => WATCHING in layer;

/**
 * Throws `DefinitionError`, and so rolls back, when a handler succeeds and its run has neither authorized nor called
 * `skipAuthorization`. As on a route, `authorize`, `authorizeAsync` and `filter` of `context.permissions` count. A
 * nested service's check does not count for its caller, nor the other way round.
 *
 * @example
 * ```ts
 * service().use(mustAuthorize()).define("health.show", ({ skipAuthorization }) => skipAuthorization());
 * ```
 */
export function mustAuthorize(): ServiceLayer;
export function mustAuthorize(extra?: unknown): ServiceLayer {
  refuseArguments(extra, "mustAuthorize");
  const layer = aroundHandler(async ({ name, isAuthorized }, next) => {
    const outcome = await next();
    if (!outcome.ok || isAuthorized()) return outcome;
    throw new DefinitionError(
      `${name} succeeded without authorizing. Call authorize(), or context.permissions.filter() for a list, ` +
        "or else skipAuthorization().",
    );
  });
  return Object.assign(layer, { [WATCHING]: true });
}
