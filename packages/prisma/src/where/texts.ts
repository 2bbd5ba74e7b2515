import { DefinitionError } from "@bylaw/core";
import { glob } from "@bylaw/holders/internal";
import type { PrismaField } from "../models";
import { and, not, or, type Where } from "./logic";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Whether PostgreSQL can hold the text in this field, and gives it back spelt the same. */
export function isStorable({ native: [type, length = "1"] = [], labels }: PrismaField, text: string): boolean {
  if (labels) return Object.hasOwn(labels, text);
  if (type === "Uuid") return UUID.test(text);
  // It is padded when read, and compared without the padding.
  if (type === "Char" && [...text].length !== Number(length)) return false;
  return !text.includes("\0") && !LONE_SURROGATE.test(text);
}

/** The values of an enum that a search finds. */
export function labelsFound(labels: object, comparator: string, text: string): string[] {
  const found =
    comparator === "matches"
      ? glob(text, true)
      : (label: string) => (comparator === "includes" ? label.includes(text) : label.startsWith(text));
  return Object.keys(labels).filter(found);
}

// Prisma puts the text into LIKE as it is, between its own wildcards.
const literal = (text: string) => text.replace(/[\\%_]/g, "\\$&");

/** `starts_with`, `includes` or `matches`, on PostgreSQL. */
export function search(key: string, comparator: string, text: string): Where {
  if (LONE_SURROGATE.test(text)) throw new DefinitionError(`A database cannot search "${key}" for a lone surrogate.`);
  if (text.includes("\0")) return false;
  if (comparator !== "matches")
    return { [key]: { [comparator === "includes" ? "contains" : "startsWith"]: literal(text) } };

  const parts = literal(text).replaceAll("?", "_").split(/\*+/);
  const pattern = parts.join("%");
  const begins = { [key]: { startsWith: pattern } };
  // Prisma has no pattern that is held at both ends. Without a star, the text must be no longer than the pattern.
  if (parts.length === 1) return and([begins, not({ [key]: { startsWith: `${pattern}_` } })]);
  return and([begins, parts.at(-1) === "" || { [key]: { endsWith: parts.at(-1) } }]);
}

/** Equality ignores the case of a `citext`, and Prisma's LIKE does not. */
export const sameCase = (key: string, texts: readonly string[]): Where =>
  or(texts.map((text) => ({ [key]: { equals: text, startsWith: literal(text) } })));
