import type { i18n as I18next } from "i18next";
import { isLocaleTag, tidyLocale } from "./resources";

const RETRY_AFTER = 60_000;
const MAX_TRIED = 1000;
const RANGES_TRIED = 3;

/** Loads what a reader needs: `chosen` is the best of the offered locales, and `request` what they asked for. */
export type Loader = (chosen: string, request: string) => Promise<unknown>;

/** Nothing, for an instance that has all its translations already. */
export function loaderOf({ options, services, modules }: I18next, namespace?: string): Loader | undefined {
  if (!modules.backend || (options.resources && !options.partialBundledLanguages)) return undefined;
  const loads = new Map<string, { done: Promise<void>; failedAt?: number }>();

  function load(locale: string): Promise<void> {
    const namespaces = [...new Set([options.ns ?? [], namespace ?? []].flat())];
    const id = JSON.stringify([locale, namespaces]);
    const known = loads.get(id);
    if (known && !(Date.now() - (known.failedAt ?? Number.NaN) > RETRY_AFTER)) return known.done;
    const codes = services.languageUtils.toResolveHierarchy(locale);
    const done = new Promise<void>((resolve) =>
      services.backendConnector[known ? "reload" : "load"](codes, namespaces, (error: unknown) => {
        if (error) loads.set(id, { done: Promise.resolve(), failedAt: Date.now() });
        resolve();
      }),
    ).catch(() => {});
    // A backend that answers at once has set the entry by now.
    if (loads.get(id) === known) loads.set(id, { done: known?.done ?? done });
    return known?.done ?? done;
  }

  return (chosen, request) => {
    // Without a list of languages, the only way to learn whether there is one is to ask the backend.
    const isOpen = !options.supportedLngs && loads.size < MAX_TRIED;
    const asked = isOpen ? request.split(",", RANGES_TRIED).map((range) => range.replace(/;.*/s, "").trim()) : [];
    return Promise.all([chosen, ...asked.filter(isLocaleTag).map(tidyLocale)].map(load));
  };
}
