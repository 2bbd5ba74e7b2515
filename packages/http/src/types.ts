import type { BoundPermissions, Translate } from "@bylaw/core";
import type { Problem } from "./problem";

export type Awaitable<T> = T | Promise<T>;

/** What `authority.for` and `gate.for` give. It is loose, since each narrows core's `Permissions` in its own way. */
export interface AnyPermissions {
  readonly authorize: (...question: never) => unknown;
  readonly at: (action: never) => BoundPermissions;
}

/** What `createI18n` gives, as far as this package needs it. */
export interface Languages<T extends Translate = Translate> {
  for(request?: string): T;
  load?(request?: string): Promise<T>;
}

/** The options of `bylaw`, in every framework. `Req` is Hono's context, or the request of Express or Fastify. */
export interface HttpOptions<Req, P extends AnyPermissions, T extends Translate, Context extends object> {
  /** Called once for each request. Null answers 401: to let guests in, give a guest's permissions. */
  readonly permissions: (request: Req) => Awaitable<P | null | undefined>;
  /** Without it, messages are in English. */
  readonly i18n?: Languages<T> | undefined;
  /** The reader's own choice, from a cookie or a profile. It goes before Accept-Language. */
  readonly locale?: ((request: Req) => Awaitable<string | null | undefined>) | undefined;
  /** What mounted services get as their context, besides `permissions` and `locale`. */
  readonly context?: ((request: Req) => Awaitable<Context>) | undefined;
  /** HTTP statuses by the name of an outcome's status, such as `{ sold_out: 409 }`. */
  readonly statuses?: Readonly<Record<string, number>> | undefined;
  /** The largest body that a mounted service or `body()` accepts. 1 MiB by default. */
  readonly maxBodyBytes?: number | undefined;
  /** The WWW-Authenticate header of a 401. `Bearer` by default. */
  readonly challenge?: string | undefined;
  /** Gets each error behind a 5xx, in place of `console.error`. */
  readonly onError?: ((error: unknown, request: Req) => unknown) | undefined;
}

/** What a route gets. Its questions are about the route's current action; all of it can be destructured. */
export interface RouteScope<P = AnyPermissions, T = Translate> extends Omit<BoundPermissions, "action"> {
  /** As named by `action()` or by a mounted service. */
  readonly action: string | undefined;
  /** For any action. Its `authorize`, `authorizeAsync`, `filter` and `redact` count as the route's check. */
  readonly permissions: P;
  /** Words a reason in the reader's language. */
  readonly t: T;
  /** The reader's locale, for `form.validate(input, { locale })`. Without `i18n`, only the option `locale` gives one. */
  readonly locale: string | undefined;
  /** Says that this request needs no authorization. */
  readonly skipAuthorization: () => void;
  /** The JSON body, or undefined when there is none. A bad one ends the request with 400, 413 or 415. */
  readonly body: () => Promise<unknown>;
}

/** What the middleware of every framework offers. */
export interface HttpHelpers<Req, P, T> {
  /** What this request's route gets. Throws unless the middleware has run. */
  readonly of: (request: Req) => RouteScope<P, T>;
  /**
   * For an error handler of your own: what the reader may see of an error, a failed verdict or a failed outcome.
   * A 5xx goes to `onError`. The request may then be answered with any status, a redirect included.
   */
  readonly problem: (error: unknown, request: Req) => Problem;
}
