import type { i18n as I18next } from "i18next";
import { type Syntax, syntaxOf } from "./interpolate";
import { type Asked, Lookup, type Spelling } from "./lookup";
import { pluralCategory, railsForms } from "./plural";
import { isTree, textsOf } from "./resources";

/** An application's translations, in an i18next instance. */
export interface Source {
  /** The locales that have translations now. An instance may load more later. */
  locales(): readonly string[];
  /** The sentence for a key in exactly this locale. */
  text(locale: string, key: string, asked: Asked): string | undefined;
  /** Lets the instance deal with a key that nothing translates, and gives what it says then, unless that is the key. */
  unknown(key: string, asked: Asked): string | undefined;
  /** A locale's keys. The plural forms of an entry count as one key. */
  keys(locale: string): string[];
  /** The start of a key that may be its namespace, as `mail:` or `mail.`. It is empty if there is none. */
  namespaceOf(key: string): string;
  direction(locale: string): "ltr" | "rtl";
  readonly syntax: Syntax;
  /** Whether the texts never change, so that answers may be kept. */
  readonly isFixed?: boolean;
}

const PLURAL_ENDING = /([._](zero|one|two|few|many|other)|\.[01])$/;

/** A key, and the other names that locale files have for the states of an assertion. */
function synonymsOf(key: string): string[] {
  const [, stem, state] = /^(assertion\..+\.)(truthy|falsey)$/.exec(key) ?? [];
  if (stem === undefined) return [key];
  return [key, ...(state === "truthy" ? ["right"] : ["falsy", "wrong"]).map((name) => stem + name)];
}

export function sourceOf(instance: I18next, namespace?: string): Source {
  const { defaultNS, fallbackNS, nsSeparator, pluralSeparator = "_" } = instance.options;
  const separator = nsSeparator || ":";
  const lookup = new Lookup(instance, namespace);

  /** A key as it stands, then with its start as a namespace, then as `loadLocales` stores a namespace's file. */
  function spellingsOf(key: string): Spelling[] {
    const at = key.indexOf(separator);
    const [space, rest] = [key.slice(0, at), key.slice(at + separator.length)];
    const literal = { key, isLiteral: true };
    if (at === -1 || rest === "" || !/^[\w/-]+$/.test(space)) return [literal];
    return [literal, { key, isLiteral: false }, { key: `${space.replaceAll("/", ".")}.${rest}`, isLiteral: true }];
  }

  function text(locale: string, key: string, asked: Asked): string | undefined {
    if (!Object.hasOwn(instance.store.data, locale)) return undefined;
    const { count } = asked;
    const has = (name: string) =>
      spellingsOf(name).some((spelling) => lookup.has(locale, spelling, { ...asked, count: undefined }));
    // Around i18next's own lookup stand the plural forms that it does not read: those of Rails, and its old `_plural`.
    const forms = count === undefined || asked.ordinal ? [] : railsForms(locale, count);
    const category = count === undefined ? "one" : pluralCategory(locale, count);
    const suffixed = (form: string) => key + pluralSeparator + form;
    const isOld = category !== "one" && has(suffixed("plural")) && !has(suffixed(category));
    const names = [
      ...forms.map((form) => `${key}.${form}`),
      ...(isOld ? [suffixed("plural")] : []),
      key,
      // In Polish, say, no whole number is "other", so files leave that form out.
      ...["other", "many"].flatMap((form) => [`${key}.${form}`, suffixed(form)]),
    ];
    for (const name of names) {
      for (const spelling of spellingsOf(name)) {
        if (!lookup[name === key ? "exists" : "has"](locale, spelling, asked)) continue;
        const found = lookup.text(locale, spelling, asked);
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }

  return {
    locales: () => Object.keys(instance.store.data),
    text: (locale, key, asked) =>
      synonymsOf(key).reduce<string | undefined>((found, name) => found ?? text(locale, name, asked), undefined),
    unknown(key, asked) {
      const said = lookup.text(undefined, { key, isLiteral: false }, asked);
      const isSentence = /\s/.test(key) || key.includes(this.syntax.prefix);
      const { parseMissingKeyHandler, appendNamespaceToMissingKey } = instance.options;
      return parseMissingKeyHandler || appendNamespaceToMissingKey || isSentence ? said : undefined;
    },
    keys(locale) {
      const namespaces = [namespace ?? (defaultNS || "translation"), fallbackNS || []].flat();
      const bundles = namespaces.map((space): unknown => instance.getResourceBundle(locale, space)).filter(isTree);
      const keys = new Set(bundles.flatMap((bundle) => Array.from(textsOf(bundle), ([key]) => key)));
      return Array.from(keys, (key) => {
        const stem = key.replace(PLURAL_ENDING, "");
        return [".other", "_other", ".many", "_many"].some((ending) => keys.has(stem + ending)) ? stem : key;
      });
    },
    namespaceOf(key) {
      const at = key.indexOf(separator);
      return key.slice(0, at === -1 ? key.indexOf(".") + 1 : at + separator.length);
    },
    direction: (locale) => instance.dir(locale),
    syntax: syntaxOf(instance),
  };
}
