import type { Translate } from "@bylaw/core";
import type { MountableService, ServiceRouteOptions } from "../mount";
import type { AnyPermissions, Awaitable, HttpOptions, RouteScope } from "../types";
import type { ActionState, FormActionOptions } from "./actions";
import type { NextRequestLike } from "./incoming";

export type { NextRequestLike };

/** The options of `bylaw`. Its functions may also call `cookies()` and `headers()`. */
export interface NextOptions<P extends AnyPermissions, T extends Translate, Context extends object>
  extends HttpOptions<NextRequestLike, P, T, Context> {
  /** Where a page sends a reader who is not signed in. Without it, the page is not found. */
  readonly signIn?: string | undefined;
}

export type Params = Readonly<Record<string, string | string[] | undefined>>;

/** The second argument of a route handler. */
export interface Segment<Given> {
  readonly params: Promise<Given>;
}

type RouteHandler<P, T, Req, Given> = (scope: RouteScope<P, T>, request: Req, params: Given) => Awaitable<Response>;
type Handler<P, T, Given extends unknown[], Result> = (scope: RouteScope<P, T>, ...given: Given) => Result;

/** Wraps what Next.js calls. Each wrapper takes the name of the current action first, or none. */
export interface NextBylaw<P, T, Context> {
  /** A route handler. Its failures are answered as problems. */
  route<Given = Params, Req extends Request = Request>(
    ...given: [action: string, handler: RouteHandler<P, T, Req, Given>] | [handler: RouteHandler<P, T, Req, Given>]
  ): (request: Req, segment: Segment<Given>) => Promise<Response>;

  /** A route handler that runs the service. */
  service<Value>(
    service: MountableService<Context & { permissions: P }, Value>,
    options?: ServiceRouteOptions<Request, Value>,
  ): (request: Request, segment: Segment<object>) => Promise<Response>;

  /** A page or a layout. One that is refused is not found. */
  page<Given extends unknown[], Result>(
    ...given: [action: string, render: Handler<P, T, Given, Result>] | [render: Handler<P, T, Given, Result>]
  ): (...given: Given) => Promise<Awaited<Result>>;

  /** A server action. Its failures are returned, and not thrown. */
  serverAction<Given extends unknown[], Result>(
    ...given: [action: string, handler: Handler<P, T, Given, Result>] | [handler: Handler<P, T, Given, Result>]
  ): (...given: Given) => Promise<ActionState<Awaited<Result>>>;

  /** A server action for `useActionState`, which runs the service on the form. */
  formAction<Value, Output = Value>(
    service: MountableService<Context & { permissions: P }, Value>,
    options?: FormActionOptions<Value, Output>,
  ): (previous: unknown, form: FormData) => Promise<ActionState<Awaited<Output>>>;

  /** The reader's permissions and language, for a layout, or null if nobody is signed in. No check is demanded. */
  current(): Promise<Pick<RouteScope<P, T>, "permissions" | "t" | "locale"> | null>;
}
