import { type Reason, reason } from "@bylaw/core";
import { fill, type Template } from "@bylaw/core/internal";
import { messagesIn, type ShippedLanguage } from "./catalog";
import { kinds } from "./catalog/kinds";
import { pluralCategory } from "./plural";

/** What `%{attribute}` reads as in a shipped message about a value that has no name. */
const UNNAMED: Readonly<Record<ShippedLanguage, string>> = {
  en: "value",
  fr: "la valeur",
  de: "Wert",
  es: "el valor",
};

export const SHIPPED_LANGUAGES = Object.keys(UNNAMED) as readonly ShippedLanguage[];

let tables: ReadonlyMap<string, ReadonlyMap<string, Template>> | undefined;

function table(locale: string): ReadonlyMap<string, Template> | undefined {
  tables ??= new Map(
    SHIPPED_LANGUAGES.map((language) => [
      language,
      new Map([...messagesIn(language), kinds[language]].flatMap((table) => Object.entries(table))),
    ]),
  );
  return tables.get(locale);
}

export const shippedKeys = (): string[] => [...(table("en")?.keys() ?? [])];

export function shippedEntry(locale: string, key: string, count?: number): string | undefined {
  const entry = table(locale)?.get(key);
  if (typeof entry !== "object") return entry;
  return count !== undefined && pluralCategory(locale, count) === "one" ? entry.one : entry.other;
}

export function unnamedAttribute(locales: readonly string[]): string {
  return UNNAMED[locales.find((locale): locale is ShippedLanguage => table(locale) !== undefined) ?? "en"];
}

/**
 * Whether a reason has a shipped key and still says what the catalog says. One whose author worded it otherwise, as
 * with a `message` option, says more than the catalog does in any language.
 */
export function hasStockWording(candidate: Reason): boolean {
  const english = table("en")?.get(candidate.key);
  if (english === undefined) return false;
  const { message } = candidate;
  return message === fill(english, candidate) || message === reason(candidate.key).message;
}
