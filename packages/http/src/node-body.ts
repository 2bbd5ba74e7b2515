import type { IncomingMessage } from "node:http";
import { isPlainObject } from "@bylaw/core/internal";
import type { BodySource } from "./body";

async function* unread(request: IncomingMessage): AsyncIterable<Uint8Array> {
  try {
    yield* request.iterator({ destroyOnReturn: false });
  } finally {
    // What is past the limit is thrown away, so that the client gets to read its 413.
    request.resume();
  }
}

/** What Express's parsers made of a body, or its bytes if none of them read it. */
export function nodeBody(request: IncomingMessage, parsed: unknown): BodySource {
  // The parsers of Express 4 leave `{}` for a body that is not of their type.
  const isPlaceholder = parsed === undefined || (isPlainObject(parsed) && Object.keys(parsed).length === 0);
  return isPlaceholder && !request.readableDidRead ? { chunks: unread(request) } : { parsed };
}
