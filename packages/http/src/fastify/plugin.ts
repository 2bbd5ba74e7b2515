import type { Translate } from "@bylaw/core";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { JSON_TYPE, MAX_BODY_BYTES } from "../body";
import { checkAction, checkOptions } from "../checks";
import { createGuard, type Framework } from "../guard";
import { intercept } from "../intercept";
import type { MountableService, RequestParts, ServiceRouteOptions } from "../mount";
import type { AnyPermissions, HttpHelpers, HttpOptions } from "../types";
import { coverDefaultHandler, prepareProblem, sendSuccess } from "./replies";
import { type Marking, type RouteOptions, routeOptions } from "./route-options";

interface PluginOptions {
  /** False leaves `setErrorHandler` to you. */
  readonly errorHandler?: boolean;
}

/** The plugin, with what its routes need. */
export type FastifyBylaw<P, T, Context> = ((app: FastifyInstance, options: PluginOptions) => Promise<void>) &
  HttpHelpers<FastifyRequest, P, T> & {
    /** Route options that name its current action. */
    readonly action: (name: string) => RouteOptions;
    /** Route options that say that it needs no authorization. */
    readonly skipAuthorization: RouteOptions;
    /** Route options whose handler runs the service. */
    readonly service: <Value>(
      service: MountableService<Context & { permissions: P }, Value>,
      options?: ServiceRouteOptions<FastifyRequest, Value>,
    ) => {
      readonly bodyLimit?: number;
      readonly handler: (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;
    };
    /** Answers with a problem. The plugin installs it. */
    readonly errorHandler: (error: unknown, request: FastifyRequest, reply: FastifyReply) => void;
  };

const fastify: Framework<FastifyRequest> = {
  given: (request) => request,
  line: (request) => request,
  header: (request, name) => request.headers[name]?.toString(),
  params: (request) => ({ ...(request.params as object) }),
  query({ routeOptions: { schema }, query }) {
    const hasSchema = (schema?.querystring ?? (schema as { query?: unknown } | undefined)?.query) !== undefined;
    return hasSchema ? { ...(query as RequestParts["query"]) } : undefined;
  },
  body: (request) => ({ parsed: request.body }),
};

/** Fastify parses `application/json` alone, and refuses the types that are built on it. */
function parseOtherJson(app: FastifyInstance): void {
  if (app.hasContentTypeParser(JSON_TYPE) || app.hasContentTypeParser("*")) return;
  const { onProtoPoisoning = "error", onConstructorPoisoning = "error" } = app.initialConfig;
  const parser = app.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning);
  app.addContentTypeParser(JSON_TYPE, { parseAs: "string" }, parser);
}

/**
 * Guards the routes of the scope that registers it: each gets the request's permissions and language, and must
 * authorize.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 * import { bylaw } from "@bylaw/http/fastify";
 * import fastify from "fastify";
 *
 * const http = bylaw({ permissions: () => createAuthority({ subjects: {} }).for({}) });
 * const app = fastify().register(http);
 * app.get("/reports", http.action("view"), async (request) => {
 *   http.of(request).authorize("reports");
 *   return [];
 * });
 * ```
 */
export function bylaw<P extends AnyPermissions, T extends Translate = Translate, Context extends object = object>(
  options: HttpOptions<FastifyRequest, P, T, Context>,
): FastifyBylaw<P, T, Context> {
  const guard = createGuard(fastify, options);

  const marking: Marking = {
    marks: new WeakMap(),
    scope: Symbol("bylaw"),
    begin: (request, mark) => guard.visitOf(request).begin(mark),
  };

  function errorHandler(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    reply.send(prepareProblem(reply, guard.refuse(error, request)));
  }

  async function plugin(app: FastifyInstance, { errorHandler: install = true }: PluginOptions): Promise<void> {
    checkOptions("register", { errorHandler: install }, { errorHandler: "boolean" });
    if (!app.hasDecorator(marking.scope)) app.decorate(marking.scope, true);
    if (install) app.setErrorHandler(errorHandler);
    coverDefaultHandler(app, guard.refuse);
    parseOtherJson(app);
    // As late as can be, so that the hooks that authenticate have run.
    app.addHook("preHandler", async (request, reply) => {
      const visit = await guard.enter(request);
      if (!visit) return;
      visit.begin(marking.marks.get(request.raw) ?? {});
      // The raw response, since a hijacked reply passes no hook.
      intercept(reply.raw, reply.getHeaders(), (status) => guard.insteadOf(status, request));
    });
  }

  const skipAuthorization = routeOptions(marking, { skip: true });

  function action(name: string): RouteOptions {
    checkAction(name);
    return routeOptions(marking, { action: name });
  }

  function service<Value>(mounted: MountableService<never, Value>, route?: ServiceRouteOptions<FastifyRequest, Value>) {
    const answer = guard.mount(mounted, route);
    const handler = async (request: FastifyRequest, reply: FastifyReply) => sendSuccess(reply, await answer(request));
    // A limit here replaces the route's own, so it is given only where Fastify's default would be in the way.
    return guard.maxBodyBytes > MAX_BODY_BYTES ? { bodyLimit: guard.maxBodyBytes, handler } : { handler };
  }

  // Fastify's documented way for a plugin to act on the scope that registers it.
  const marks = { [Symbol.for("skip-override")]: true, [Symbol.for("fastify.display-name")]: "bylaw" };
  return Object.assign(plugin, marks, guard.helpers, { action, skipAuthorization, service, errorHandler });
}
