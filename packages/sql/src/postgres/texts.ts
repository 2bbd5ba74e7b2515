import { bitsOf, isLoose } from "../column-types";
import type { Column } from "../columns";
import { isInteger, type Scalar, type TextComparator } from "../dialect";
import { type Fragment, joined, fragment as sql } from "../fragment";
import { and, atom, infix, not, or, type Predicate, print } from "../logic";
import { equalsAny, sharesAny } from "./lists";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
export const isUuid = (value: Scalar): boolean => UUID.test(value as string);
export const isStorable = (value: Scalar): boolean => !(value as string).includes("\0");

/**
 * The text that a driver gives. The cast is free on text and varchar, keeps an enum from refusing a value, and citext
 * from ignoring its case. It would drop the padding of a char(n), which concat keeps.
 */
export const textOf = ({ sql: name, type }: Column): Fragment =>
  isLoose(type) ? sql`(CASE WHEN ${name} IS NOT NULL THEN concat(${name}) END COLLATE "C")` : sql`${name}::text`;

// What COALESCE makes of a constant tells the column's type. The planner works that out once, and keeps one branch.
const holdsIntegers = (name: Fragment) => sql`COALESCE('01', ${name})::text = '1'`;
const holdsUuids = (name: Fragment) => sql`COALESCE('00000000000000000000000000000000', ${name})::text LIKE '%-%'`;
const branch = (isOfType: Fragment, own: Predicate, asText: Predicate) =>
  atom(sql`CASE WHEN ${isOfType} THEN ${print(own)} ELSE ${print(asText)} END`, print(not(asText)));

/**
 * Compares in the column's own type, which its index needs, the values that are written as PostgreSQL prints them:
 * "007" would be read as 7, which is another id. The column may have been widened, or made text, since it was mapped.
 */
function typedAmong({ sql: name, type }: Column, values: readonly Scalar[], fallback: Predicate): Predicate {
  const bits = bitsOf(type);
  const held = values.filter(bits ? (value) => isInteger(value, 64) : isUuid);
  const own = equalsAny(name, held, bits && !held.every((value) => isInteger(value, bits)) ? "bigint" : undefined);
  if (held.length === values.length || fallback === false) return own;
  return branch((bits ? holdsIntegers : holdsUuids)(name), own, fallback);
}

const isOneShape = (values: readonly Scalar[]) => values.every((value) => isInteger(value, 32)) || values.every(isUuid);

/** Keeps the index in use also for ids that not every column can read: very large ones, and those among others. */
function untypedIdAmong(name: Fragment, values: readonly Scalar[], asText: () => Predicate): Predicate {
  if (isOneShape(values)) return equalsAny(name, values);
  const [integers, uuids] = [values.filter((value) => isInteger(value, 64)), values.filter(isUuid)];
  if (integers.length > 0 && uuids.length === 0) {
    const wide = integers.every((value) => isInteger(value, 32)) ? name : sql`${name}::bigint`;
    return branch(holdsIntegers(name), equalsAny(wide, integers), asText());
  }
  return uuids.length === 0 || integers.length > 0
    ? asText()
    : branch(holdsUuids(name), equalsAny(name, uuids), asText());
}

export function textAmong(column: Column, given: readonly Scalar[], isWary: boolean): Predicate {
  const { sql: name, kind, type } = column;
  const values = given.filter(isStorable);
  const asText = (some = values) => equalsAny(textOf(column), some);
  if (typeof type === "object") {
    const labels = values.filter((value) => type.includes(value as string)).map((label) => sql`${label}`);
    // The enum may have gained a label since it was mapped.
    const others = asText(values.filter((value) => !type.includes(value as string)));
    return or(labels.length > 0 && infix(name, "IN", sql`(${joined(labels, ", ")})`), others);
  }
  if (bitsOf(type) || type === "uuid") return typedAmong(column, values, isWary && asText());
  if (isLoose(type)) return and(equalsAny(name, values), asText());
  return kind === "id" && type === undefined ? untypedIdAmong(name, values, asText) : asText();
}

export function textOverlaps({ sql: name, kind, type }: Column, given: readonly Scalar[], isWary: boolean): Predicate {
  const values = given.filter(isStorable);
  const bits = bitsOf(type);
  if (bits || type === "uuid") {
    const held = values.filter(bits ? (value) => isInteger(value, bits) : isUuid);
    if (!isWary || held.length === values.length) return sharesAny(name, held);
  } else if (type === undefined && kind === "id[]" && isOneShape(values)) return sharesAny(name, values);
  return sharesAny(isLoose(type) ? sql`(${name}::text[] COLLATE "C")` : sql`${name}::text[]`, values);
}

export function like(column: Column, comparator: TextComparator, value: string): Predicate {
  const literal = value.replace(/[\\%_]/g, "\\$&");
  const pattern =
    comparator === "matches"
      ? literal.replace(/\*+/g, "%").replaceAll("?", "_")
      : `${comparator === "includes" ? "%" : ""}${literal}%`;
  return isStorable(value) && infix(textOf(column), "LIKE", sql`${pattern}`);
}
