import { DefinitionError, type Translate } from "@bylaw/core";
import type { TRPCMiddlewareFunction, TRPCMutationProcedure, TRPCQueryProcedure } from "@trpc/server";
import { unsupportedBody } from "../body";
import { checkAction, HTTP_OPTIONS, without } from "../checks";
import { createGuard, type Framework } from "../guard";
import { checkMount, type InputOf, type MountableService, type ServiceRouteOptions, type ValueOf } from "../mount";
import type { AnyPermissions, HttpOptions, RouteScope } from "../types";
import type { RouteMark } from "../visit";
import { errorFormatter, failureIn, trpcError } from "./errors";
import { guardedResult } from "./streams";

/** The options of `bylaw`. Its functions get tRPC's context, and `locale` may give an Accept-Language value. */
export type TrpcOptions<Ctx, P extends AnyPermissions, T extends Translate, Extra extends object> = Omit<
  HttpOptions<Ctx, P, T, Extra>,
  "maxBodyBytes" | "challenge"
>;

/** What the middleware adds to a procedure's `ctx`. */
export type TrpcContext<P, T> = Pick<RouteScope<P, T>, "permissions" | "t">;

/** The options of a service as a procedure. */
export interface TrpcServiceOptions<Ctx, Value, Output>
  extends Pick<ServiceRouteOptions, "statuses" | "skipAuthorization"> {
  /** What to send of the service's value. All of it by default. */
  readonly output?: ((value: Value, ctx: Ctx) => Output) | undefined;
}

type Middleware<Ctx, Added> = TRPCMiddlewareFunction<Ctx, unknown, object, Added, unknown>;
type Kind = "query" | "mutation";

/** A procedure builder, as far as mounting needs it. */
interface Builder {
  readonly _def: { readonly inputs: readonly unknown[] };
}

type Mount<K extends Kind, Ctx, Context> = <S extends MountableService<Context>, Output = ValueOf<S>>(
  procedure: Builder,
  service: S,
  options?: TrpcServiceOptions<Ctx, ValueOf<S>, Output>,
) => K extends "query"
  ? TRPCQueryProcedure<Types<S, NoInfer<Output>>>
  : TRPCMutationProcedure<Types<S, NoInfer<Output>>>;

// Without `void`, tRPC's client would ask for an argument that the service does not need.
// biome-ignore lint/suspicious/noConfusingVoidType: see above
type Optional<Input> = undefined extends Input ? Input | void : Input;
type Types<S, Output> = { input: Optional<InputOf<S>>; output: Awaited<Output>; meta: unknown; errorShape: never };

/** The middleware, with what its procedures need. */
export type TrpcBylaw<Ctx, P, T, Extra> = Middleware<Ctx, TrpcContext<P, T>> & {
  /** What this call's procedure gets. Throws unless the middleware has run. */
  readonly of: (ctx: object) => RouteScope<P, T>;
  /** For `use`: names a procedure's current action. */
  readonly action: (name: string) => Middleware<object, object>;
  /** For `use`: says that a procedure needs no authorization. */
  readonly skipAuthorization: Middleware<object, object>;
  /** A query that runs the service, on a procedure that uses the middleware. */
  readonly query: Mount<"query", Ctx, Extra & { permissions: P }>;
  readonly mutation: Mount<"mutation", Ctx, Extra & { permissions: P }>;
  /** For `initTRPC.create`: gives clients the problem, with each reason and its path, as `error.data.problem`. */
  readonly errorFormatter: typeof errorFormatter;
};

/** One call of a procedure. The calls of a batch, or of a socket, share their context, but never a check. */
interface Call<Ctx> {
  readonly ctx: Ctx;
  readonly path: string;
  readonly type: string;
}

type Step<Ctx> = Call<Ctx> & {
  next(changes?: { ctx: object }): Promise<{ ok: true; data: unknown } | { ok: false; error: unknown }>;
};

