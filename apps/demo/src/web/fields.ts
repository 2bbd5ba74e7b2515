// Shapes that several features share.
import {
  beAtLeast,
  beAtMost,
  beEmpty,
  decimal,
  form,
  haveAtMost,
  integer,
  match,
  refuse,
  string,
} from "@bylaw/inspector";

/** Within PostgreSQL's `integer`. */
export const rowId = integer().should(beAtLeast(1), beAtMost(2 ** 31 - 1));

const amount = form(decimal({ scale: 2, precision: 11 }).should(beAtLeast(0)));

/** An exact amount, as the reader writes it. Programs send "12,50" to the API in any language, so that is read too. */
export const money = string().transform((text, { context }: { context?: { locale?: string } }) => {
  const read = amount.validate(text.replace(/^\s*(\d+),(\d\d?)\s*$/, "$1.$2"), { locale: context?.locale });
  return read.ok ? read.value : refuse(read);
});

export const line = (longest: number) =>
  string()
    .transform((text) => text.trim())
    .shouldNot(beEmpty(), match(/\p{Cc}/u).reportedAs("invalid.one_line"))
    .should(haveAtMost(longest));
