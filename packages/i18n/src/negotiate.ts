const MAX_LENGTH = 1024;
const MAX_RANGES = 64;

/** What a reader asks for: a locale, an Accept-Language value, or a list such as `navigator.languages`. */
export type LocaleRequest = string | readonly string[] | null | undefined;

export function requestText(request: LocaleRequest): string {
  const text = Array.isArray(request) ? request.slice(0, MAX_RANGES).join(",") : request;
  if (typeof text !== "string") return "";
  return text.length <= MAX_LENGTH ? text : text.slice(0, Math.max(text.lastIndexOf(",", MAX_LENGTH), 0));
}

export const folded = (tag: string): string => tag.toLowerCase().replaceAll("_", "-");

/** A folded tag and its parents: `zh-hant-tw`, `zh-hant`, `zh`. */
export function lineage(tag: string): string[] {
  const parts = folded(tag).split("-");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
}

/** The language ranges of an Accept-Language value, most wanted first, without the malformed. Weight 0 refuses. */
function ranges(text: string): { tag: string; weight: number }[] {
  return text
    .split(",", MAX_RANGES)
    .map((item) => {
      const [range = "", ...parameters] = item.split(";").map((part) => part.trim());
      const weight = parameters.find((parameter) => /^q\s*=/i.test(parameter))?.split("=")[1];
      // POSIX adds an encoding or a modifier, as in de_DE.UTF-8.
      return { tag: folded(range.replace(/[.@].*/s, "")), weight: weight === undefined ? 1 : Number(weight) };
    })
    .filter(({ tag, weight }) => weight >= 0 && weight <= 1 && /^(\*|[a-z]{2,3}(-[a-z\d]{1,8}){0,8})$/.test(tag))
    .sort((a, b) => b.weight - a.weight);
}

/** A tag with its likely script and region filled in, and an old language code replaced. */
function likely(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replace(/^no\b/, "nb")).maximize();
  } catch {
    return undefined;
  }
}

/**
 * Chooses among `offered`: the locale asked for, or else the nearest one of that language, but none that is refused.
 * Where any would do, it is `standard`.
 */
export function negotiator(offered: readonly string[], standard: string): (text: string) => string | undefined {
  const byTag = new Map(offered.map((locale) => [folded(locale), locale]));
  const all = [...byTag].map(([tag, locale]) => ({ tag, locale, full: likely(tag) }));

  function nearest(range: string, candidates: typeof all): string | undefined {
    const parents = lineage(range);
    const wanted = likely(range);
    const kin = candidates.filter(({ full }) => wanted && full?.language === wanted.language);
    const readable = kin.filter(({ full }) => full?.script === wanted?.script);
    const parent = (among: typeof candidates) =>
      parents.map((tag) => among.find((candidate) => candidate.tag === tag)).find(Boolean);
    const inRegion = (region: string | undefined) => readable.find(({ full }) => full?.region === region);
    const found =
      parent(readable) ??
      inRegion(wanted?.region) ??
      inRegion(wanted && likely(wanted.language)?.region) ??
      readable[0] ??
      parent(candidates) ??
      candidates.find(({ tag }) => lineage(tag).includes(range));
    return found?.locale;
  }

  return (text) => {
    const asked = ranges(text);
    // The most exact range that covers a locale speaks for it.
    const weightOf = (locale: string) =>
      lineage(locale).flatMap((parent) => asked.find(({ tag }) => tag === parent)?.weight ?? [])[0];
    const candidates = all.filter(({ tag }) => weightOf(tag) !== 0);
    const unnamed = [standard, ...offered].find((locale) => weightOf(locale) === undefined);
    for (const { tag: range, weight } of asked) {
      if (weight === 0) break;
      const exact = candidates.find(({ tag }) => tag === range)?.locale;
      const found = range === "*" ? unnamed : (exact ?? nearest(range, candidates));
      if (found !== undefined) return found;
    }
    return weightOf(standard) === 0 ? unnamed : undefined;
  };
}
