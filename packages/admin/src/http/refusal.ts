import { BylawError, DeniedError, InvalidError, LimitError } from "@bylaw/core";
import { ConflictError } from "@bylaw/store";
import type { Reader } from "../desk/reader";
import type { TextKey } from "../texts";
import type { Params } from "../texts/wording";
import type { Failure } from "../wire";

/** The console's own reason for not answering. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly key: TextKey,
    readonly params: Params = {},
  ) {
    super(key);
  }
}

export function failureOf(error: unknown, { say, t }: Reader): { status: number; failure: Failure } {
  const as = (status: number, message: string, more?: object) => ({ status, failure: { message, ...more } });
  if (error instanceof Refusal) return as(error.status, say(error.key, error.params));
  if (error instanceof DeniedError) return as(403, say("error.forbidden"));
  if (error instanceof LimitError) return as(413, `${say("error.too_large")} ${error.message}`);
  if (error instanceof InvalidError || error instanceof ConflictError) {
    const message = error.reasons
      .slice(0, 10)
      .map((reason) => t(reason))
      .join("; ");
    return error instanceof InvalidError ? as(422, message) : as(409, message, { conflict: true });
  }
  // The application's `administrator` may throw its framework's own 401 or 403.
  const { status, statusCode } = (error ?? {}) as { status?: unknown; statusCode?: unknown };
  const given = status ?? statusCode;
  if (given === 401 || given === 403) return as(given, say("error.forbidden"));
  return as(error instanceof BylawError && error.code === "store_unavailable" ? 503 : 500, say("error.failed"));
}
