import type { Reason } from "@bylaw/core";
import { issueToReason } from "@bylaw/core/internal";
import { statusHeaders } from "./headers";
import { HttpError } from "./http-error";
import { httpReason } from "./messages";
import { isErrorStatus } from "./statuses";

type Members = Readonly<Record<string, unknown>>;

// How the body parsers of Express and Fastify say it.
const MALFORMED: unknown[] = ["entity.parse.failed", "FST_ERR_CTP_INVALID_JSON_BODY", "FST_ERR_CTP_EMPTY_JSON_BODY"];

/** Fastify's route schemas fail with Ajv's errors. */
function schemaReason({ instancePath = "", keyword = "invalid", message = "is not valid" }): Reason {
  const steps = instancePath.split("/").slice(1);
  const issue = { code: keyword, message, path: steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~")) };
  return issueToReason(issue);
}

const isObject = (value: unknown) => typeof value === "object" && value !== null;

/** Whether the status is what another server answered us: its 401 says that our key is wrong, not the reader's. */
function isFromClient(error: Members): boolean {
  // The marks of http-errors and of NestJS, with which an application chooses a status.
  if (typeof error.expose === "boolean" || typeof error.getStatus === "function") return false;
  // Axios, superagent, ky, ofetch, Octokit and the clients of Google, Azure, AWS and Elasticsearch.
  if (["response", "request", "config", "$metadata"].some((name) => isObject(error[name]))) return true;
  if (isObject(error.meta) && "statusCode" in (error.meta as object)) return true;
  // The clients that Stripe, OpenAI and others generate.
  const hasRequestId = ["requestId", "requestID", "request_id"].some((name) => name in error);
  if (hasRequestId && ("headers" in error || "retryable" in error)) return true;
  return String(error.code).startsWith("UND_ERR_") || error.__isAuthError === true;
}

/** Each framework lets an error carry its status. Its message was not written for clients, and is dropped. */
export function fromForeign(thrown: unknown): HttpError {
  const error = thrown instanceof Error ? (thrown as unknown as Members) : {};
  const status = [error.status, error.statusCode].find(isErrorStatus);
  if (status === undefined || isFromClient(error)) return new HttpError(500);
  // The first releases of Fastify 5 give JSON.parse's own error a status.
  if (MALFORMED.includes(error.type ?? error.code) || (thrown instanceof SyntaxError && status === 400))
    return new HttpError(status, [httpReason("http.malformed_body")]);
  const isSchemaError = error.code === "FST_ERR_VALIDATION" && Array.isArray(error.validation);
  const reasons = isSchemaError ? (error.validation as object[]).map(schemaReason) : [];
  return new HttpError(status, reasons, { headers: statusHeaders(error.headers) });
}
