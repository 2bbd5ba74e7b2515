// What the builder offers: only what suits the kind of a key, at the place where the condition stands.
import type { AttributeKind } from "@bylaw/holders";
import type { Place } from "../../src/wire";
import { app, hasText, say } from "../app";
import type { Compare } from "./conditions";

const ORDER = ["greater_than", "at_least", "less_than", "at_most"];
const EQUALITY = ["equals", "not_equals"];
const SINGLE = [...EQUALITY, "in", "not_in"];
const COMPARATORS: Readonly<Record<string, readonly string[]>> = {
  id: SINGLE,
  string: [...SINGLE, "starts_with", "includes", "matches"],
  number: [...EQUALITY, ...ORDER, "in", "not_in"],
  date: [...ORDER, ...SINGLE],
  boolean: EQUALITY,
};

const own = <Value>(table: Readonly<Record<string, Value>>, key: string) =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export function placeNamed(name: string | null | undefined): Place {
  const keys: Place["keys"] = typeof name === "string" ? {} : { "*target_name": "string" };
  return own(app.vocabulary.places, name ?? "") ?? { subject: "", keys, relations: {} };
}

export const relationAt = (place: Place, name: string) => own(place.relations, name);

export const kindOf = (place: Place, key: string): AttributeKind =>
  own(place.keys, key) ?? own(app.vocabulary.variables, key) ?? "string";

export const itemKind = (kind: string): string => kind.replace("[]", "");
const familyOf = (kind: string) => itemKind(kind).replace("id", "string");

export const isCustom = (comparator: string): boolean => app.vocabulary.comparators.includes(comparator);
export const takesList = (comparator: string): boolean => ["in", "not_in", "overlaps"].includes(comparator);
export const takesNull = (comparator: string): boolean => SINGLE.includes(comparator);
export const takesFlag = (comparator: string): boolean => comparator === "is_null" && !isCustom(comparator);

export function comparatorsFor(place: Place, key: string): string[] {
  const builtIn = COMPARATORS[kindOf(place, key)] ?? ["includes", "overlaps"];
  const isNullable = !/^\*(now|target_name$)/.test(key);
  return [...new Set([...builtIn, ...(isNullable ? ["is_null"] : []), ...app.vocabulary.comparators])];
}

/** The variables and other attributes that a key can be compared with. */
export function variablesFor(place: Place, { key, comparator }: Compare): string[] {
  if (comparator === "matches") return [];
  const kind = kindOf(place, key);
  const suits = (other: string) =>
    familyOf(other) === familyOf(kind) && (takesList(comparator) || !other.endsWith("[]"));
  const variables = Object.entries(app.vocabulary.variables).filter(
    ([, other]) => isCustom(comparator) || suits(other),
  );
  const hasPair = [...EQUALITY, ...ORDER].includes(comparator);
  const attributes = Object.entries(place.keys).filter(
    ([name, other]) =>
      hasPair && name !== key && !name.startsWith("*") && (key.startsWith("*") ? suits(other) : other === kind),
  );
  return [...variables.map(([name]) => name), ...attributes.map(([name]) => `*record.${name}`)].filter(
    (name) => name !== key,
  );
}

export function firstValue(place: Place, key: string, comparator: string): unknown {
  const kind = itemKind(kindOf(place, key));
  if (takesFlag(comparator)) return true;
  const permission = key === "*target_name" ? app.vocabulary.permissions?.[0] : undefined;
  const one = kind === "boolean" ? true : kind === "date" && key !== "*now" ? "*now" : (permission ?? "");
  return takesList(comparator) ? [one] : one;
}

export const offsetIn = (value: string) =>
  /^\*now([+-])(\d*)([smhd])$/.exec(value)?.slice(1) as [string, string, string] | undefined;

const UNITS = { s: "second", m: "minute", h: "hour", d: "day" } as const;

/** A key or a variable in words. */
export function keyText(key: string): string {
  const [sign, count, unit] = offsetIn(key) ?? [];
  if (unit) return new Intl.RelativeTimeFormat(app.language).format(Number(`${sign}${count || 0}`), UNITS[unit as "s"]);
  if (key.startsWith("*holder.")) return say("key.holder_attribute", { name: key.slice(8) });
  if (key.startsWith("*record.")) return say("key.record_attribute", { name: key.slice(8) });
  const text = `key.${key.slice(1)}`;
  return /^\*(holder|now|target_name)$/.test(key) && hasText(text) ? say(text) : key.replace(/^\*/, "");
}

export function comparatorText(comparator: string, kind: string): string {
  const [dated, plain] = [`compare.${kind}.${comparator}`, `compare.${comparator}`];
  return isCustom(comparator) ? comparator : hasText(dated) ? say(dated) : hasText(plain) ? say(plain) : comparator;
}

export const isVariable = (value: unknown, comparator: string): value is `*${string}` =>
  typeof value === "string" && comparator !== "matches" && /^\*(?!\*)/.test(value);

/** A literal as it is typed: the star that a document doubles is single. */
export function literalText(value: unknown, comparator: string): string {
  if (typeof value !== "string") return JSON.stringify(value) ?? "";
  return comparator !== "matches" && value.startsWith("**") ? value.slice(1) : value;
}

/** Digits stay text wherever a number would change them. */
export function literalOf(text: string, kind: string, comparator: string): unknown {
  if (kind === "number" && Number.isFinite(Number(text)) && String(Number(text)) === text) return Number(text);
  return comparator !== "matches" && text.startsWith("*") ? `*${text}` : text;
}
