import { BylawError } from "@bylaw/core";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { type Answer, BODY_HEADERS, encodable, isEncoded, type Success, setHeaders } from "../answer";

const JSON_TYPE = "application/json";

/** Sets all of a problem but its body, which it returns. */
export function prepareProblem(reply: FastifyReply, answer: Answer): string | undefined {
  for (const name of BODY_HEADERS) reply.removeHeader(name);
  setHeaders(answer, reply.getHeader.bind(reply), reply.code(answer.status).header.bind(reply));
  return answer.body;
}

function serializerFor(reply: FastifyReply, status: string) {
  const found = reply.getSerializationFunction(status);
  if (typeof found !== "object") return found;
  return reply.getSerializationFunction(status, JSON_TYPE) ?? reply.getSerializationFunction(status, "*/*");
}

/** Sends a service's value through the route's response schema, which may leave members out. */
export function sendSuccess(reply: FastifyReply, { status, value }: Success): FastifyReply {
  reply.code(status);
  if (value === undefined) return reply.send();
  reply.type(JSON_TYPE);
  const hasOwn = [String(status), "2xx"].some((key) => serializerFor(reply, key));
  // The service chose the status, so a schema for 200 alone must not let all of a 201 through.
  const declared = Object.keys(reply.request.routeOptions.schema?.response ?? {}).filter((key) => /^2\d\d$/.test(key));
  const borrowed = hasOwn ? undefined : declared.map((key) => serializerFor(reply, key)).find(Boolean);
  if (borrowed) return reply.send(borrowed(value as never));
  if (!hasOwn && !serializerFor(reply, "default")) return reply.send(encodable(value));
  return reply.send(isEncoded(value) ? value : reply.serialize(value));
}

function showsMessage(payload: unknown, error: Error): boolean {
  try {
    return typeof payload === "string" && JSON.parse(payload).message === error.message;
  } catch {
    return false;
  }
}

/**
 * A route that was added before the plugin gets its hooks, but keeps the error handler of that moment. Fastify's own
 * sends an error's message, and that of a denial names policies. This puts the problem in its place.
 */
export function coverDefaultHandler(app: FastifyInstance, refuse: (error: unknown, request: FastifyRequest) => Answer) {
  const errors = new WeakMap<FastifyRequest, BylawError>();
  app.addHook("onError", (request, _, error, done) => {
    if (error instanceof BylawError) errors.set(request, error);
    done();
  });
  app.addHook("onSend", (request, reply, payload, done) => {
    const error = errors.get(request);
    const isDefault = error && reply.statusCode === ((error as { status?: unknown }).status ?? 500);
    done(null, isDefault && showsMessage(payload, error) ? prepareProblem(reply, refuse(error, request)) : payload);
  });
}
