import { isThenable } from "@bylaw/core/internal";
import type { Request } from "express";

type Handler = (request: object, response: object, next: (error?: unknown) => void) => unknown;

/** What Express 4 keeps each handler in. */
interface Layer {
  handle: Handler;
  handle_request: Handler;
}

const guarded = new WeakSet<object>();
const adapted = new WeakSet<object>();

/** `next` goes on to the route when it is given nothing, or "route". */
export const asFailure = (thrown: unknown): object =>
  typeof thrown === "object" && thrown !== null ? thrown : new Error(`A handler threw ${String(thrown)}.`);

function adapt(prototype: Layer): void {
  const original = prototype.handle_request;
  prototype.handle_request = function (this: Layer, request, response, next) {
    const { handle } = this;
    if (!guarded.has(request) || handle.length > 3) return original.call(this, request, response, next);
    const watching: Handler = (...given) => {
      const result = handle(...given);
      if (isThenable(result)) result.then(undefined, (error: unknown) => next(asFailure(error)));
    };
    return original.call(Object.create(this, { handle: { value: watching } }), request, response, next);
  };
}

/**
 * Express 4 drops the promise of an async handler, so any denial in one would end the process. For this request, a
 * rejection goes to the error handler, as in Express 5. Express 4 offers no hook for that but its layers' prototype.
 */
export function catchRejections(request: Request): void {
  const layer = (request.app as { _router?: { stack: Partial<Layer>[] } } | undefined)?._router?.stack[0];
  if (typeof layer?.handle_request !== "function") return;
  guarded.add(request);
  const prototype: Layer = Object.getPrototypeOf(layer);
  // express-async-errors does the same, through an accessor of this name.
  if (adapted.has(prototype) || Object.hasOwn(prototype, "handle")) return;
  adapted.add(prototype);
  adapt(prototype);
}
