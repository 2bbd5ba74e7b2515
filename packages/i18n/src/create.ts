import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import { createInstance, type i18n as I18next } from "i18next";
import { loaderOf } from "./backend";
import { type I18n, i18nOver } from "./i18n";
import { checkedLocale, isTree, type LocaleResources, toBundles } from "./resources";
import { sourceOf } from "./source";
import type { OptionsFor } from "./text-options";

export interface I18nOptions {
  readonly resources?: LocaleResources | undefined;
  /** Where to look after a locale and its parents, and the locale of a reader whom nothing suits. `"en"` by default. */
  readonly fallback?: string | readonly string[] | undefined;
  /** Offer only these. By default: the locales of `resources`, and English, French, German and Spanish. */
  readonly locales?: readonly string[] | undefined;
  /** Chooses the i18next options of a reason's text, such as its `context`. */
  readonly optionsFor?: OptionsFor | undefined;
}

interface FromI18nextOptions {
  /** The namespace that holds the messages. The instance's `defaultNS` by default. */
  readonly namespace?: string | undefined;
  /** Chooses the i18next options of a reason's text, such as its `context`. */
  readonly optionsFor?: OptionsFor | undefined;
}

function checkOptions(caller: string, options: { readonly optionsFor?: unknown }, known: readonly string[]): void {
  if (!isPlainObject(options as unknown)) throw new DefinitionError(`${caller} takes { ${known.join(", ")} }.`);
  const extra = Object.keys(options).find((name) => !known.includes(name));
  if (extra !== undefined) throw new DefinitionError(`${caller} has no option "${extra}".${hint(extra, known)}`);
  if (options.optionsFor !== undefined && typeof options.optionsFor !== "function") {
    throw new DefinitionError(`${caller}: optionsFor must be a function of the reason.`);
  }
}

/**
 * Makes an application's languages from its translations. With none, it speaks the four that Bylaw ships.
 *
 * @example
 * ```ts
 * const i18n = createI18n({ resources: { fr: { shop: { closed: "Fermé jusqu’à %{day}" } } }, fallback: "en" });
 * Verdict.fail(reason("shop.closed", { day: "lundi" })).messages(i18n.for("fr-CA"));
 * ```
 */
export function createI18n(options: I18nOptions = {}): I18n {
  checkOptions("createI18n", options, ["resources", "fallback", "locales", "optionsFor"]);
  const tags = (value: unknown, name: string) => [value].flat().map((tag) => checkedLocale(tag, `createI18n: ${name}`));
  const fallbacks = tags(options.fallback ?? "en", "fallback");
  const locales = options.locales && tags(options.locales, "locales");
  const resources = toBundles(options.resources ?? {});

  const instance = createInstance();
  void instance.init({ resources, initAsync: false, keySeparator: false, ignoreJSONStructure: false });
  const loaded = Object.keys(resources);
  return i18nOver(
    { ...sourceOf(instance), locales: () => loaded, unknown: () => undefined, isFixed: true },
    { fallbacks: () => fallbacks, locales, optionsFor: options.optionsFor },
  );
}

/**
 * Translates through the `t` of an application's own i18next instance, so its plugins, fallbacks and formats apply.
 * Its current language neither matters nor changes.
 *
 * @example
 * ```ts
 * import i18next from "i18next";
 *
 * await i18next.init({ fallbackLng: "en", resources: { de: { translation: { closed: "Bis {{day}} geschlossen" } } } });
 * fromI18next(i18next).for("de-AT")(reason("closed", { day: "Montag" }));
 * ```
 */
export function fromI18next(instance: I18next, options: FromI18nextOptions = {}): I18n {
  if (instance?.store === undefined) {
    throw new DefinitionError("fromI18next takes an i18next instance whose init has been called.");
  }
  checkOptions("fromI18next", options, ["namespace", "optionsFor"]);
  // "dev" and "cimode" are i18next's stand-ins for a language.
  const real = (tags: readonly string[]) => tags.filter((tag) => tag !== "dev" && tag !== "cimode");
  const { supportedLngs, fallbackLng, lng = "en" } = instance.options;
  const { languageUtils } = instance.services;
  const source = sourceOf(instance, options.namespace);
  // A locale with a fallback of its own is served by that, even if it has no text itself.
  const mapped = isTree(fallbackLng) ? Object.keys(fallbackLng).filter((tag) => tag !== "default") : [];
  // A backend may answer for a language that it does not have, with nothing in it.
  const isLoaded = (tag: string) => !instance.modules.backend || hasTexts(instance.store.data[tag] ?? {});
  const locales = () => real([...new Set([...source.locales().filter(isLoaded), ...mapped])]);

  return i18nOver(
    { ...source, locales, syntax: { ...source.syntax, hidesNull: true } },
    {
      fallbacks: () => real([...languageUtils.getFallbackCodes(fallbackLng, lng), lng]),
      hierarchy: (locale) => languageUtils.toResolveHierarchy(locale),
      locales: supportedLngs ? real(supportedLngs) : undefined,
      optionsFor: options.optionsFor,
      load: loaderOf(instance, options.namespace),
    },
  );
}

function hasTexts(namespaces: object): boolean {
  for (const bundle of Object.values(namespaces)) for (const _ in bundle) return true;
  return false;
}
