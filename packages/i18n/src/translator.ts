import { type Path, type Reason, reason } from "@bylaw/core";
import { amend, isPlainObject } from "@bylaw/core/internal";
import type { Params } from "./interpolate";
import { unnamedAttribute } from "./shipped";
import type { OptionsFor, TextOptions } from "./text-options";
import type { Wording } from "./wording";

/** Words things in one language. It is a `Translate`, so `verdict.messages` takes it. */
export interface Translator {
  /** An application's own text by key. A key that nothing translates comes back as it is. */
  (key: string, params?: Readonly<Record<string, unknown>>, options?: TextOptions): string;
  (reason: Reason): string;
  /** The locale that was chosen, for `Content-Language` and `<html lang>`. */
  readonly locale: string;
  readonly dir: "ltr" | "rtl";
  /** What an attribute is called, by name or path: the text of `%{attribute}`. */
  attribute(path: string | Path): string;
}

export function translator(wording: Wording, optionsFor?: OptionsFor): Translator {
  /** The reason's own sentence, with what can be translated in it: its attribute's name and its causes. */
  function ownMessage(about: Reason): string {
    const name = wording.label(about.path);
    if (name === undefined && about.causes.length === 0) return about.message;
    const last = about.path.findLastIndex((step) => typeof step === "string");
    const path = name === undefined ? about.path : about.path.with(last, name);
    const causes = about.causes.map((cause) =>
      reason(cause.key, cause.params, { path: cause.path, causes: cause.causes, message: () => sentence(cause) }),
    );
    return amend(about, { path, causes }).message;
  }

  function askFor(about: Reason, given?: TextOptions) {
    const { context, ordinal, formatParams, postProcess } = { ...optionsFor?.(about), ...given };
    const options = { context, ordinal, formatParams, postProcess };
    return { key: about.key, about, params: about.params, options, within: [], sentence };
  }

  function sentence(about: Reason): string {
    try {
      const ask = askFor(about);
      const found = wording.translated(ask);
      if (found !== undefined) return found;
      // The instance hears of the missing key, but a reason has a better sentence than it could give.
      wording.unknown(ask);
      return ownMessage(about);
    } catch {
      // This runs in error handlers, where a second error would hide the first.
      return String(about?.key);
    }
  }

  function translate(what: Reason | string, params?: Params, options?: TextOptions): string {
    if (typeof what !== "string") return sentence(what);
    try {
      const about = reason(what, typeof params === "object" ? params : undefined);
      const ask = askFor(about, isPlainObject(options) ? options : undefined);
      return wording.translated(ask) ?? wording.unknown(ask) ?? what;
    } catch {
      return what;
    }
  }

  function attribute(path: string | Path): string {
    const steps = typeof path === "string" ? path.split(".") : path;
    return (
      wording.label(steps) ?? steps.findLast((step) => typeof step === "string") ?? unnamedAttribute(wording.chain)
    );
  }

  const locale = wording.locale.replaceAll("_", "-");
  return Object.freeze(Object.assign(translate, { locale, dir: wording.source.direction(locale), attribute }));
}
