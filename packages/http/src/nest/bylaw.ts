import { DefinitionError, type Translate } from "@bylaw/core";
import type { CallHandler, CanActivate, ExecutionContext, NestInterceptor } from "@nestjs/common";
import { Reflector } from "@nestjs/core";
import { createGuard, type Guard } from "../guard";
import { intercept } from "../intercept";
import type { Problem } from "../problem";
import type { AnyPermissions, HttpOptions, RouteScope } from "../types";
import { httpOf, injecting, type NestRequest, nest, rawOf } from "./platforms";

/** The options of `BylawModule`. `Req` is the request of Express or Fastify. */
export type NestOptions<Req> = HttpOptions<Req, AnyPermissions, Translate, object>;

export const METADATA = { action: "bylaw:action", skip: "bylaw:skip" } as const;

// Under shared symbols, since the ESM and CommonJS builds can meet in one application.
const CORE = Symbol.for("bylaw.nest.core");
type Core = Guard<NestRequest, NestRequest, AnyPermissions, Translate>;

/** Of the module's provider, or of a request that it has seen. */
export function coreOf(holder: object): Core {
  const core = (holder as { [CORE]?: Core })[CORE];
  if (core) return core;
  throw new DefinitionError(
    "Bylaw has not seen this request: import BylawModule.forRoot() in the application's module.",
  );
}

/**
 * What `BylawModule` provides, for a guard, filter or request-scoped provider of your own.
 *
 * @example
 * ```ts
 * const mayExport = (bylaw: Bylaw, request: object) => bylaw.of(request).can("reports");
 * ```
 */
export class Bylaw<P = AnyPermissions, T = Translate> {
  constructor(options: NestOptions<never>) {
    Object.assign(this, { [CORE]: createGuard(nest, options as NestOptions<NestRequest>) });
  }

  /** What this request's route gets. Throws before `BylawGuard`, or else the last of the guards, has run. */
  of(request: object): RouteScope<P, T> {
    return coreOf(this).visitOf(request as NestRequest).scope as RouteScope<P, T>;
  }

  /** What the reader may see of an error. A 5xx goes to `onError`. The request may then be answered with any status. */
  problem(error: unknown, request: object): Problem {
    return coreOf(this).refuse(error, request as NestRequest).problem;
  }
}

const reflector = new Reflector();

const metadata = <Value>(key: string, context: ExecutionContext) =>
  reflector.getAllAndOverride<Value | undefined>(key, [context.getHandler(), context.getClass()]);

async function enter(bylaw: Bylaw, context: ExecutionContext): Promise<void> {
  const [request, response] = httpOf(context);
  const core = coreOf(bylaw);
  const visit = await core.enter(request);
  if (visit) {
    Object.defineProperty(request, CORE, { value: core, configurable: true });
    visit.begin({ action: metadata(METADATA.action, context), skip: metadata(METADATA.skip, context) });
    // Node's own response, so that it holds for @Res(), redirects and streams too.
    intercept(rawOf(response), response.getHeaders(), (status) => core.insteadOf(status, request));
  }
}

/**
 * Loads the request's permissions, for a guard of your own that follows it. Without it they are loaded after the last
 * guard.
 *
 * @example
 * ```ts
 * import { UseGuards } from "@nestjs/common";
 *
 * const WithPermissions = UseGuards(BylawGuard);
 * ```
 */
export class BylawGuard implements CanActivate {
  readonly #bylaw: Bylaw;

  constructor(bylaw: Bylaw) {
    this.#bylaw = bylaw;
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    await enter(this.#bylaw, context);
    return true;
  }
}

/** An interceptor runs after every guard, so those that authenticate have run, wherever they are declared. */
export class BylawInterceptor implements NestInterceptor {
  readonly #bylaw: Bylaw;

  constructor(bylaw: Bylaw) {
    this.#bylaw = bylaw;
  }

  async intercept(context: ExecutionContext, next: CallHandler): Promise<ReturnType<CallHandler["handle"]>> {
    if (context.getType() === "http") await enter(this.#bylaw, context);
    return next.handle();
  }
}

injecting(BylawGuard, Bylaw);
injecting(BylawInterceptor, Bylaw);
