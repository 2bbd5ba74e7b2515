import { isPlainObject, type Messages } from "@bylaw/core/internal";
import { blankMessages, emptyMessages, exactSizeMessages, leastSizeMessages, mostSizeMessages } from "../messages";
import { type Constraint, constraint, demand } from "./constraint";

const SIZED = ["string", "array", "object"];

function codePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1) count++;
  return count;
}

/** NaN for what has no size, which then meets no bound. */
function sizeOf(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  return isPlainObject(value) ? Object.keys(value).length : Number.NaN;
}

// A code point is one or two units, so most text is decided by its length, and none is read far past the bound.
const atLeast = (text: string, count: number) =>
  text.length >= 2 * count - 1 || (text.length >= count && codePoints(text) >= count);
const atMost = (text: string, count: number) =>
  text.length <= count || (text.length <= 2 * count && codePoints(text) <= count);

const isEmpty = (value: unknown) =>
  typeof value === "string" ? value === "" : value === undefined || value === null || sizeOf(value) === 0;

function sized(
  name: string,
  messages: Messages,
  count: number,
  test: (value: unknown) => boolean,
): Constraint<string | object> {
  demand(Number.isSafeInteger(count) && count >= 0, `The count of "${name}" must be a whole number, 0 or more.`);
  return constraint({ name, messages, test, params: { count }, suits: SIZED });
}

/**
 * Missing, null, or without characters, items or entries. Spaces are characters.
 *
 * @example
 * ```ts
 * string().shouldNot(beEmpty());
 * ```
 */
export function beEmpty(): Constraint {
  return constraint({ name: "be_empty", messages: emptyMessages, test: isEmpty });
}

/**
 * Empty, or text of nothing but white space.
 *
 * @example
 * ```ts
 * const title = string().shouldNot(beBlank());
 * ```
 */
export function beBlank(): Constraint {
  const test = (value: unknown) => isEmpty(typeof value === "string" ? value.trim() : value);
  return constraint({ name: "be_blank", messages: blankMessages, test });
}

/**
 * Exactly so many characters (code points), items or entries.
 *
 * @example
 * ```ts
 * const currency = string().should(haveExactly(3));
 * ```
 */
export function haveExactly(count: number): Constraint<string | object> {
  return sized("have_exactly", exactSizeMessages, count, (value) =>
    typeof value === "string" ? atMost(value, count) && atLeast(value, count) : sizeOf(value) === count,
  );
}

/**
 * So many characters (code points), items or entries, or more.
 *
 * @example
 * ```ts
 * const password = string().should(haveAtLeast(12));
 * ```
 */
export function haveAtLeast(count: number): Constraint<string | object> {
  return sized("have_at_least", leastSizeMessages, count, (value) =>
    typeof value === "string" ? atLeast(value, count) : sizeOf(value) >= count,
  );
}

/**
 * So many characters (code points), items or entries, or fewer.
 *
 * @example
 * ```ts
 * const tags = array(string()).should(haveAtMost(5));
 * ```
 */
export function haveAtMost(count: number): Constraint<string | object> {
  return sized("have_at_most", mostSizeMessages, count, (value) =>
    typeof value === "string" ? atMost(value, count) : sizeOf(value) <= count,
  );
}
