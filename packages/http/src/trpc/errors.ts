import { BylawError } from "@bylaw/core";
import { type TRPC_ERROR_CODE_KEY, type TRPCDefaultErrorShape, TRPCError } from "@trpc/server";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { type Problem, toProblem } from "../problem";

const CODES: Readonly<Record<number, TRPC_ERROR_CODE_KEY>> = {
  401: "UNAUTHORIZED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  405: "METHOD_NOT_SUPPORTED",
  408: "TIMEOUT",
  409: "CONFLICT",
  412: "PRECONDITION_FAILED",
  413: "PAYLOAD_TOO_LARGE",
  415: "UNSUPPORTED_MEDIA_TYPE",
  422: "UNPROCESSABLE_CONTENT",
  429: "TOO_MANY_REQUESTS",
  501: "NOT_IMPLEMENTED",
  502: "BAD_GATEWAY",
  503: "SERVICE_UNAVAILABLE",
  504: "GATEWAY_TIMEOUT",
};

const PROBLEM = Symbol.for("bylaw.http.problem");

const problemIn = (error: object) => (error as { [PROBLEM]?: Problem })[PROBLEM];

export function trpcError(problem: Problem, cause: unknown): TRPCError {
  const code = CODES[problem.status] ?? (problem.status < 500 ? "BAD_REQUEST" : "INTERNAL_SERVER_ERROR");
  return Object.assign(new TRPCError({ code, message: problem.detail, cause }), { [PROBLEM]: problem });
}

const isTrpcError = (error: unknown): error is TRPCError => error instanceof Error && error.name === "TRPCError";

/**
 * What lies behind an error, if it is to be worded as a problem. tRPC wraps all that is thrown, under its message. An
 * error that the application made for its clients is left alone.
 */
export function failureIn(error: unknown): { readonly thrown: unknown } | undefined {
  if (!isTrpcError(error)) return { thrown: error };
  const { cause } = error;
  if (problemIn(error) || cause === undefined || error.message !== cause.message) return undefined;
  return error.code === "INTERNAL_SERVER_ERROR" || cause instanceof BylawError ? { thrown: cause } : undefined;
}

/** An error as clients get it from `errorFormatter`. */
export type TrpcErrorShape = TRPCDefaultErrorShape & { data: { problem: Problem | undefined } };

export function errorFormatter({ shape, error }: { shape: TRPCDefaultErrorShape; error: TRPCError }): TrpcErrorShape {
  // A denial may also come from outside the middleware: from createContext, or from a promise inside a streamed result.
  const missed = failureIn(error)?.thrown instanceof BylawError ? toProblem(error.cause) : undefined;
  if (!missed) return { ...shape, data: { ...shape.data, problem: problemIn(error) } };
  const { stack: _, ...data } = shape.data;
  const { code } = trpcError(missed, undefined);
  const status = { code, httpStatus: missed.status, problem: missed };
  return { message: missed.detail, code: TRPC_ERROR_CODES_BY_KEY[code], data: { ...data, ...status } };
}
