import { DefinitionError } from "@bylaw/core";
import { escaped } from "../interpolate";
import { isLocaleTag, tidyLocale } from "../resources";

export interface FileName {
  readonly folders: readonly string[];
  readonly stem: string;
  readonly isYaml: boolean;
}

let languageNames: Intl.DisplayNames | undefined;

/** Stricter than the form of a tag, since `app` and `nav` have that form too. */
export function isKnownLocale(name: string): boolean {
  if (!isLocaleTag(name)) return false;
  const [language = ""] = name.toLowerCase().split(/[-_]/);
  languageNames ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const isCurrentCode = language.length === 2 || Intl.getCanonicalLocales(language)[0] === language;
  return isCurrentCode && languageNames.of(language) !== undefined;
}

/** A name that is no well-known tag, as a locale: `ptBR` and `zhtw` lack their hyphen, and `art-nvi` is made up. */
export function oddLocale(name: string): string | undefined {
  const [, language, region] = /^([a-z]{2})([a-z]{2}|[a-z]{4}|\d{3})$/i.exec(name) ?? [];
  const joined = tidyLocale(`${language}-${region}`);
  // Many words split so too, as `data` does. Only a locale that Intl has data for counts.
  if (language && new Intl.NumberFormat(joined).resolvedOptions().locale === joined) return joined;
  const tag = name.replace(/^([a-z]{2,3})([A-Z][A-Za-z]{1,3})$/, "$1-$2").replace("@", "-");
  return isLocaleTag(tag) ? tidyLocale(tag) : undefined;
}

/** Where a file's texts belong. */
export interface Home {
  readonly locale: string;
  readonly namespace: readonly string[];
}

function homeAt(name: string, locale: string, { folders, stem }: FileName): Home {
  const isBare = !folders.includes(name) || stem === name || stem.endsWith(`.${name}`) || stem === "translation";
  return { locale, namespace: isBare ? [] : [...folders.slice(folders.indexOf(name) + 1), stem] };
}

const lastOf = (stem: string) => stem.slice(stem.lastIndexOf(".") + 1);

/** What a path says: `fr.json`, `mail.fr.json` and `fr/translation.json` are French; `fr/mail.json` is a namespace. */
export function fromPath(file: FileName): Home | undefined {
  const known = [...file.folders, lastOf(file.stem)].filter(isKnownLocale);
  // Many three-letter words are language codes as well: in new/fr.json, fr is the one that was meant.
  const name = known.find((one) => /^[a-z]{2}([-_]|$)/i.test(one)) ?? known[0];
  return name === undefined ? undefined : homeAt(name, tidyLocale(name), file);
}

/** For a file that names no well-known locale, in its path or at its top. */
export function fromOddPath(file: FileName): Home | undefined {
  // `nav-fr` and `fr.nav` are French in a layout that must be given, and no language called "nav".
  const parts = file.stem.split(/[-_.]/);
  if (parts.length > 1 && parts.some((part) => /^[a-z]{2}$/.test(part) && isKnownLocale(part))) return undefined;
  const homes = [...file.folders.slice(1), lastOf(file.stem)].flatMap((name) => {
    const locale = oddLocale(name);
    return locale === undefined ? [] : [homeAt(name, locale, file)];
  });
  return homes.find(({ locale }) => locale.includes("-")) ?? homes[0];
}

const LANGUAGE = String.raw`(?<lng>[a-z]{2,3}(?:[-_@][a-z\d]{2,8}){0,3}|[a-z\d]{4,6})`;

/** Reads paths by a pattern such as i18next's `loadPath`. It gives nothing for a path of another form. */
export function homesBy(layout: string, defaultNamespace: string): (path: string) => Home | undefined {
  if (typeof layout !== "string" || !layout.includes("{{lng}}")) {
    throw new DefinitionError('loadLocales: layout must hold {{lng}}, as in "{{ns}}/{{lng}}.json".');
  }
  const parts = layout.replace(/^\.?\/|\.(json|ya?ml)$/gi, "").split(/\{\{(lng|ns)\}\}/);
  // In `my-app-pt-BR`, where the namespace ends is found by trying both ways.
  const patterns = ["(?<ns>.+?)", "(?<ns>.+)"].map((ns) => {
    const source = parts.map((part, index) => {
      if (index % 2 === 0) return escaped(part);
      return parts.indexOf(part) < index ? `\\k<${part}>` : part === "ns" ? ns : LANGUAGE;
    });
    return new RegExp(String.raw`^${source.join("")}\.\w+$`, "i");
  });
  return (path) => {
    const readings = patterns.map((pattern) => pattern.exec(path)?.groups ?? {});
    const { lng = "", ns = defaultNamespace } =
      readings.find((one) => isKnownLocale(one.lng ?? "")) ?? readings[0] ?? {};
    const locale = oddLocale(lng);
    return locale === undefined ? undefined : { locale, namespace: ns === defaultNamespace ? [] : ns.split("/") };
  };
}