/**
 * Guards the procedures that use it: each gets the caller's permissions and language, and must authorize.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 * import { bylaw } from "@bylaw/http/trpc";
 * import { initTRPC } from "@trpc/server";
 *
 * const http = bylaw({ permissions: ({ id }: { id: string }) => createAuthority({ subjects: {} }).for({ id }) });
 * const t = initTRPC.context<{ id: string }>().create({ errorFormatter: http.errorFormatter });
 * const reports = t.procedure.use(http).query(({ ctx }) => {
 *   ctx.permissions.authorize("view", "reports");
 *   return [];
 * });
 * ```
 */
export function bylaw<
  Ctx extends object,
  P extends AnyPermissions,
  T extends Translate = Translate,
  Extra extends object = object,
>(options: TrpcOptions<Ctx, P, T, Extra>): TrpcBylaw<Ctx, P, T, Extra> {
  const trpc: Framework<Call<Ctx>, Ctx> = {
    given: ({ ctx }) => ctx,
    line: ({ type, path }) => ({ method: `The ${type}`, url: path }),
    header: () => undefined,
  };
  const guard = createGuard(trpc, options, without(HTTP_OPTIONS, "maxBodyBytes", "challenge"));
  // tRPC copies the context at each middleware, symbols included.
  const CALL = Symbol("bylaw");
  const callOf = (ctx: object) => (ctx as { [CALL]?: Call<Ctx> })[CALL] as Call<Ctx>;

  async function middleware({ ctx, path, type, next }: Step<Ctx>) {
    const call = { ctx, path, type };
    const worded = (error: unknown) => {
      const failure = failureIn(error);
      return failure ? trpcError(guard.refuse(failure.thrown, call).problem, failure.thrown) : error;
    };
    try {
      await guard.enter(call);
      const visit = guard.visitOf(call);
      const { permissions, t } = visit.scope;
      const result = await next({ ctx: { permissions, t, [CALL]: call } });
      if (!result.ok) throw result.error;
      const demandCheck = () => {
        if (!visit.cleared) throw guard.forgotten(call);
      };
      // A procedure that uses the middleware twice.
      if (visit.cleared && callOf(ctx)?.path === path) guard.visitOf(callOf(ctx)).begin({ skip: true });
      return { ...result, data: guardedResult(result.data, type, { demandCheck, worded }) };
    } catch (error) {
      throw worded(error);
    }
  }

  const marking = (mark: RouteMark) => (step: Step<Ctx>) => {
    guard.visitOf(callOf(step.ctx)).begin(mark);
    return step.next();
  };

  function action(name: string) {
    checkAction(name);
    return marking({ action: name });
  }

  const mounting =
    (kind: Kind) =>
    (procedure: Builder, service: MountableService, route: TrpcServiceOptions<Ctx, unknown, unknown> = {}) => {
      if (!Array.isArray(procedure?._def?.inputs))
        throw new DefinitionError(`${kind} takes a procedure, then a service.`);
      checkMount(service, route, ["input"]);
      type Steps = Record<Kind | "input", (step: unknown) => Steps>;
      // The service checks its own input. A second parser would undo what the procedure's own has left out.
      const steps = procedure as unknown as Steps;
      const parsing = procedure._def.inputs.length > 0 ? steps : steps.input((input: unknown) => input);
      return parsing[kind](async ({ ctx, input }: { ctx: Ctx; input: unknown }) => {
        const call = callOf(ctx);
        guard.visitOf(call).begin({ action: service.action, skip: route.skipAuthorization });
        // Another site can send a form.
        if (input instanceof FormData || input instanceof ReadableStream) throw unsupportedBody();
        const { value } = await guard.run(service, input, call, route.statuses, ctx);
        return route.output ? route.output(value, ctx) : value;
      });
    };

  return Object.assign(middleware, {
    of: (ctx: object) => guard.visitOf(callOf(ctx)).scope,
    action,
    skipAuthorization: marking({ skip: true }),
    query: mounting("query"),
    mutation: mounting("mutation"),
    errorFormatter,
  }) as never;
}
