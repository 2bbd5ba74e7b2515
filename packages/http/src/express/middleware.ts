import type { IncomingMessage, ServerResponse } from "node:http";
import type { Translate } from "@bylaw/core";
import type { Request, Response } from "express";
import { type Answer, BODY_HEADERS, jsonAnswer, setHeaders } from "../answer";
import { checkAction } from "../checks";
import { createGuard, type Framework } from "../guard";
import { intercept } from "../intercept";
import type { MountableService, ServiceRouteOptions } from "../mount";
import { nodeBody } from "../node-body";
import type { AnyPermissions, HttpHelpers, HttpOptions } from "../types";
import { asFailure, catchRejections } from "./rejections";

// Node's types, since Express's own would replace the parameters that a route infers from its path.
type Next = (error?: unknown) => void;
type Middleware = (request: IncomingMessage, response: ServerResponse, next: Next) => void | Promise<void>;

/** The middleware, with what its routes need. */
export type ExpressBylaw<P, T, Context> = Middleware &
  HttpHelpers<IncomingMessage, P, T> & {
    /** Names a route's current action. */
    readonly action: (name: string) => Middleware;
    /** Before a handler, says that its route needs no authorization. */
    readonly skipAuthorization: Middleware;
    /** A handler that runs the service. */
    readonly service: <Value>(
      service: MountableService<Context & { permissions: P }, Value>,
      options?: ServiceRouteOptions<Request, Value>,
    ) => Middleware;
    /** For `app.use`, after the routes: answers with a problem. */
    readonly errorHandler: (error: unknown, request: IncomingMessage, response: ServerResponse, next: Next) => void;
  };

const express: Framework<Request> = {
  given: (request) => request,
  line: ({ method, originalUrl }) => ({ method, url: originalUrl }),
  header: (request, name) => request.get(name),
  params: (request) => request.params,
  body: (request) => nodeBody(request, request.body),
};

function send(response: ServerResponse, answer: Answer): void {
  response.statusCode = answer.status;
  setHeaders(answer, response.getHeader.bind(response), response.setHeader.bind(response));
  response.end(answer.body);
}

/** A router answers OPTIONS by itself, with the list of its methods as header and as body. */
const listsMethods = ({ method }: Request, response: Response, body: unknown) =>
  method === "OPTIONS" && body !== undefined && String(body) === response.getHeader("allow");

/** The page with which Express answers an error that nothing handled. Outside production it shows the message. */
const isErrorPage = (response: Response) =>
  response.statusCode === 500 && response.getHeader("content-security-policy") === "default-src 'none'";

/** Express 4 takes no notice of a promise. */
const handling = (work: (request: Request, response: Response, next: Next) => Promise<void>) => {
  return (request: Request, response: Response, next: Next) =>
    work(request, response, next).catch((error: unknown) => next(asFailure(error)));
};

/**
 * Guards the routes that follow: each gets the request's permissions and language, and must authorize.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 * import { bylaw } from "@bylaw/http/express";
 * import express from "express";
 *
 * const http = bylaw({ permissions: () => createAuthority({ subjects: {} }).for({}) });
 * const app = express().use(http);
 * app.get("/reports", http.action("view"), (request, response) => {
 *   http.of(request).authorize("reports");
 *   response.json([]);
 * });
 * app.use(http.errorHandler);
 * ```
 */
export function bylaw<P extends AnyPermissions, T extends Translate = Translate, Context extends object = object>(
  options: HttpOptions<Request, P, T, Context>,
): ExpressBylaw<P, T, Context> {
  const guard = createGuard(express, options);

  const middleware = handling(async (request, response, next) => {
    const visit = await guard.enter(request);
    if (!visit) return next();
    Object.assign(response.locals, { permissions: visit.scope.permissions, t: visit.scope.t });
    catchRejections(request);
    intercept(response, response.getHeaders(), (status, body) => {
      if (visit.denial && isErrorPage(response)) return guard.refuse(visit.denial, request);
      return listsMethods(request, response, body) ? undefined : guard.insteadOf(status, request);
    });
    next();
  });

  function skipAuthorization(request: Request, _: Response, next: Next): void {
    guard.visitOf(request).cleared = true;
    next();
  }

  function action(name: string) {
    checkAction(name);
    return (request: Request, _: Response, next: Next) => {
      guard.visitOf(request).action = name;
      next();
    };
  }

  function service<Value>(mounted: MountableService<never, Value>, route?: ServiceRouteOptions<Request, Value>) {
    const answer = guard.mount(mounted, route);
    return handling(async (request, response) => send(response, jsonAnswer(await answer(request))));
  }

  function errorHandler(error: unknown, request: Request, response: Response, next: Next): void {
    const answer = guard.refuse(error, request);
    if (response.writableEnded) return;
    // Express then closes the connection, which is the only way left to say that the body is not whole.
    if (response.headersSent) next(error);
    else {
      for (const name of BODY_HEADERS) response.removeHeader(name);
      send(response, answer);
    }
  }

  const parts = { action, skipAuthorization, service, errorHandler };
  return Object.assign(middleware, guard.helpers, parts) as unknown as ExpressBylaw<P, T, Context>;
}
