import { paramText } from "@bylaw/core/internal";
import type { i18n as I18next, PostProcessorModule, TFunctionDetailedResult } from "i18next";
import type { Params } from "./interpolate";
import type { TextOptions } from "./text-options";

/** One request for a text. */
export interface Asked extends TextOptions {
  /** The reader's locale, which formats follow even in a fallback's text. */
  readonly lng: string;
  readonly count?: number | undefined;
  /** Set by a text that nests another. */
  readonly ns?: string | undefined;
  /** Puts the parameters into a template. */
  fill(template: string): string;
  /** All the parameters, for a message format such as ICU, which does its own filling. */
  values(): Params;
}

/** A key, and whether a namespace may stand before it. */
export interface Spelling {
  readonly key: string;
  readonly isLiteral: boolean;
}

// `t` takes options and parameters in one object, and hands the parameters on as options to nested keys and formatters.
// So it gets none: this runs as the first post-processor, and fills the template that `t` found.
const filler: PostProcessorModule = {
  type: "postProcessor",
  name: "bylaw",
  process(found, _, options) {
    // A later post-processor may translate another key with these options, and expects text.
    options.returnDetails = false;
    return (options.bylawFill as (found: unknown) => string)(found);
  },
};

const OPTION_NAME =
  /^(lngs?|ns|context|ordinal|replace|nest|interpolation|sprintf|joinArrays|formatParams|fallbackLng|(defaultValue|return|skip|key|nsSep|missing|append|applyPost|postProcess|ignoreJSON)\w*)$/;

/** A message format reads `replace` or the options themselves. Only `replace` can hold a name that is an option's. */
const forFormat = (values: Params) => ({
  ...Object.fromEntries(Object.entries(values).filter(([name]) => !OPTION_NAME.test(name))),
  replace: values,
});

/** Asks an instance's own `t` for texts. */
export class Lookup {
  constructor(
    private readonly instance: I18next,
    private readonly namespace: string | undefined,
  ) {
    instance.use(filler);
  }

  #where(locale: string | undefined, { isLiteral }: Spelling, asked: Asked) {
    const { lng, count, context, ordinal, ns = this.namespace } = asked;
    return { lng, lngs: locale && [locale], ns, count, context, ordinal, ...(isLiteral && { nsSeparator: false }) };
  }

  exists(locale: string, spelling: Spelling, asked: Asked): boolean {
    return this.instance.exists(spelling.key, this.#where(locale, spelling, asked) as never);
  }

  /** Whether exactly this key is stored, which for a literal one is much quicker to learn than `exists`. */
  has(locale: string, spelling: Spelling, asked: Asked): boolean {
    if (!spelling.isLiteral) return this.exists(locale, spelling, asked);
    const { defaultNS, fallbackNS } = this.instance.options;
    const holds = (spaces: unknown): boolean =>
      Array.isArray(spaces)
        ? spaces.some(holds)
        : typeof spaces === "string" && this.instance.getResource(locale, spaces, spelling.key) !== undefined;
    return holds(asked.ns ?? this.namespace ?? defaultNS) || holds(fallbackNS);
  }

  /** What `t` gives in one locale, or with none as it does by itself. A group of keys or an empty text is nothing. */
  text(locale: string | undefined, spelling: Spelling, asked: Asked): string | undefined {
    const { options, modules } = this.instance;
    let isText = false;
    const bylawFill = (given: unknown) => {
      // ICU gives a list of parts when a value is an object.
      const found = Array.isArray(given) ? given.map((part) => paramText(part)).join("") : given;
      // With `saveMissing`, i18next stores a missing key as its own text.
      const isStandIn = locale !== undefined && options.saveMissing && found === spelling.key;
      isText = typeof found !== "object" && found !== "" && !isStandIn;
      if (!isText) return "";
      return modules.i18nFormat ? String(found) : asked.fill(String(found));
    };
    const details: unknown = this.instance.t(spelling.key, {
      ...(modules.i18nFormat && forFormat(asked.values())),
      ...this.#where(locale, spelling, asked),
      skipInterpolation: true,
      returnDetails: true,
      postProcess: [filler.name, asked.postProcess ?? (options.postProcess || [])].flat(),
      bylawFill,
    } as never);
    const { res, usedNS, exactUsedKey } = details as TFunctionDetailedResult;
    // `exists` is true of a null or an empty text, for which `t` may give the key.
    const stored: unknown = locale && this.instance.getResource(locale, usedNS, exactUsedKey);
    return isText && typeof res === "string" && stored !== null && stored !== "" ? res : undefined;
  }
}
