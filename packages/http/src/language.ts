import { DefinitionError, type Translate } from "@bylaw/core";
import { isThenable } from "@bylaw/core/internal";
import { english } from "./problem";
import type { Awaitable, Languages } from "./types";

/** How one reader is spoken to. */
export interface Reader<T> {
  readonly t: T;
  readonly locale: string | undefined;
}

type Choice = string | null | undefined;

const localeOf = (t: Translate) => (t as { locale?: string }).locale;

/** Waits for a language that is loaded on demand. */
export const translatorFor = <T extends Translate>(i18n: Languages<T>, wanted: string | undefined): Awaitable<T> =>
  i18n.load?.(wanted) ?? i18n.for(wanted);

/** `choose` is the option `locale`. It also runs for requests that failed early, when its session may be missing. */
export function readerOf<T extends Translate>(
  i18n: Languages<T> | undefined,
  accepted: string | undefined,
  choose: () => Awaitable<Choice>,
  report: (error: unknown) => void,
) {
  const wanted = (choice: Choice) => [choice, accepted].filter(Boolean).join(",");
  const reader = (t: T | undefined, choice: Choice): Reader<T> =>
    t ? { t, locale: localeOf(t) } : { t: english as T, locale: /^[a-z]{2,3}(-[a-z\d]+)*/i.exec(choice ?? "")?.[0] };

  function valid(choice: unknown): Choice {
    if (typeof choice === "string" || !choice) return (choice as string) || undefined;
    return void report(new DefinitionError('The option "locale" must give text, such as "de", or null.'));
  }

  function chosen(): Awaitable<Choice> {
    try {
      const choice = choose();
      return isThenable(choice) ? Promise.resolve(choice).then(valid, (error) => void report(error)) : valid(choice);
    } catch (error) {
      return void report(error);
    }
  }

  return {
    async loaded(): Promise<Reader<T>> {
      const choice = await chosen();
      return reader(i18n && (await translatorFor(i18n, wanted(choice))), choice);
    },
    /** For an error handler, which cannot wait. */
    atOnce(): Reader<T> {
      const choice = chosen();
      return reader(i18n?.for(wanted(typeof choice === "string" ? choice : undefined)), undefined);
    },
  };
}
