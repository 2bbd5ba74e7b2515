// Keyed by locales that an application has, never by what a request asks for, so it stays small.
const rules = new Map<string, Intl.PluralRules>();

/** A locale as `Intl` takes it. Without the second choice, one that it does not know would be taken for the host's. */
export function intlLocale(locale: string): string[] {
  try {
    return Intl.getCanonicalLocales([locale.replaceAll("_", "-"), "en"]);
  } catch {
    const parent = locale.replace(/[-_][^-_]*$/, "");
    return intlLocale(parent === locale ? "en" : parent);
  }
}

export function pluralCategory(locale: string, count: number): Intl.LDMLPluralRule {
  let rule = rules.get(locale);
  if (rule === undefined) {
    rule = new Intl.PluralRules(intlLocale(locale));
    rules.set(locale, rule);
  }
  return rule.select(count);
}

/** A number in another form. A bigint comes back from JSON, and a SQL count from a driver, as text. */
export const isDecimal = (value: unknown): boolean =>
  typeof value === "bigint" || (typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value));

/** The `count` parameter as a number. */
export function countOf({ count }: Readonly<Record<string, unknown>>): number | undefined {
  return typeof count === "number" || isDecimal(count) ? Number(count) : undefined;
}

/** The keys below a Rails entry that suit a count, best first. `0` and `1` serve exactly those counts. */
export function railsForms(locale: string, count: number): string[] {
  const category = pluralCategory(locale, count);
  if (count === 0) return ["zero", "0", category];
  return count === 1 ? ["1", category] : [category];
}
