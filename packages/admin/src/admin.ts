import { DefinitionError } from "@bylaw/core";
import type { AuthorityDeclaration } from "@bylaw/holders";
import { kinds } from "@bylaw/holders/internal";
import { calls } from "./calls";
import { Desk } from "./desk/desk";
import { discreet, readerOf } from "./desk/reader";
import { isCrossSite, readJson } from "./http/incoming";
import { failureOf, Refusal } from "./http/refusal";
import { assetNamed, json, page, refusalPage } from "./http/responses";
import { type AdminOptions, checkOptions } from "./options";

/** The console, as a function from a request to its response. `context` is handed to the options' functions. */
export type AdminHandler<Context = unknown> = (
  request: Request,
  ...context: unknown extends Context ? [context?: Context] : [context: Context]
) => Promise<Response>;

/**
 * The administrators' console. It answers at whatever path it is mounted, and needs no path below that one.
 *
 * @example
 * ```ts
 * import type { Authority } from "@bylaw/holders";
 * import type { Store } from "@bylaw/store";
 *
 * const consoleFor = (authority: Authority, store: Store, userOf: (request: Request) => Promise<string>) =>
 *   admin({
 *     authority,
 *     store,
 *     async administrator(request) {
 *       const id = await userOf(request);
 *       return (await store.load(id)).can("manage", "administration") ? { id } : null;
 *     },
 *   });
 * ```
 */
export function admin<D extends AuthorityDeclaration, Context = unknown>(
  given: AdminOptions<D, Context>,
): AdminHandler<Context> {
  const options = given as unknown as AdminOptions;
  checkOptions(options);

  async function administratorOf(request: Request, context: unknown): Promise<string> {
    const id = kinds.id((await options.administrator(request, context))?.id);
    if (typeof id !== "string" || id === "") throw new Refusal(403, "error.forbidden");
    return id;
  }

  async function answer(request: Request, context: unknown): Promise<Response> {
    const url = new URL(request.url);
    const name = url.searchParams.get("bylaw");
    const isRead = request.method === "GET" || request.method === "HEAD";
    let reader = await readerOf({}, request, context);
    try {
      reader = await readerOf(options, request, context);
      if (!isRead && isCrossSite(request)) throw new Refusal(403, "error.cross_site");
      const me = await administratorOf(request, context);
      if (isRead && name !== null) return assetNamed(name, url);
      const store = typeof options.store === "function" ? await options.store(request, context) : options.store;
      if (typeof store?.transaction !== "function") throw new DefinitionError('admin: "store" gave no store.');
      if (isRead) return page(url, reader);

      if (request.method !== "POST") throw new Refusal(405, "error.bad_request");
      if (name === null || !Object.hasOwn(calls, name)) throw new Refusal(404, "error.missing");
      if ("terms" in store) reader = discreet(reader);
      const desk = new Desk(options, store, me, reader, request.signal);
      return json(200, await calls[name as keyof typeof calls].run(desk, await readJson(request)));
    } catch (error) {
      const { status, failure } = failureOf(error, reader);
      if (status >= 500) (options.onError ?? console.error)(error);
      return isRead ? refusalPage(status, failure.message, reader) : json(status, failure);
    }
  }

  return async (request, ...[context]) => {
    const response = await answer(request, context);
    return request.method === "HEAD" ? new Response(null, response) : response;
  };
}
