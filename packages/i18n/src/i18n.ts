import type { Loader } from "./backend";
import { folded, type LocaleRequest, lineage, negotiator, requestText } from "./negotiate";
import { SHIPPED_LANGUAGES, shippedEntry, shippedKeys } from "./shipped";
import type { Source } from "./source";
import type { OptionsFor } from "./text-options";
import { type Translator, translator } from "./translator";
import { Wording } from "./wording";

const REMEMBERED_REQUESTS = 500;

export interface MissingTranslation {
  readonly locale: string;
  readonly key: string;
}

interface MissingOptions {
  /** The keys to look for. By default, every key that any of the application's locales has. */
  readonly keys?: Iterable<string> | undefined;
  /** The locales to look in. By default, the application's own. */
  readonly locales?: Iterable<string> | undefined;
  /** Also look for every key that the Bylaw packages emit. */
  readonly builtIn?: boolean | undefined;
}

/** An application's languages. It has no current locale: ask it for a translator for each reader. */
export interface I18n {
  /** The translator for a locale, an Accept-Language value or a list of locales. It never throws. */
  for(request?: LocaleRequest): Translator;
  /** As `for`, once a lazy backend has loaded the reader's language. It never rejects. */
  load(request?: LocaleRequest): Promise<Translator>;
  /** The locales that `for` chooses among. */
  readonly locales: readonly string[];
  /** The keys that neither a locale nor its parents translate. The fallback does not count. */
  missing(options?: MissingOptions): MissingTranslation[];
}

export interface Settings {
  /** Where to look after a locale and its parents. With no locale, it starts with the default one. */
  fallbacks(locale?: string): readonly string[];
  /** When set, only these are offered to readers. */
  readonly locales: readonly string[] | undefined;
  /** The locales whose texts serve a reader, in order. By default its parents, and the fallbacks with theirs. */
  hierarchy?(locale: string): readonly string[];
  readonly optionsFor: OptionsFor | undefined;
  readonly load?: Loader | undefined;
}

/** What follows from one set of loaded locales. */
function offer(source: Source, settings: Settings, loaded: readonly string[]) {
  const spelling = new Map(loaded.map((locale) => [folded(locale), locale]));
  const family = (locale: string) => lineage(locale).map((tag) => spelling.get(tag) ?? tag);
  const [standard = "en"] = settings.fallbacks();
  const own = [...new Set([...loaded, standard])];
  // An application with only fr-FR must serve that to a reader of French, and not the shipped messages alone.
  const shipped = SHIPPED_LANGUAGES.filter((language) => !own.some((locale) => lineage(locale).includes(language)));
  const locales = Object.freeze([...(settings.locales ?? [...own, ...shipped])]);
  const choose = negotiator(locales, standard);
  const byLocale = new Map<string, Translator>();
  const byRequest = new Map<string, Translator>();

  function wordingFor(locale: string): Wording {
    const spelt = (tag: string) => (loaded.includes(tag) ? tag : (spelling.get(folded(tag)) ?? tag));
    const listed = settings.hierarchy?.(locale).map(spelt);
    const chain = [...new Set([locale, ...(listed ?? settings.fallbacks(locale))].flatMap(family))];
    return new Wording(source, locale, chain, new Set(listed ?? chain));
  }

  function translatorFor(text: string): Translator {
    const remembered = byRequest.get(text);
    if (remembered) return remembered;
    const locale = choose(text) ?? standard;
    const found = byLocale.get(locale) ?? translator(wordingFor(locale), settings.optionsFor);
    byLocale.set(locale, found);
    if (byRequest.size >= REMEMBERED_REQUESTS) byRequest.clear();
    byRequest.set(text, found);
    return found;
  }

  return { loaded, locales, family, translatorFor };
}

export function i18nOver(source: Source, settings: Settings): I18n {
  let latest = offer(source, settings, source.locales());

  function current() {
    const loaded = source.locales();
    const known = latest.loaded;
    const same = loaded === known || (loaded.length === known.length && loaded.every((tag, i) => tag === known[i]));
    if (!same) latest = offer(source, settings, loaded);
    return latest;
  }

  function missing({ keys, locales, builtIn }: MissingOptions = {}): MissingTranslation[] {
    const { loaded, family } = current();
    const wanted = new Set([...(keys ?? loaded.flatMap(source.keys)), ...(builtIn ? shippedKeys() : [])]);
    const sorted = [...wanted].sort();
    return [...(locales ?? settings.locales ?? loaded)].flatMap((locale) => {
      const places = family(locale);
      const asked = { lng: locale, fill: String, values: () => ({}), postProcess: [] };
      const has = (key: string) => places.some((place) => source.text(place, key, asked) ?? shippedEntry(place, key));
      return sorted.filter((key) => !has(key)).map((key) => ({ locale, key }));
    });
  }

  return {
    for(request) {
      const text = requestText(request);
      const found = current().translatorFor(text);
      // The next reader of this language is served in it.
      void settings.load?.(found.locale, text);
      return found;
    },
    async load(request) {
      const text = requestText(request);
      await settings.load?.(current().translatorFor(text).locale, text);
      return current().translatorFor(text);
    },
    get locales() {
      return current().locales;
    },
    missing,
  };
}
