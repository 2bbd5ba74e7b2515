import type { Path, Reason, Translate } from "@bylaw/core";
import { checkOptions } from "./checks";
import { shownOfDenial, withoutDenials } from "./disclosure";
import { type Failure, failureOf } from "./failure";
import { httpReason, type messages } from "./messages";
import { codeOf, titleOf } from "./statuses";

/** A reason as a client sees it: without parameters or causes. */
export interface ProblemReason {
  readonly key: string;
  readonly message: string;
  readonly path: Path;
}

/** Problem details, as RFC 9457 has them. `code` and `reasons` are extension members. */
export interface Problem {
  readonly type: "about:blank";
  /** The status's phrase, in English. */
  readonly title: string;
  readonly status: number;
  /** The first reasons' messages, as one text. */
  readonly detail: string;
  /** For programs: a service's failure status, or the name of the HTTP status. */
  readonly code: string;
  /** Never empty. */
  readonly reasons: readonly ProblemReason[];
}

export interface ProblemOptions {
  /** English by default. */
  readonly t?: Translate | undefined;
  /** HTTP statuses by the name of a failure, such as `{ sold_out: 409 }`. */
  readonly statuses?: Readonly<Record<string, number>> | undefined;
}

const REASONS_IN_DETAIL = 5;
const GENERAL: Readonly<Record<number, keyof typeof messages>> = {
  401: "http.unauthenticated",
  403: "http.forbidden",
  404: "http.not_found",
  413: "http.body_too_large",
  415: "http.unsupported_body",
};

export const english: Translate = (reason) => reason.message;

/** Several rules may give the same reason, and saying it twice would tell how many there are. */
export function worded(reasons: readonly Reason[], t: Translate): ProblemReason[] {
  const all = reasons.map((reason) => ({ key: reason.key, message: t(reason), path: reason.path }));
  return [...new Map(all.map((reason) => [JSON.stringify(reason), reason])).values()];
}

function disclosed({ status, code, reasons }: Failure): Omit<Failure, "status"> {
  // Whoever answers a denial with 404 means to hide that the record exists.
  if (status === 404 && code === "forbidden") return { code: codeOf(status), reasons: [] };
  if (status === 500) return { code: codeOf(status), reasons: [] };
  return { code, reasons: status === 403 || code === "forbidden" ? shownOfDenial(reasons) : withoutDenials(reasons) };
}

/**
 * What a client may see of an error, a failed verdict or a service's failed outcome. Anything else is a 500 that
 * shows nothing. The adapters use it; call it yourself in any other framework.
 *
 * @example
 * ```ts
 * const problem = toProblem(Verdict.deny(reason("post.locked")));
 * Response.json(problem, { status: problem.status, headers: { "content-type": "application/problem+json" } });
 * ```
 */
export function toProblem(error: unknown, options: ProblemOptions = {}): Problem {
  // Other members are let through, so that a route's scope can be given for its `t`.
  const { t = english, statuses } = options;
  checkOptions("toProblem", typeof options === "object" && { t, statuses }, { t: "function", statuses: "statuses" });
  return problemOf(failureOf(error, statuses), t);
}

export function problemOf(failure: Failure, t: Translate): Problem {
  const { status } = failure;
  const { code, reasons: shown } = disclosed(failure);
  const general = httpReason(GENERAL[status] ?? (status < 500 ? "http.refused" : "http.error"));
  const reasons = worded(shown.length > 0 ? shown : [general], t);
  const first = reasons.slice(0, REASONS_IN_DETAIL).map(({ message }) => message);
  const detail = first.join("; ") + (reasons.length > first.length ? "; …" : "");
  return { type: "about:blank", title: titleOf(status), status, detail, code, reasons };
}
