import { MAX_BODY_BYTES } from "./incoming";

/** A request of Node, Express or Fastify, as far as the console reads it. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly originalUrl?: string | undefined;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  /** What a body parser has left. */
  readonly body?: unknown;
}

/** A response of Node or Express. */
export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body: string): unknown;
}

/** A reply of Fastify. */
export interface NodeReply {
  code(status: number): unknown;
  headers(headers: Record<string, string>): unknown;
  send(body: string): unknown;
}

type Stream = AsyncIterable<Uint8Array> & { readonly readable?: boolean };

async function bodyOf(request: NodeRequest): Promise<BodyInit> {
  const stream = ((request as { raw?: unknown }).raw ?? request) as Stream;
  const { body } = request;
  if (!stream.readable) {
    return typeof body === "string" || body instanceof Uint8Array ? (body as BodyInit) : (JSON.stringify(body) ?? "");
  }
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of stream) {
    // Enough is kept for the console to see that it is too much. The rest is read so that the answer can be sent.
    if (size <= MAX_BODY_BYTES) parts.push(part);
    size += part.byteLength;
  }
  return new Blob(parts as BlobPart[]);
}

async function toRequest(request: NodeRequest): Promise<Request> {
  const headers = new Headers();
  for (const [name, given] of Object.entries(request.headers)) {
    if (!name.startsWith(":")) for (const value of [given ?? []].flat()) headers.append(name, value);
  }
  const origin = `http://${request.headers.host ?? request.headers[":authority"]}`;
  const path = (request.originalUrl ?? request.url ?? "/").replace(/^(\w+:\/\/[^/]*)?\/?/, "/");
  const url = (URL.canParse(origin) ? new URL(origin).origin : "http://localhost") + path;
  // A Request cannot have some of the other methods, and the console refuses them all alike.
  const method = ["GET", "HEAD", "POST"].includes(request.method ?? "") ? request.method : "PUT";
  return new Request(url, { method, headers, body: method === "POST" ? await bodyOf(request) : null });
}

/**
 * The console as a handler for Express, Fastify, NestJS or Node's own server. The functions among its options get the
 * framework's request as their second argument.
 *
 * @example
 * ```ts
 * import express from "express";
 *
 * const mount = (handler: AdminHandler<express.Request>) => express().all("/admin", nodeHandler(handler));
 * ```
 */
export function nodeHandler<Incoming>(
  handler: (request: Request, context: Incoming) => Promise<Response>,
): (request: Incoming & NodeRequest, response: NodeResponse | NodeReply) => Promise<void> {
  return async (request, response) => {
    // A client that goes away in the middle of its body must not leave a rejection that nobody handles.
    const incoming = await toRequest(request).catch(() => undefined);
    const answer = incoming ? await handler(incoming, request) : new Response(null, { status: 400 });
    const [headers, body] = [Object.fromEntries(answer.headers), await answer.text()];
    if ("writeHead" in response) {
      response.writeHead(answer.status, headers);
      response.end(body);
    } else {
      response.code(answer.status);
      response.headers(headers);
      await response.send(body);
    }
  };
}
