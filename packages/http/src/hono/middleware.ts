import type { Translate } from "@bylaw/core";
import type { Context, MiddlewareHandler } from "hono";
import { type Answer, BODY_HEADERS, jsonAnswer, setHeaders } from "../answer";
import { bodyOf, JSON_TYPE } from "../body";
import { checkAction } from "../checks";
import { createGuard, type Framework } from "../guard";
import type { MountableService, ServiceRouteOptions } from "../mount";
import type { AnyPermissions, HttpHelpers, HttpOptions } from "../types";

/** What the middleware puts in `c.var`. */
export interface HonoVariables<P, T> {
  permissions: P;
  t: T;
}

type Middleware<P, T> = MiddlewareHandler<{ Variables: HonoVariables<P, T> }>;

/** The middleware, with what its routes need. */
export type HonoBylaw<P, T, Extra> = Middleware<P, T> &
  HttpHelpers<Context, P, T> & {
    /** Names a route's current action. */
    readonly action: (name: string) => Middleware<P, T>;
    /** Before a handler, says that its route needs no authorization. */
    readonly skipAuthorization: Middleware<P, T>;
    /** A handler that runs the service. */
    readonly service: <Value>(
      service: MountableService<Extra & { permissions: P }, Value>,
      options?: ServiceRouteOptions<Context, Value>,
    ) => (c: Context) => Promise<Response>;
    /** For `app.onError`: answers with a problem. */
    readonly errorHandler: (error: unknown, c: Context) => Response;
  };

/** Copies of requests, for when a later middleware reads `c.req.raw`, of which Hono keeps nothing. */
const spares = new WeakMap<Context, Request>();

function keepSpare(c: Context, limit: number): void {
  const { raw } = c.req;
  // A copy holds all that the original has read, so it is made only of what is known to be small.
  const isSmallJson =
    JSON_TYPE.test(c.req.header("content-type") ?? "") && Number(c.req.header("content-length")) <= limit;
  if (isSmallJson && !raw.bodyUsed && !raw.body?.locked) spares.set(c, raw.clone());
}

const hono: Framework<Context> = {
  given: (c) => c,
  line: (c) => c.req,
  header: (c, name) => c.req.header(name),
  params: (c) => c.req.param(),
  async body(c) {
    const { raw, bodyCache } = c.req;
    const isKept = Object.keys(bodyCache).some((form) => form !== "parsedBody");
    if (isKept) return { parsed: new Uint8Array(await c.req.arrayBuffer()) };
    return bodyOf(raw.bodyUsed ? (spares.get(c) ?? raw) : raw);
  },
};

function send(c: Context, answer: Answer): Response {
  const headers: Record<string, string> = {};
  setHeaders(
    answer,
    (name) => pendingHeaders(c).get(name),
    (name, value) => {
      // Set on the context too, whose headers would otherwise win over those of the response.
      c.header(name, value);
      headers[name] = value;
    },
  );
  return c.newResponse(answer.body ?? null, answer.status as 200, headers);
}

/** The headers that a response would get now. Older releases keep those of `c.header` apart from `c.res`. */
const pendingHeaders = (c: Context) => new Headers(c.newResponse(null, { headers: c.res.headers }).headers);

/** Hono copies the headers of a response into the one that replaces it, a `Location` or a cookie too. */
function discard(c: Context, before: Headers): void {
  const { body, headers } = c.res;
  const names = [...headers.keys(), ...before.keys()];
  body?.cancel().catch(() => {});
  c.res = undefined;
  c.res = new Response(null, { status: 500 });
  for (const name of names) c.header(name, undefined);
  for (const [name, value] of before) c.header(name, value, { append: true });
}

/**
 * Guards the routes that follow: each gets the request's permissions and language, and must authorize.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 * import { bylaw } from "@bylaw/http/hono";
 * import { Hono } from "hono";
 *
 * const http = bylaw({ permissions: () => createAuthority({ subjects: {} }).for({}) });
 * const app = new Hono().use(http).onError(http.errorHandler);
 * app.get("/reports", http.action("view"), (c) => {
 *   http.of(c).authorize("reports");
 *   return c.json([]);
 * });
 * ```
 */
export function bylaw<P extends AnyPermissions, T extends Translate = Translate, Extra extends object = object>(
  options: HttpOptions<Context, P, T, Extra>,
): HonoBylaw<P, T, Extra> {
  const guard = createGuard(hono, options);

  const middleware: Middleware<P, T> = async (c, next) => {
    const visit = await guard.enter(c);
    if (!visit) return next();
    c.set("permissions", visit.scope.permissions);
    c.set("t", visit.scope.t);
    keepSpare(c, guard.maxBodyBytes);
    const before = pendingHeaders(c);
    await next();
    if (!c.finalized || visit.mayAnswer(c.res.status)) return;
    discard(c, before);
    throw guard.forgotten(c);
  };

  const skipAuthorization: Middleware<P, T> = (c, next) => {
    guard.visitOf(c).cleared = true;
    return next();
  };

  function action(name: string): Middleware<P, T> {
    checkAction(name);
    return (c, next) => {
      guard.visitOf(c).action = name;
      return next();
    };
  }

  function service<Value>(mounted: MountableService<never, Value>, route?: ServiceRouteOptions<Context, Value>) {
    const answer = guard.mount(mounted, route);
    return async (c: Context) => send(c, jsonAnswer(await answer(c)));
  }

  function errorHandler(error: unknown, c: Context): Response {
    // An HTTPException may bring its own response, as that of basicAuth does with its challenge.
    const { res, getResponse } = (error ?? {}) as { res?: unknown; getResponse?: () => Response };
    if (res !== undefined && typeof getResponse === "function") return getResponse.call(error);
    for (const name of BODY_HEADERS) c.header(name, undefined);
    return send(c, guard.refuse(error, c));
  }

  return Object.assign(middleware, guard.helpers, { action, skipAuthorization, service, errorHandler });
}
