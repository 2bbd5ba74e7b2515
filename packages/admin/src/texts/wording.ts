export type Params = Readonly<Record<string, string | number>>;

/** A text with `{name}` for each parameter. Before a `|` stands the singular, which `count` chooses. */
export function formOf(text: string, language: string, count: unknown): string {
  const [one = "", other = one] = text.split("|");
  return typeof count === "number" && new Intl.PluralRules(language).select(count) === "one" ? one : other;
}

export function worded(text: string, language: string, params: Params = {}): string {
  return formOf(text, language, params.count).replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = params[name] ?? "";
    return typeof value === "number" ? value.toLocaleString(language) : value;
  });
}

/** A text in English, French, German and Spanish. */
export type Texts = Readonly<Record<string, readonly [en: string, fr: string, de: string, es: string]>>;
