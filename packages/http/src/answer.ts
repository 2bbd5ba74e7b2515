/** A response that any framework can send. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | undefined;
}

/** What a mounted service answers with, before it is encoded. No value means no body. */
export interface Success {
  readonly status: number;
  readonly value: unknown;
}

/** What a route may have said of its own body before it failed. A problem sent under these would be unreadable. */
export const BODY_HEADERS = ["content-length", "content-encoding", "content-range", "content-disposition", "etag"];

/** Sets the answer's headers. `Vary` is added to, since CORS middleware has often set it. */
export function setHeaders(
  { headers }: Answer,
  get: (name: string) => unknown,
  set: (name: string, value: string) => unknown,
): void {
  for (const [name, value] of Object.entries(headers)) {
    const earlier = name === "vary" ? String(get(name) ?? "") : "";
    const names = new Set([earlier, value].flatMap((list) => list.match(/[^\s,]+/g) ?? []));
    set(name, earlier === "" ? value : [...names].join(", "));
  }
}

// Database drivers give bigint ids, and the work is committed by now.
export const toJson = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member));

export function jsonAnswer({ status, value }: Success): Answer {
  const body = toJson(value);
  return { status, headers: body === undefined ? {} : { "content-type": "application/json" }, body };
}

function withoutBigints(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null || "toJSON" in value) return value;
  if (Array.isArray(value)) return value.map(withoutBigints);
  const members = Object.entries(value).map(([name, member]) => [name, withoutBigints(member), member] as const);
  if (members.every(([, made, member]) => Object.is(made, member))) return value;
  // The class stays, since a serializer may go by it to leave members out.
  return Object.setPrototypeOf(Object.fromEntries(members), Object.getPrototypeOf(value));
}

/** Whether Fastify and NestJS would encode it as JSON. Text and bytes they send as they are. */
export const isEncoded = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !ArrayBuffer.isView(value);

/** For a framework that encodes values itself, so that its serializers and hooks see them. */
export const encodable = (value: unknown): unknown => (isEncoded(value) ? withoutBigints(value) : toJson(value));
