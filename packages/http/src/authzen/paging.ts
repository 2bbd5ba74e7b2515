import { DefinitionError } from "@bylaw/core";
import type { Awaitable } from "../types";
import { BadRequest, isAbsent, NOTHING, readOptional, readText } from "./read";
import { fingerprint, isLimit, type Position, readToken, writeToken } from "./token";
import type { AuthzenCandidate, AuthzenEntity, Candidates } from "./types";

const MAX_PAGE_SIZE = 1000;
const MAX_EXAMINED = 10_000;
const FEWEST_ASKED_FOR = 100;

type Candidate = Omit<AuthzenEntity, "type">;

export interface Source {
  candidates(after: string | undefined, limit: number): Candidates;
  allows(candidates: readonly Candidate[]): Awaitable<readonly boolean[]>;
}

export interface Page {
  readonly ids: readonly string[];
  /** Empty at the end. */
  readonly token: string;
}

export const EMPTY_PAGE: Page = { ids: [], token: "" };

/** Where a page starts, and how many results it may hold. */
interface Start extends Position {
  readonly size: number;
}

export async function readPosition(value: unknown, question: object, most = MAX_PAGE_SIZE): Promise<Start> {
  const page = readOptional(value, "page");
  const limit = page.limit ?? undefined;
  if (limit !== undefined && !isLimit(limit)) throw new BadRequest("page.limit must be a non-negative integer.");
  const properties = readOptional(page.properties, "page.properties");
  const search = await fingerprint(Object.keys(properties).length > 0 ? { ...question, properties } : question);
  // Drafts of the specification called it `next_token`. Passing that over would give the first page for ever.
  const token = page.token ?? page.next_token;
  const position =
    isAbsent(token) || token === "" ? { search, limit, after: undefined } : readToken(readText(token, "page.token"));

  // The specification's own example leaves the limit out of later requests.
  if (position.search !== search || (limit !== undefined && limit !== position.limit)) {
    throw new BadRequest("page.token belongs to another search: repeat the first request, changing only the token.");
  }
  return { ...position, size: Math.min(position.limit ?? most, most) };
}

function toCandidate(given: AuthzenCandidate): Candidate {
  const { id, properties = NOTHING } = typeof given === "object" && given !== null ? given : { id: given };
  if (["string", "number", "bigint"].includes(typeof id)) return { id: String(id), properties };
  throw new DefinitionError("A search must give ids, or objects with an id.");
}

async function following(source: Source, after: string | undefined, limit: number): Promise<Candidate[]> {
  const given = await source.candidates(after, limit);
  if (!Array.isArray(given)) throw new DefinitionError("A search must give an array of candidates.");
  const candidates = given.map(toCandidate);
  // A small application gives its whole list each time.
  return candidates.slice(candidates.findLastIndex(({ id }) => id === after) + 1);
}

/** Looks one result ahead, so that the last page says that it is the last. A long dry stretch ends a page early. */
export async function nextPage(source: Source, start: Start): Promise<Page> {
  const ids = new Set<string>();
  let { after } = start;
  let waiting: Candidate[] = [];
  for (let examined = 0; ; ) {
    const wanted = start.size + 1 - ids.size;
    if (waiting.length === 0) waiting = await following(source, after, Math.max(wanted, FEWEST_ASKED_FOR));
    if (waiting.length === 0) return { ids: [...ids], token: "" };
    const stop = () => ({ ids: [...ids], token: writeToken({ ...start, after }) });
    if (examined === MAX_EXAMINED) return stop();

    // After a dry stretch more are asked about at once, so that a source needs few queries for it.
    const batch = waiting.splice(0, Math.min(Math.max(wanted, examined), MAX_PAGE_SIZE, MAX_EXAMINED - examined));
    examined += batch.length;
    const answers = await source.allows(batch);
    for (const [index, { id }] of batch.entries()) {
      if (answers[index] === true && !ids.has(id)) {
        if (ids.size === start.size) return stop();
        ids.add(id);
      }
      after = id;
    }
  }
}
