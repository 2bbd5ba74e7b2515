import { DefinitionError, type Reason } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { Success } from "./answer";
import { checkOptions, type OptionKinds, without } from "./checks";
import { HttpError } from "./http-error";
import { httpReason } from "./messages";
import { failureStatus, type Statuses, successStatus } from "./statuses";

type Outcome<Value> =
  | { readonly ok: true; readonly status: string; readonly value: Value }
  | { readonly ok: false; readonly status: string; readonly reasons: readonly Reason[]; readonly cause?: unknown };

/** What `service().define()` gives, as far as this package needs it. */
export interface MountableService<Context = never, Value = unknown> {
  readonly action: string;
  readonly run: (input: never, context: Context) => Promise<Outcome<Value>>;
}

export type InputOf<S> = S extends { readonly run: (...given: infer Given) => unknown } ? Given[0] : never;
export type ValueOf<S> = S extends MountableService<never, infer Value> ? Value : never;

export interface RequestParts {
  readonly params: Readonly<Record<string, unknown>>;
  /** A repeated name gives a list. Under a Fastify route's schema, it is what that has made of the query. */
  readonly query: Readonly<Record<string, string | string[]>>;
  readonly body: unknown;
}

/** The options of a service as a route. */
export interface ServiceRouteOptions<Req = unknown, Value = unknown> {
  /** By default the body (on GET, HEAD and DELETE also the query), with the path's parameters laid over it. */
  readonly input?: ((parts: RequestParts, request: Req) => unknown) | undefined;
  /** What to send of the service's value. All of it by default. */
  readonly output?: ((value: Value, request: Req) => unknown) | undefined;
  /** HTTP statuses by the name of an outcome's status, such as `{ ok: 201 }`. */
  readonly statuses?: Readonly<Record<string, number>> | undefined;
  /** Says that the route needs no authorization. */
  readonly skipAuthorization?: boolean | undefined;
}

const ROUTE_OPTIONS: OptionKinds = {
  input: "function",
  output: "function",
  statuses: "statuses",
  skipAuthorization: "boolean",
};

export function checkMount(service: unknown, options: unknown, lacking: readonly string[] = []): void {
  const { run, action } = (service ?? {}) as Partial<MountableService>;
  if (typeof run !== "function" || typeof action !== "string") {
    throw new DefinitionError("service takes what service().define() returns.");
  }
  checkOptions("service", options, without(ROUTE_OPTIONS, ...lacking));
}

/** Read here, since the frameworks' own query parsers disagree. */
export function queryOf(url: string): RequestParts["query"] {
  const lists = new Map<string, string[]>();
  for (const [name, value] of new URLSearchParams(/\?[^#]*/.exec(url)?.[0])) {
    if (!lists.get(name)?.push(value)) lists.set(name, [value]);
  }
  return Object.fromEntries(Array.from(lists, ([name, list]) => [name, list.length > 1 ? list : (list[0] ?? "")]));
}

/** The path's parameters win, so that a body cannot name another record than the address does. */
export function defaultInput(method: string, { params, query, body }: RequestParts): unknown {
  const asked = ["GET", "HEAD", "DELETE"].includes(method) ? query : {};
  if (body === undefined || isPlainObject(body)) return { ...asked, ...body, ...params };
  if (Object.keys({ ...asked, ...params }).length === 0) return body;
  throw new HttpError(400, [httpReason("http.body_not_object")]);
}

export function valueOrThrow<Value>(outcome: Outcome<Value>, statuses: Statuses): Value {
  if (outcome.ok === true) return outcome.value;
  const { status: code, reasons, cause } = outcome;
  throw new HttpError(failureStatus(code, statuses), reasons, cause === undefined ? { code } : { code, cause });
}

export function successOf(name: string, value: unknown, statuses: Statuses): Success {
  const status = successStatus(name, statuses) ?? (value === undefined ? 204 : 200);
  return { status, value: status === 204 || status === 205 ? undefined : value };
}
