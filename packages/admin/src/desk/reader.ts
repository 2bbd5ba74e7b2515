import type { Reason, Translate } from "@bylaw/core";
import { createI18n } from "@bylaw/i18n";
import type { AdminOptions } from "../options";
import { LANGUAGES, type Language, type TextKey, textsIn } from "../texts";
import { type Params, worded } from "../texts/wording";

/** The language of a request: `say` words the console's own texts, and `t` reasons. */
export interface Reader {
  readonly language: Language;
  readonly say: (key: TextKey, params?: Params) => string;
  readonly t: Translate;
}

const shipped = createI18n({ locales: LANGUAGES });

export async function readerOf(
  { locale, i18n }: Pick<AdminOptions, "locale" | "i18n">,
  request: Request,
  context: unknown,
): Promise<Reader> {
  const { headers } = request;
  const wishes = [headers.get("x-bylaw-language"), locale?.(request, context), headers.get("accept-language")];
  const own = shipped.for(wishes.filter(Boolean).join());
  const language = own.locale as Language;
  const theirs = await i18n?.load(language);
  return {
    language,
    say: (key, params) => worded(textsIn(language)[key], language, params),
    // An application that does not offer the language would answer in its fallback, also for Bylaw's own reasons.
    t: theirs?.locale.split("-")[0] === language ? theirs : own,
  };
}

/** For a tenant. A fault's suggestion, or its list of what is declared, could name what the tenant may not know of. */
export function discreet(reader: Reader): Reader {
  const word = (reason: Reason) =>
    reason.key.startsWith("holders.document.") &&
    reason.causes.length > 0 &&
    reason.key !== "holders.document.unknown_key"
      ? reader.say("editor.unknown_name", { name: String(reason.params.name) })
      : reader.t(reason);
  return { ...reader, t: word };
}
