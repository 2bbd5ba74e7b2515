import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import { type Answer, setHeaders } from "./answer";
import { titleOf } from "./statuses";

const METHODS = ["writeHead", "write", "end"] as const;

/**
 * Asks `instead` at the moment that a Node response would start. Every way to answer ends in one of three methods, so
 * this holds for streams, files and raw writes alike. When it gives an answer, that goes out with the headers that were
 * set before the route ran, and all that the route writes is dropped. `chunk` is the body, when it comes in one piece.
 */
export function intercept(
  response: ServerResponse,
  before: Readonly<Record<string, OutgoingHttpHeaders[string]>>,
  instead: (status: number, chunk: unknown) => Answer | undefined,
): void {
  // A list of cookies may be appended to in place.
  const kept = Object.entries(before).map(
    ([name, value]) => [name, Array.isArray(value) ? [...value] : value] as const,
  );
  const { writeHead, end } = response;
  let state: "waiting" | "passing" | "dropping" = "waiting";

  function replace(answer: Answer): void {
    const { status, body = "" } = answer;
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    for (const [name, value] of kept) if (value !== undefined) response.setHeader(name, value);
    setHeaders(answer, response.getHeader.bind(response), response.setHeader.bind(response));
    response.setHeader("content-length", new TextEncoder().encode(body).length);
    // HTTP/2, whose responses have a `stream`, has no status phrase and warns of one.
    if (!("stream" in response)) response.statusMessage = titleOf(status);
    Reflect.apply(writeHead, response, [status]);
    Reflect.apply(end, response, [body]);
    state = "dropping";
  }

  for (const method of METHODS) {
    const original = response[method];
    response[method] = ((...given: unknown[]) => {
      if (state === "waiting") {
        state = "passing";
        const answer = response.headersSent
          ? undefined
          : method === "writeHead"
            ? instead(Number(given[0]), undefined)
            : instead(response.statusCode, method === "end" ? given[0] : undefined);
        if (answer) replace(answer);
      }
      if (state !== "dropping") return Reflect.apply(original, response, given);
      const done = given.at(-1);
      if (typeof done === "function") queueMicrotask(() => done());
      // False stops a writer that heeds back-pressure, as a closed connection does.
      return method === "write" ? false : response;
    }) as never;
  }
}
