import { DefinitionError, type Translate } from "@bylaw/core";
import type { Answer, Success } from "./answer";
import { type BodySource, isForgeable, MAX_BODY_BYTES, readJson, unsupportedBody } from "./body";
import { checkContext, checkOptions, checkPermissions, HTTP_OPTIONS, safeReporter } from "./checks";
import { failureOf } from "./failure";
import { HttpError } from "./http-error";
import { type Reader, readerOf } from "./language";
import {
  checkMount,
  defaultInput,
  type MountableService,
  queryOf,
  type RequestParts,
  type ServiceRouteOptions,
  successOf,
  valueOrThrow,
} from "./mount";
import { type Problem, problemOf } from "./problem";
import type { Statuses } from "./statuses";
import type { AnyPermissions, Awaitable, HttpHelpers, HttpOptions } from "./types";
import { Visit } from "./visit";

/** How to read one framework's request. `Given` is what the application's functions get of it. */
export interface Framework<Req, Given = Req> {
  given(request: Req): Given;
  line(request: Req): { readonly method: string; readonly url: string };
  header(request: Req, name: string): string | undefined;
  /** These three are for frameworks that leave the input to the route. */
  params?(request: Req): RequestParts["params"];
  /** The query as the route's own schema has read it, if it has one. */
  query?(request: Req): RequestParts["query"] | undefined;
  body?(request: Req): Awaitable<BodySource>;
}

export type Guard<Req extends object, Given, P extends AnyPermissions, T extends Translate> = ReturnType<
  typeof createGuard<Req, Given, P, T, object>
>;

/** All that the adapters share. */
export function createGuard<
  Req extends object,
  Given,
  P extends AnyPermissions,
  T extends Translate,
  Context extends object,
>(framework: Framework<Req, Given>, givenOptions: HttpOptions<Given, P, T, Context>, kinds = HTTP_OPTIONS) {
  checkOptions("bylaw", givenOptions, kinds, ["permissions"]);
  const options = { ...givenOptions };
  const { i18n, statuses, maxBodyBytes = MAX_BODY_BYTES, challenge = "Bearer" } = options;
  const reporter = safeReporter(options.onError);
  const report = (error: unknown, request: Req) => reporter(error, framework.given(request));
  const headersOf = (request: Req) => (name: string) => framework.header(request, name);
  const visits = new WeakMap<Req, Visit<P, T>>();
  const readers = new WeakMap<Req, Reader<T>>();

  const reading = (request: Req) =>
    readerOf(
      i18n,
      framework.header(request, "accept-language"),
      () => options.locale?.(framework.given(request)),
      (error) => report(error, request),
    );

  /** Undefined when the middleware has already run for this request. */
  async function enter(request: Req): Promise<Visit<P, T> | undefined> {
    if (visits.has(request)) return undefined;
    const permissions = await options.permissions(framework.given(request));
    const reader = await reading(request).loaded();
    readers.set(request, reader);
    if (permissions === null || permissions === undefined) throw new HttpError(401);
    const body = () =>
      readJson(headersOf(request), () => framework.body?.(request) ?? { parsed: undefined }, maxBodyBytes);
    const visit = new Visit<P, T>(checkPermissions(permissions), reader, body);
    visits.set(request, visit);
    return visit;
  }

  function visitOf(request: Req): Visit<P, T> {
    const visit = visits.get(request);
    if (visit) return visit;
    throw new DefinitionError("Bylaw's middleware has not run for this request: add it before the route.");
  }

  /** The problem, and the response that carries it. The request may then be answered with any status. */
  function refuse(error: unknown, request: Req): Answer & { readonly problem: Problem; readonly body: string } {
    const visit = visits.get(request);
    if (visit) Object.assign(visit, { cleared: true, denial: undefined });
    const { t, locale } = readers.get(request) ?? reading(request).atOnce();
    const failure = failureOf(error, statuses);
    const problem = problemOf(failure, t);
    if (problem.status >= 500) report(error instanceof HttpError ? (error.cause ?? error) : error, request);
    const headers = {
      ...(problem.status === 401 && { "www-authenticate": challenge }),
      ...failure.headers,
      "content-type": "application/problem+json",
      "content-language": (i18n && locale) ?? "en",
      ...(i18n && { vary: "Accept-Language" }),
      // It depends on who asks.
      "cache-control": "no-store",
    };
    return { problem, status: problem.status, headers, body: JSON.stringify(problem) };
  }

  function forgotten(request: Req): DefinitionError {
    const { method, url } = framework.line(request);
    const path = url.replace(/^https?:\/\/[^/]*|\?.*/g, "");
    return new DefinitionError(
      `${method} ${path} answered without authorizing. Call authorize(), filter() or redact() on this request's ` +
        "permissions, or else skipAuthorization(): a check on other permissions is not seen.",
    );
  }

  /** The 500 that replaces a response of this status, unless the route may send it. */
  const insteadOf = (status: number, request: Req) =>
    visitOf(request).mayAnswer(status) ? undefined : refuse(forgotten(request), request);

  /** Runs a service for a request. Resolves to its status and value, or rejects with its failure. */
  async function run<Value>(
    service: MountableService<never, Value>,
    input: unknown,
    request: Req,
    own?: Statuses,
    given = framework.given(request),
  ) {
    const { permissions, locale } = visitOf(request).scope;
    const added = checkContext(await options.context?.(given));
    const outcome = await service.run(input as never, { ...(locale && { locale }), ...added, permissions } as never);
    return { status: outcome.status, value: valueOrThrow(outcome, { ...statuses, ...own }) };
  }

  function mount<Value>(service: MountableService<never, Value>, route: ServiceRouteOptions<Given, Value> = {}) {
    checkMount(service, route);
    return async (request: Req): Promise<Success> => {
      const visit = visitOf(request);
      visit.begin({ action: service.action, skip: route.skipAuthorization });
      const { method, url } = framework.line(request);
      if (isForgeable(method, headersOf(request))) throw unsupportedBody();
      const query = framework.query?.(request) ?? queryOf(url);
      const parts = { params: framework.params?.(request) ?? {}, query, body: await visit.scope.body() };
      const given = framework.given(request);
      const input = route.input ? await route.input(parts, given) : defaultInput(method, parts);
      const { status, value } = await run(service, input, request, route.statuses);
      const sent = route.output ? await route.output(value, given) : value;
      return successOf(status, sent, { ...statuses, ...route.statuses });
    };
  }

  const helpers: HttpHelpers<Req, P, T> = {
    of: (request) => visitOf(request).scope,
    problem: (error, request) => refuse(error, request).problem,
  };
  return { enter, visitOf, refuse, report, forgotten, insteadOf, run, mount, helpers, maxBodyBytes };
}
