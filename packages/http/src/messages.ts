import { type Messages, reasonsFrom } from "@bylaw/core/internal";

export const messages = {
  "http.unauthenticated": "you need to sign in",
  "http.forbidden": "you are not allowed to do this",
  "http.forbidden_field": "you are not allowed to make this change to %{attribute}",
  "http.not_found": "nothing was found here",
  "http.refused": "the request could not be accepted",
  "http.error": "something went wrong",
  "http.malformed_body": "the request body is not valid JSON",
  "http.body_not_object": "the request body must be a JSON object",
  "http.body_too_large": "the request body is too large",
  "http.unsupported_body": "the request body must be uncompressed application/json",
} as const satisfies Messages;

export const httpReason = reasonsFrom(messages);
