import { type Fragment, joined, raw, rowOf, fragment as sql } from "../fragment";
import { infix, type Predicate, total } from "../logic";

const LONGEST_SPELT_OUT = 64;

export const unicode = (text: Fragment): Fragment => sql`CONVERT(${text} USING utf8mb4)`;

/** Every collation of both servers ignores something, if only trailing spaces. Bytes ignore nothing. */
export const bytes = (text: Fragment): Fragment => sql`CAST(${unicode(text)} AS BINARY)`;

/**
 * MariaDB remembers a subquery's answer by the outer columns that it reads, and compares those in their collation: with
 * EXISTS, it would give "A" the answer for "a". It remembers nothing of a subquery that has two columns.
 */
export const witness = raw("1, 1");

export function hasRow(query: Fragment): Predicate {
  const holds = sql`(${witness}) <=> (${query} LIMIT 1)`;
  return total(holds, sql`NOT (${holds})`);
}

/**
 * Whether `left` is the `form` of one of some texts. A long list is one parameter, read into a column of `type`.
 * Values travel as text, since a driver may send a number as a double.
 */
export function oneOf(
  left: readonly Fragment[],
  texts: readonly string[],
  form: (text: Fragment) => readonly Fragment[],
  type?: string,
): Predicate {
  if (texts.length === 0) return false;
  if (texts.length === 1) return infix(rowOf(left), "=", rowOf(form(sql`${texts[0]}`)));
  if (texts.length <= LONGEST_SPELT_OUT) {
    const items = texts.map((text) => rowOf(form(sql`${text}`)));
    return infix(rowOf(left), "IN", sql`(${joined(items, ", ")})`);
  }
  const longest = texts.reduce((most, text) => Math.max(most, text.length), 1);
  const column = raw(type ?? `VARCHAR(${longest}) CHARACTER SET utf8mb4`);
  const table = sql`JSON_TABLE(${JSON.stringify(texts)}, '$[*]' COLUMNS (item ${column} PATH '$')) bylaw_list`;
  return infix(rowOf(left), "IN", sql`(SELECT ${joined(form(raw("bylaw_list.item")), ", ")} FROM ${table})`);
}
