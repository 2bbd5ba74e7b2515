import { type Path, type Reason, reason, type Translate } from "@bylaw/core";
import { attributeOf } from "@bylaw/core/internal";
import { interpolator, type Params, type Scope } from "./interpolate";
import { localized } from "./localize";
import type { Asked } from "./lookup";
import { lineage } from "./negotiate";
import { countOf } from "./plural";
import { hasStockWording, shippedEntry, unnamedAttribute } from "./shipped";
import type { Source } from "./source";
import type { TextOptions } from "./text-options";

const MAX_NESTING = 8;
const MAX_QUALIFIERS = 4;
const LABELS_KEPT = 1000;
const LONGEST_KEPT = 200;
const ABOUT_A_KIND = new Set(["inspector.should.be_kind_of", "inspector.should_not.be_kind_of"]);

/** A request for the text of a key, on behalf of a reason. */
export interface Ask {
  readonly key: string;
  readonly about: Reason;
  readonly params: Params;
  readonly options: TextOptions & Pick<Asked, "ns">;
  /** The texts that nest this one. */
  readonly within: readonly string[];
  /** Words a cause. */
  readonly sentence: Translate;
}

const snakeCase = (name: string) => name.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase();
const languageOf = (locale: string) => lineage(locale).at(-1);

/** A word that goes into a sentence, which is post-processed as a whole. */
function wordAsk(key: string): Ask {
  const about = reason(key, { count: 1 });
  return { key, about, params: about.params, options: { postProcess: [] }, within: [], sentence: String };
}

/** Finds and fills the texts for the readers of one locale. */
export class Wording {
  readonly #interpolate: (template: string, scope: Scope) => string;
  readonly #labels = new Map<string, string | undefined>();

  constructor(
    readonly source: Source,
    readonly locale: string,
    /** Where to look, in order: the locale, its parents, and the fallbacks with theirs. */
    readonly chain: readonly string[],
    /** Those of the chain in which the application's own texts count. */
    private readonly own: ReadonlySet<string>,
  ) {
    this.#interpolate = interpolator(source.syntax);
  }

  /** What the attribute at a path is called, if the application says. */
  label(path: Path): string | undefined {
    const names = path.filter((step) => typeof step === "string").slice(-MAX_QUALIFIERS);
    const id = JSON.stringify(names);
    if (this.#labels.has(id)) return this.#labels.get(id);
    const found = this.#findLabel(names);
    // Paths come from inputs, so neither their number nor their length is ours to choose.
    if (this.#labels.size >= LABELS_KEPT) this.#labels.clear();
    if (this.source.isFixed && id.length <= LONGEST_KEPT) this.#labels.set(id, found);
    return found;
  }

  #findLabel(names: readonly string[]): string | undefined {
    const keys = names.map((_, start) => `attributes.${names.slice(start).join(".")}`);
    const asks = Array.from(new Set(keys.flatMap((key) => [key, snakeCase(key)])), wordAsk);
    for (const locale of this.chain) {
      for (const ask of asks) {
        const found = this.#ownText(ask, locale);
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }

  translated(ask: Ask): string | undefined {
    for (const locale of this.chain) {
      const found = this.#ownText(ask, locale) ?? this.#shippedText(ask, locale);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  unknown(ask: Ask): string | undefined {
    return this.source.unknown(ask.key, this.#asked(ask, this.locale));
  }

  #ownText(ask: Ask, locale: string): string | undefined {
    return this.own.has(locale) ? this.source.text(locale, ask.key, this.#asked(ask, locale)) : undefined;
  }

  #shippedText(ask: Ask, locale: string): string | undefined {
    const template = shippedEntry(locale, ask.key, countOf(ask.params));
    if (template === undefined || (ask.within.length === 0 && !hasStockWording(ask.about))) return undefined;
    const scope = this.#scope(ask, locale);
    // The English is a reason's own `message`, word for word.
    if (locale === "en") return this.#interpolate(template, scope);
    const reader = languageOf(this.locale) === locale ? this.locale : locale;
    const lookUp = (name: string) => {
      const found = scope.lookUp(name);
      const isBound = ask.key.startsWith("inspector.") && name === "limit";
      return found && { value: localized(found.value, isBound, reader, ask.options.formatParams?.[name]) };
    };
    return this.#interpolate(template, { ...scope, lookUp });
  }

  #asked(ask: Ask, locale: string): Asked {
    const read = (name: string) => this.#lookUp(name, ask, locale)?.value;
    return {
      ...ask.options,
      lng: this.locale,
      count: countOf(ask.params),
      fill: (template) => this.#interpolate(template, this.#scope(ask, locale)),
      values: () => Object.fromEntries([...Object.keys(ask.params), "attribute", "causes"].map((n) => [n, read(n)])),
    };
  }

  #scope(ask: Ask, locale: string): Scope {
    return {
      locale: this.locale,
      formatParams: ask.options.formatParams,
      lookUp: (name) => this.#lookUp(name, ask, locale),
      nested: (key, more) => this.#nested(ask, key, more),
    };
  }

  /** The names in `more` are the translator's own, so they may be options as well as parameters. */
  #nested(outer: Ask, inner: string, more: Params): string | undefined {
    const { context, ordinal, ns } = { ...outer.options, ...more } as Ask["options"];
    const idOf = (key: string, given: TextOptions) => JSON.stringify([key, given.context, given.ordinal]);
    const options = { context, ordinal, ns, formatParams: outer.options.formatParams, postProcess: [] };
    const within = [...outer.within, idOf(outer.key, outer.options)];
    const find = (key: string) => {
      if (within.length > MAX_NESTING || within.includes(idOf(key, options))) return undefined;
      const ask = { ...outer, key, params: { ...outer.params, ...more }, options, within };
      const { lng } = more;
      const inLanguage = typeof lng === "string" ? this.source.text(lng, key, this.#asked(ask, lng)) : undefined;
      return inLanguage ?? this.translated(ask);
    };
    const otherwise = typeof more.defaultValue === "string" ? more.defaultValue : undefined;
    // A file of a namespace names its own texts without it.
    return find(inner) ?? find(this.source.namespaceOf(outer.key) + inner) ?? otherwise;
  }

  #lookUp(name: string, { about, params, sentence }: Ask, locale: string): { value: unknown } | undefined {
    const named =
      name === "attribute" ? this.#attribute(about) : name === "kind" ? this.#kind(about, locale) : undefined;
    if (named !== undefined) return { value: named };
    if (Object.hasOwn(params, name)) return { value: params[name] };
    if (name === "causes") return { value: about.causes.map((cause) => sentence(cause)).join("; ") };
    const { variables } = this.source.syntax;
    return Object.hasOwn(variables, name) ? { value: variables[name] } : undefined;
  }

  #attribute(about: Reason): string | undefined {
    const name = attributeOf(about);
    if (name !== undefined) {
      return this.label(Object.hasOwn(about.params, "attribute") ? name.split(".") : about.path) ?? name;
    }
    // In an application's own text it is then a missing parameter like any other, as in Rails.
    return shippedEntry("en", about.key) === undefined ? undefined : unnamedAttribute(this.chain);
  }

  /** The word is in the language of the sentence around it, which may be a fallback's. */
  #kind({ key, params }: Reason, sentenceLocale: string): string | undefined {
    if (!ABOUT_A_KIND.has(key) || typeof params.kind !== "string") return undefined;
    const ask = wordAsk(`inspector.kinds.${params.kind}`);
    for (const locale of this.chain.filter((each) => languageOf(each) === languageOf(sentenceLocale))) {
      const found = this.#ownText(ask, locale) ?? shippedEntry(locale, ask.key);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
