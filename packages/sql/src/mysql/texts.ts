import { bitsOf } from "../column-types";
import type { Column } from "../columns";
import { isInteger, type Scalar, type TextComparator } from "../dialect";
import { type Fragment, fragment as sql } from "../fragment";
import { and, atom, not, type Predicate, print } from "../logic";
import { bytes, oneOf, unicode } from "./values";

const asItIs = (text: Fragment) => [text];
const isAscii = (text: string) => /^\p{ASCII}*$/u.test(text);

/** The type that a long list needs to go with a column of any character set, and still use its index. */
const ascii = (length: number) => `/*M! VARBINARY(${length}) */ /*!80000 VARCHAR(${length}) CHARACTER SET ascii */`;

/** A comparison in the column's own type and collation, for its index. It passes every row that is exactly equal. */
function roughly({ sql: column, type }: Column, texts: readonly string[], isWary: boolean): Predicate {
  const integers = texts.filter((text) => isInteger(text, 65));
  if (integers.length === texts.length) return oneOf([column], texts, asItIs, bitsOf(type) ? "DECIMAL(20)" : ascii(21));
  // A strict UPDATE fails when it compares an integer with text that is none.
  if (bitsOf(type)) return isWary || oneOf([column], integers, asItIs, "DECIMAL(20)");
  const longest = texts.reduce((most, text) => Math.max(most, text.length), 1);
  if (texts.every(isAscii)) return oneOf([column], texts, asItIs, ascii(longest));
  // The query would fail for a character that the column's character set lacks. That of the type "text" has them all.
  return type !== "text" || oneOf([column], texts, asItIs, `VARBINARY(${3 * longest})`);
}

export function textAmong(column: Column, values: readonly Scalar[], isWary: boolean): Predicate {
  const texts = values as readonly string[];
  const exact = oneOf([bytes(column.sql)], texts, (text) => [bytes(text)]);
  const both = and(roughly(column, texts, isWary), exact);
  return both !== false && atom(print(both), print(not(exact)));
}

/** LIKE pads nothing. Its escape is not the backslash, whose meaning depends on the SQL mode. */
export function like(column: Column, comparator: TextComparator, value: string): Predicate {
  const literal = value.replace(/[!%_]/g, "!$&");
  const pattern =
    comparator === "matches"
      ? literal.replace(/\*+/g, "%").replaceAll("?", "_")
      : `${comparator === "includes" ? "%" : ""}${literal}%`;
  return atom(sql`${unicode(column.sql)} COLLATE utf8mb4_bin LIKE ${unicode(sql`${pattern}`)} ESCAPE '!'`);
}
