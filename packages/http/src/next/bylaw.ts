import { DefinitionError, type Translate } from "@bylaw/core";
import { type Answer, jsonAnswer } from "../answer";
import { unsupportedBody } from "../body";
import { checkAction, HTTP_OPTIONS } from "../checks";
import { createGuard } from "../guard";
import { HttpError } from "../http-error";
import { checkMount, type MountableService, type ServiceRouteOptions } from "../mount";
import type { AnyPermissions, RouteScope } from "../types";
import type { RouteMark } from "../visit";
import { type FormActionOptions, failedState, formIn } from "./actions";
import { fromHeaders, type Incoming, isRedirect, type NextRequestLike, navigation, next, signalIn } from "./incoming";
import type { NextBylaw, NextOptions, Params, Segment } from "./types";

type Handler = (scope: RouteScope<unknown, unknown>, ...given: unknown[]) => unknown;

function named(caller: string, given: readonly unknown[]): [RouteMark, Handler] {
  const [handler, action] = [given.at(-1), given.length > 1 ? given[0] : undefined];
  if (given.length > 1) checkAction(action);
  if (typeof handler !== "function" || given.length > 2) {
    throw new DefinitionError(`${caller} takes a function, and before it perhaps the name of an action.`);
  }
  return [{ action: action as string | undefined }, handler as Handler];
}

const respond = ({ status, headers, body }: Answer) => new Response(body ?? null, { status, headers });

/**
 * Guards route handlers, server actions and pages: each gets the reader's permissions and language, and must authorize.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 * import { bylaw } from "@bylaw/http/next";
 *
 * const http = bylaw({ permissions: () => createAuthority({ subjects: {} }).for({}) });
 * export const GET = http.route("view", ({ authorize }) => {
 *   authorize("reports");
 *   return Response.json([]);
 * });
 * ```
 */
export function bylaw<P extends AnyPermissions, T extends Translate = Translate, Context extends object = object>(
  options: NextOptions<P, T, Context>,
): NextBylaw<P, T, Context> {
  const guard = createGuard(next, options, { ...HTTP_OPTIONS, signIn: "line" });
  const { signIn } = options;

  /** Resolves to what `work` gives if that may be sent, and otherwise to what `refused` makes of the problem. */
  async function guarded<Result>(
    incoming: Incoming,
    mark: RouteMark,
    work: (scope: RouteScope<P, T>) => unknown,
    refused: (answer: ReturnType<typeof guard.refuse>) => Result,
  ): Promise<Result> {
    const visit = guard.enter(incoming);
    try {
      const entered = (await visit) ?? guard.visitOf(incoming);
      entered.begin(mark);
      const result = await work(entered.scope);
      const response = result instanceof Response ? result : undefined;
      if (entered.mayAnswer(response?.status ?? 200)) return result as Result;
      response?.body?.cancel().catch(() => {});
      throw guard.forgotten(incoming);
    } catch (error) {
      const signal = await signalIn(error);
      if (signal === undefined) return refused(guard.refuse(error, incoming));
      // `permissions` may redirect to a sign-in. The handler's own redirect is an answer, and often follows a write.
      const isUnchecked = isRedirect(signal) && (await visit.catch(() => undefined))?.cleared === false;
      if (isUnchecked) return refused(guard.refuse(guard.forgotten(incoming), incoming));
      throw signal;
    }
  }

  const routeHandler =
    (mark: RouteMark, work: (scope: RouteScope<P, T>, incoming: Incoming) => unknown) =>
    async (request: Request, segment?: Segment<Params>) => {
      const incoming = { request, method: request.method, url: request.url, params: { ...(await segment?.params) } };
      return guarded(incoming, mark, (scope) => work(scope, incoming), respond);
    };

  const action =
    (name: string, mark: RouteMark, work: (scope: RouteScope<P, T>, given: unknown[], incoming: Incoming) => unknown) =>
    async (...given: unknown[]) => {
      const incoming = await fromHeaders("The server action", name);
      const succeed = async (scope: RouteScope<P, T>) => ({ ok: true, value: await work(scope, given, incoming) });
      return guarded(incoming, mark, succeed, ({ problem }) => failedState(problem, formIn(given)));
    };

  const nameOf = ({ action }: RouteMark, handler: Handler) => `"${handler.name || action || "(unnamed)"}"`;

  return {
    route(...given: unknown[]) {
      const [mark, handler] = named("route", given);
      return routeHandler(mark, (scope, { request, params }) => handler(scope, request, params));
    },

    service(service: MountableService, route?: ServiceRouteOptions<NextRequestLike>) {
      const answer = guard.mount(service, route);
      return routeHandler({}, async (_, incoming) => respond(jsonAnswer(await answer(incoming))));
    },

    page(...given: unknown[]) {
      const [mark, render] = named("page", given);
      const refused = async ({ problem }: ReturnType<typeof guard.refuse>) => {
        if (problem.status >= 500) throw new Error(problem.detail);
        const { notFound, redirect } = await navigation();
        return problem.status === 401 && signIn !== undefined ? redirect(signIn) : notFound();
      };
      return async (...props: unknown[]) =>
        guarded(await fromHeaders("The page", nameOf(mark, render)), mark, (scope) => render(scope, ...props), refused);
    },

    serverAction(...given: unknown[]) {
      const [mark, handler] = named("serverAction", given);
      return action(nameOf(mark, handler), mark, (scope, sent) => handler(scope, ...sent));
    },

    formAction(service: MountableService, route: FormActionOptions<unknown, unknown> = {}) {
      checkMount(service, route, ["input"]);
      const mark = { action: service.action, skip: route.skipAuthorization };
      return action(`for "${service.action}"`, mark, async (_, sent, incoming) => {
        const form = formIn(sent);
        if (!form) throw unsupportedBody();
        const { value } = await guard.run(service, form, incoming, route.statuses);
        // Before `output`, which may refresh the page.
        if (!guard.visitOf(incoming).cleared) throw guard.forgotten(incoming);
        return route.output ? route.output(value) : value;
      });
    },

    async current() {
      const visit = await guard.enter(await fromHeaders("The page", "")).catch((error: unknown) => {
        if (!(error instanceof HttpError && error.status === 401)) throw error;
      });
      return visit?.scope ?? null;
    },
  } as never;
}
