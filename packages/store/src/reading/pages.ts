import { DefinitionError } from "@bylaw/core";
import type { Page } from "../data";
import { countOf, isStorable, optionsOf, refuse } from "../input";
import type { FindOptions } from "../options";
import { answerTo, listOf, type Realm, type Sql } from "../realm";

const PAGE = 50;
export const LARGEST_PAGE = 1000;

/** A condition that one of some columns has a text in it, in any case that the database's locale knows. */
export function containing({ bind }: Sql, search: unknown, ...columns: string[]): string {
  if (search === undefined || search === "") return "true";
  if (typeof search !== "string") throw new DefinitionError("search must be text.");
  if (!isStorable(search)) return "false";
  const text = bind(search);
  return `(${columns.map((column) => `strpos(lower(${column} collate "default"), lower(${text})) > 0`).join(" or ")})`;
}

const cursorOf = (keys: readonly string[]) =>
  btoa(encodeURIComponent(JSON.stringify(keys)))
    .replace(/=+$/, "")
    .replaceAll("+", "-")
    .replaceAll("/", "_");

function keysOf(cursor: unknown, length: number): string[] {
  try {
    const keys: unknown = JSON.parse(
      decodeURIComponent(atob((cursor as string).replaceAll("-", "+").replaceAll("_", "/"))),
    );
    const isKey = (key: unknown) => typeof key === "string" && (key === "" || isStorable(key));
    if (Array.isArray(keys) && keys.length === length && keys.every(isKey)) return keys;
  } catch {
    // Refused below, like any other text that no page gave.
  }
  return refuse("store.not_cursor", ["after"]);
}

export interface Listing {
  /** The text columns that order the rows, and tell them apart. */
  readonly keys: readonly string[];
  readonly searched: readonly string[];
  /** SQL for an item, given a row `l`. */
  item(sql: Sql): string;
  /** A query for the rows. `where` is the search and the cursor, on its columns; it needs to give only `limit` rows. */
  rows(sql: Sql, where: string, limit: number): string;
}

export function findOptions<Own extends object>(
  caller: string,
  given: (FindOptions & Own) | undefined,
  ...own: string[]
) {
  return optionsOf(caller, given, ["search", "after", "limit", ...own]);
}

export async function findPage<Row, Item>(
  realm: Realm,
  options: FindOptions,
  { keys, searched, item, rows }: Listing,
  itemOf: (row: Row) => Item,
): Promise<Page<Item>> {
  const limit = countOf("limit", options.limit ?? PAGE, 1, LARGEST_PAGE);
  const after = options.after === undefined ? undefined : keysOf(options.after, keys.length);
  const order = keys.join(", ");
  const found = await answerTo<[keys: string[], row: Row][]>(realm, (sql) => {
    const later = after ? `(${order}) > (${after.map(sql.bind).join(", ")})` : "true";
    const where = `${later} and ${containing(sql, options.search, ...searched)}`;
    const page = `select * from (${rows(sql, where, limit + 1)}) l order by ${order} limit ${limit + 1}`;
    return listOf(
      `select json_build_array(json_build_array(${order}), ${item(sql)}) from (${page}) l order by ${order}`,
    );
  });
  const last = found.length > limit ? found[limit - 1] : undefined;
  return { items: found.slice(0, limit).map(([, row]) => itemOf(row)), next: last ? cursorOf(last[0]) : null };
}
