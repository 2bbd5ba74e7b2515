import { isPlainObject } from "@bylaw/core/internal";
import { digest } from "./digest";
import { BadRequest } from "./read";

/** Where a search stands. It is not signed: every result is evaluated, so a forged token gains nothing. */
export interface Position {
  /** The fingerprint of the search that it belongs to. */
  readonly search: string;
  /** As the first request gave it. */
  readonly limit: number | undefined;
  readonly after: string | undefined;
}

const sortedKeys = (_: string, value: unknown) =>
  isPlainObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** The same for the same search, in whatever order its members are written. */
export const fingerprint = async (search: object) => (await digest(JSON.stringify(search, sortedKeys))).slice(0, 16);

export const writeToken = ({ search, limit, after }: Position): string =>
  btoa(encodeURIComponent(JSON.stringify([search, limit, after])));

function parse(token: string): unknown {
  try {
    return JSON.parse(decodeURIComponent(atob(token)));
  } catch {
    return undefined;
  }
}

export const isLimit = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

export function readToken(token: string): Position {
  const parsed = parse(token);
  const [search, limit, after] = Array.isArray(parsed) ? parsed : [];
  if (
    typeof search === "string" &&
    (limit === null || isLimit(limit)) &&
    (after === null || typeof after === "string")
  ) {
    return { search, limit: limit ?? undefined, after: after ?? undefined };
  }
  throw new BadRequest("page.token is not the next_token of an earlier response.");
}
