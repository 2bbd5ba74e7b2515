import { refuseArguments } from "../errors";
import { aroundRun, type ServiceLayer } from "../layer";
import type { ServiceOutcome } from "../outcome";

/**
 * Makes a prepared execution run once, callbacks included: later and concurrent runs get the first one's outcome.
 * A run that throws is forgotten, so it can be tried again.
 *
 * @example
 * ```ts
 * const quote = service().use(executionCache()).attributes("item").define("prices.quote", () => Math.random());
 * const execution = quote.prepare(["tea"]);
 * (await execution.call()) === (await execution.call());
 * ```
 */
export function executionCache(): ServiceLayer;
export function executionCache(extra?: unknown): ServiceLayer {
  refuseArguments(extra, "executionCache");
  const outcomes = new WeakMap<object, Promise<ServiceOutcome>>();
  return aroundRun(({ execution }, next) => {
    const known = outcomes.get(execution);
    if (known !== undefined) return known;
    const outcome = next();
    outcomes.set(execution, outcome);
    outcome.catch(() => outcomes.delete(execution));
    return outcome;
  });
}
