import { bodyOf, MAX_BODY_BYTES, readJson } from "../body";
import { checkOptions, type OptionKinds } from "../checks";
import { HttpError } from "../http-error";
import type { AnyPermissions } from "../types";
import { Decider } from "./decider";
import { checkBaseUrl, discovery, endpointsFor, WELL_KNOWN } from "./endpoints";
import { BadRequest, readBody } from "./read";
import type { AuthzenOptions } from "./types";

const OPTIONS: OptionKinds = {
  authenticate: "function",
  permissions: "function",
  record: "function",
  searchResources: "function",
  searchSubjects: "function",
  baseUrl: "line",
  i18n: "i18n",
  challenge: "line",
  maxBodyBytes: "count",
  maxEvaluations: "count",
  maxPageSize: "count",
  onError: "function",
};

/** The specification asks for a message as the body of an error, and not for problem details. */
const refusal = (status: number, message: string, headers?: Record<string, string>) =>
  new Response(message, { status, headers: { "content-type": "text/plain; charset=utf-8", ...headers } });

function bodyRefusal(error: unknown, limit: number): Response {
  if (!(error instanceof HttpError)) throw error;
  if (error.status === 413) return refusal(413, `The body holds at most ${limit} bytes.`);
  // Not 415: the specification lists only 400, which every edition of its certification accepts.
  return refusal(
    400,
    error.status === 415 ? "The body must be uncompressed application/json." : "The body is not valid JSON.",
  );
}

/**
 * The OpenID AuthZEN Authorization API 1.0, as a function from `Request` to `Response`. It knows its endpoints by the
 * end of their paths, so it can be mounted under any prefix.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 *
 * const authority = createAuthority({ subjects: { Post: { actions: ["read"] } } });
 * const handler = authzen({
 *   authenticate: bearerKey(process.env.AUTHZEN_KEY),
 *   permissions: ({ type, id }) => (type === "user" ? authority.for({ id }) : null),
 * });
 * ```
 */
export function authzen<P extends AnyPermissions>(given: AuthzenOptions<P>): (request: Request) => Promise<Response> {
  checkOptions("authzen", given, OPTIONS, ["authenticate", "permissions"]);
  checkBaseUrl(given.baseUrl);
  const options = { ...given } as AuthzenOptions;
  const { challenge = "Bearer", maxBodyBytes = MAX_BODY_BYTES } = options;
  const endpoints = endpointsFor(options);

  async function respond(request: Request, decider: Decider): Promise<Response> {
    const url = new URL(request.url);
    if (WELL_KNOWN.test(url.pathname)) {
      if (request.method !== "GET" && request.method !== "HEAD")
        return refusal(405, "Use GET.", { allow: "GET, HEAD" });
      return Response.json(discovery(endpoints, url, options.baseUrl));
    }
    if ((await options.authenticate(request)) !== true) {
      return refusal(401, "The caller is not authenticated.", { "www-authenticate": challenge });
    }
    const endpoint = endpoints.find(({ path }) => url.pathname.endsWith(path));
    if (!endpoint) return refusal(404, "There is no such endpoint.");
    if (request.method !== "POST") return refusal(405, "Use POST.", { allow: "POST" });

    let json: unknown;
    try {
      // The specification names this type alone, and none that is built on it.
      if (/^[^;]*\+json/i.test(request.headers.get("content-type") ?? "")) throw new HttpError(415);
      json = await readJson(
        (name) => request.headers.get(name),
        () => bodyOf(request),
        maxBodyBytes,
      );
    } catch (error) {
      return bodyRefusal(error, maxBodyBytes);
    }
    const headers = options.i18n ? { vary: "Accept-Language" } : undefined;
    return Response.json(await endpoint.answer(readBody(json), decider), { headers });
  }

  return async (request) => {
    const decider = new Decider(options, request);
    const response = await respond(request, decider).catch((error: unknown) => {
      if (error instanceof BadRequest) return refusal(400, error.message);
      decider.report(error);
      return refusal(500, "Internal error.");
    });
    const id = request.headers.get("x-request-id");
    if (id !== null) response.headers.set("x-request-id", id);
    return response;
  };
}
