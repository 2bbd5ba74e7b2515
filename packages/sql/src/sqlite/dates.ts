import type { Column } from "../columns";
import { type Fragment, raw, fragment as sql } from "../fragment";
import { infix, type Predicate } from "../logic";

const DAY = 86_400_000;

/** How many milliseconds one unit of the column is, if it holds a number. */
export const unitOf = ({ type }: Column): number | undefined =>
  type === "unix seconds" ? 1000 : type === "unix milliseconds" ? 1 : undefined;

const PARTS = `SELECT substr(iso, 1, 10) AS day, substr(iso, 12, length(iso) - 11 - length(zone)) AS clock, zone`;
const ZONE = `ltrim(substr(iso, 12), '0123456789:.') AS zone`;
// Not "?", which some query builders take for a placeholder even inside a string.
const [PAIR, SECONDS] = ["[0-9][0-9]", "[0-9][0-9]:[0-9][0-9]:[0-9][0-9]"];
const IS_VALID = [
  "date(day, '+0 days') = day AND clock < '24'",
  `(clock GLOB '${PAIR}:${PAIR}' OR clock GLOB '${SECONDS}' OR clock GLOB '${SECONDS}.*[0-9]' AND time(clock) NOT NULL)`,
  "(zone = 'Z' OR zone GLOB '[+-][0-2][0-9]*' AND substr(zone, 2, 2) < '24'" +
    " AND (substr(zone, 4) IN ('', ':') OR substr(zone, 4) GLOB '[0-5][0-9]' OR substr(zone, 4) GLOB ':[0-5][0-9]'))",
].join(" AND ");
const OFFSET = "(substr(zone, 1, 1) || '1') * (substr(zone, 2, 2) * 3600 + ltrim(substr(zone, 4), ':') * 60)";
const INSTANT = `(unixepoch(day || ' ' || substr(clock, 1, 8)) - ${OFFSET}) * 1000 + substr(substr(clock, 10) || '000', 1, 3)`;

/**
 * The milliseconds of ISO text, or NULL. SQLite's own reading differs from the check's: it takes text without an offset,
 * 30 February and hour 24, refuses "+01" and "+0100", and rounds the digits that a Date drops.
 */
export function instantOf({ sql: text }: Column): Fragment {
  const iso = sql`SELECT upper(${text}) || iif(length(${text}) = 10, 'T00:00Z', '') AS iso, typeof(${text}) AS held`;
  const zoned = sql`SELECT iso, ${raw(ZONE)} FROM (${iso}) WHERE held = 'text' AND substr(iso, 11, 1) IN ('T', ' ')`;
  return sql`(SELECT ${raw(INSTANT)} FROM (${raw(PARTS)} FROM (${zoned})) WHERE ${raw(IS_VALID)})`;
}

/** A bound on the text for the index, wide enough for any offset. */
export function roughly(column: Column, order: ">=" | "<=", instant: number): Predicate {
  const day = new Date(order === ">=" ? instant - DAY : instant + 2 * DAY).toJSON()?.slice(0, 10) ?? "";
  return !/^\d/.test(day) || infix(column.sql, order, sql`${day}`);
}
