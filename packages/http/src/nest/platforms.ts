import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { DefinitionError } from "@bylaw/core";
import { type ExecutionContext, Inject, Injectable, type InjectionToken, type Type } from "@nestjs/common";
import type { Framework } from "../guard";
import { nodeBody } from "../node-body";

/** What the requests of Express and Fastify have in common. Fastify's wraps Node's, as `raw`. */
export interface NestRequest {
  readonly method: string;
  readonly originalUrl: string;
  readonly headers: IncomingMessage["headers"];
  readonly params?: object;
  readonly body?: unknown;
  readonly raw?: IncomingMessage;
}

/** The same for their responses. */
export interface NestResponse {
  readonly raw?: ServerResponse;
  status(code: number): unknown;
  header(name: string, value: string): unknown;
  getHeader(name: string): unknown;
  getHeaders(): OutgoingHttpHeaders;
  removeHeader(name: string): unknown;
  send(body: unknown): unknown;
}

export const nest: Framework<NestRequest> = {
  given: (request) => request,
  line: ({ method, originalUrl }) => ({ method, url: originalUrl }),
  header: (request, name) => request.headers[name]?.toString(),
  params: (request) => ({ ...request.params }),
  body: (request) => (request.raw ? { parsed: request.body } : nodeBody(request as never, request.body)),
};

export const rawOf = (response: NestResponse) => response.raw ?? (response as unknown as ServerResponse);

export function httpOf(context: ExecutionContext): [NestRequest, NestResponse] {
  if (context.getType() === "http") return [context.switchToHttp().getRequest(), context.switchToHttp().getResponse()];
  throw new DefinitionError(
    `@bylaw/http/nest guards HTTP routes only, and this is of the type "${context.getType()}".`,
  );
}

/** What `@Injectable()` and `@Inject()` do, without asking the build for decorators. */
export function injecting(type: Type, ...tokens: InjectionToken[]): void {
  for (const [index, token] of tokens.entries()) Inject(token)(type, undefined as never, index);
  Injectable()(type);
}
