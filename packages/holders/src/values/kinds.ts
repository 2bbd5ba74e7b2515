import { isPlainObject } from "@bylaw/core/internal/objects";
import { parseDecimal } from "./decimal";
import { parseInstant } from "./instant";

export type ScalarKind = "id" | "string" | "number" | "date" | "boolean";

/** What an attribute holds, which settles how it is read and which comparators suit it. */
export type AttributeKind = ScalarKind | "id[]" | "string[]" | "number[]";

/** A value in the one form that comparators see: an id is text, a date is milliseconds. */
export type Scalar = string | number | boolean;
export type Value = Scalar | readonly Scalar[];

/** Gives `undefined` for what is not of the kind. */
export type Normalize<T = Value> = (raw: unknown) => T | undefined;

// Not `instanceof`, which fails for a value from another realm.
export const tagOf = (raw: unknown): string => Object.prototype.toString.call(raw).slice(8, -1);
export const isDate = (raw: unknown): raw is Date => raw instanceof Date || tagOf(raw) === "Date";

const id: Normalize<string> = (raw) => {
  if (typeof raw === "string") return raw;
  if (Number.isSafeInteger(raw) || typeof raw === "bigint") return `${raw}`;
  // These have a text too, but different values share it.
  if (typeof raw !== "object" || isPlainObject(raw) || Array.isArray(raw) || ArrayBuffer.isView(raw) || isDate(raw)) {
    return undefined;
  }
  const text: unknown = raw?.toString();
  return typeof text === "string" && !text.startsWith("[object ") ? text : undefined;
};

const string: Normalize<string> = (raw) => (typeof raw === "string" ? raw : undefined);

const number: Normalize<Scalar> = (raw) => {
  if (typeof raw === "number") return Number.isNaN(raw) ? undefined : raw;
  if (typeof raw === "string" || typeof raw === "bigint") return parseDecimal(`${raw}`);
  // decimal.js, which is Prisma's `Decimal`, big.js and bignumber.js all keep an exponent, and write every digit.
  const { e, toFixed } = Object(raw);
  if (!toFixed || e === undefined) return undefined;
  return e < 200 && e > -200 ? parseDecimal(toFixed.call(raw)) : /Inf/.test(`${raw}`) ? Number(raw) : undefined;
};

const date: Normalize<number> = (raw) => {
  if (typeof raw === "string") return parseInstant(raw);
  return isDate(raw) && !Number.isNaN(raw.getTime()) ? raw.getTime() : undefined;
};

const boolean: Normalize<boolean> = (raw) => {
  return raw === true || raw === 1 || raw === 1n ? true : raw === false || raw === 0 || raw === 0n ? false : undefined;
};

/** Null items, which SQL arrays can hold, are left out. Any other item of the wrong kind spoils the list. */
const listOf =
  (normalize: Normalize<Scalar>): Normalize =>
  (raw) => {
    if (!Array.isArray(raw) && tagOf(raw) !== "Set") return undefined;
    const items = [...(raw as unknown[])].filter((item) => item !== null).map(normalize);
    return items.includes(undefined) ? undefined : (items as Scalar[]);
  };

export const kinds: Readonly<Record<AttributeKind, Normalize>> = {
  id,
  string,
  number,
  date,
  boolean,
  "id[]": listOf(id),
  "string[]": listOf(string),
  "number[]": listOf(number),
};

export const itemKind = (kind: AttributeKind): ScalarKind => kind.replace("[]", "") as ScalarKind;

/** Keys of one family can be compared with each other. */
export const familyOf = ({ kind }: { readonly kind: AttributeKind }): ScalarKind =>
  itemKind(kind).replace("id", "string") as ScalarKind;

/** A value as plain JSON. */
export function toJson(value: Scalar | null, kind: AttributeKind): Scalar | null {
  if (typeof value !== "number") return value;
  if (kind === "date") return new Date(value).toISOString();
  // `+ 0` turns -0, which JSON does not keep, into 0.
  return Number.isFinite(value) ? value + 0 : String(value);
}

/** The same for a list, and for what is unknown. */
export const asJson = (value: Value | null | undefined, kind: AttributeKind): Value | null | undefined =>
  Array.isArray(value) ? value.map((item) => toJson(item, kind) as Scalar) : toJson(value as Scalar, kind);
