import { DefinitionError } from "@bylaw/core";
import { toJson } from "./answer";
import { HttpError } from "./http-error";
import { httpReason } from "./messages";

export const MAX_BODY_BYTES = 1024 * 1024;

/** `application/json`, and the types that RFC 6839 builds on it, such as `application/merge-patch+json`. */
export const JSON_TYPE = /^application\/([\w!#$&^.+-]+\+)?json\s*(;|$)/i;
const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)/i;

export type HeaderReader = (name: string) => string | null | undefined;

/** A body's bytes, or what a parser in front of us has made of them. */
export type BodySource = { readonly chunks: AsyncIterable<Uint8Array> } | { readonly parsed: unknown };

/** It never cancels the stream: on Node that closes the connection before the client has read its 413. */
async function* chunksOf(stream: ReadableStream<Uint8Array> | null): AsyncIterable<Uint8Array> {
  if (stream === null) return;
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.releaseLock();
  }
}

const consumed = () =>
  new DefinitionError(
    "Something has read this request's body and kept nothing of it. Have it read a clone, or the framework's copy.",
  );

/** The body of a standard request. One that has been read is not the client's fault, and must not pass for empty. */
export function bodyOf(request: Request): BodySource {
  if (request.bodyUsed || request.body?.locked) throw consumed();
  return { chunks: chunksOf(request.body) };
}

const malformed = (cause: unknown) => new HttpError(400, [httpReason("http.malformed_body")], { cause });

export const unsupportedBody = () => new HttpError(415, [], { headers: { accept: "application/json" } });

const isCompressed = (header: HeaderReader) => !/^(identity)?$/i.test(header("content-encoding") ?? "");

function checkType(header: HeaderReader): void {
  if (!JSON_TYPE.test(header("content-type") ?? "")) throw unsupportedBody();
}

/** Whether this may be a POST that a page of another site had the browser send, which asks no leave for it. */
export function isForgeable(method: string, header: HeaderReader): boolean {
  if (method !== "POST") return false;
  const type = header("content-type");
  if (type) return FORM_TYPE.test(type);
  if (header("sec-fetch-site") !== "cross-site" || /^Bearer /i.test(header("authorization") ?? "")) return false;
  return header("sec-fetch-mode") !== "cors" || Boolean(header("cookie") ?? header("authorization"));
}

async function collect(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>, limit: number): Promise<Uint8Array[]> {
  const parts: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of chunks) {
      size += chunk.byteLength;
      if (size > limit) break;
      if (chunk.byteLength > 0) parts.push(chunk);
    }
  } catch (cause) {
    // The client went away in the middle: its fault, and nothing for the error log.
    throw malformed(cause);
  }
  if (size > limit) throw new HttpError(413);
  return parts;
}

/** Where the headers do not tell the size of a parsed body, its JSON does. */
function checkSize(parsed: unknown, limit: number): void {
  let text: string | undefined;
  try {
    text = toJson(parsed);
  } catch (cause) {
    throw malformed(cause);
  }
  if (new TextEncoder().encode(text).length > limit) throw new HttpError(413);
}

function fromParser(header: HeaderReader, parsed: unknown, limit: number): unknown {
  const length = header("content-length");
  if (length === "0") return undefined;
  if (parsed === undefined && !length && !header("transfer-encoding")) return undefined;
  checkType(header);
  if (parsed === undefined) throw consumed();
  if (!length || isCompressed(header)) checkSize(parsed, limit);
  return parsed;
}

/** The JSON body, or undefined when there is none. Throws `HttpError` with 400, 413 or 415. */
export async function readJson(header: HeaderReader, source: () => BodySource | Promise<BodySource>, limit: number) {
  if (Number(header("content-length")) > limit) throw new HttpError(413);
  const given = await source();
  if ("parsed" in given && !(given.parsed instanceof Uint8Array)) return fromParser(header, given.parsed, limit);

  const parts = await collect("parsed" in given ? [given.parsed as Uint8Array] : given.chunks, limit);
  if (parts.length === 0) return undefined;
  checkType(header);
  if ("chunks" in given && isCompressed(header)) {
    throw new HttpError(415, [], { headers: { "accept-encoding": "identity" } });
  }
  try {
    const decoder = new TextDecoder("utf-8", { fatal: true });
    const text = parts.map((part) => decoder.decode(part, { stream: true })).join("") + decoder.decode();
    return JSON.parse(text) as unknown;
  } catch (cause) {
    throw malformed(cause);
  }
}
