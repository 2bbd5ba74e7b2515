import { BylawError, DefinitionError, type Reason } from "@bylaw/core";
import { isReason, nameError } from "@bylaw/core/internal";
import { type GivenHeaders, type HeaderRecord, readHeaders } from "./headers";
import { codeOf, isErrorStatus, titleOf } from "./statuses";

interface HttpErrorOptions extends ErrorOptions {
  /** The problem's `code`. By default the status's name, such as `not_found`. */
  readonly code?: string | undefined;
  /** Sent with the problem, such as `Retry-After` or `Allow`. */
  readonly headers?: GivenHeaders | undefined;
}

/**
 * Thrown in a route, it becomes a problem with that status. Without reasons it gets a general, translated one.
 *
 * @example
 * ```ts
 * const found = <T>(row: T | undefined): T => {
 *   if (row === undefined) throw new HttpError(404);
 *   return row;
 * };
 * ```
 */
export class HttpError extends BylawError {
  readonly status: number;
  readonly reasons: readonly Reason[];
  readonly headers: HeaderRecord;

  constructor(status: number, reasons: readonly Reason[] = [], options?: HttpErrorOptions) {
    if (!isErrorStatus(status) || !Array.isArray(reasons) || !reasons.every(isReason)) {
      throw new DefinitionError("HttpError takes a status from 400 to 599, and perhaps a list of reasons.");
    }
    const headers = readHeaders(options?.headers);
    if (!headers)
      throw new DefinitionError("HttpError takes headers as an object of names with one line of ASCII each.");
    // A framework's own error handler may show the message, so the reasons stay out of it.
    super(options?.code ?? codeOf(status), titleOf(status), options);
    this.status = status;
    this.reasons = reasons;
    this.headers = headers;
  }
}

nameError(HttpError, "HttpError");
