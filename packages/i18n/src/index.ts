export { createI18n, fromI18next, type I18nOptions } from "./create";
export type { I18n, MissingTranslation } from "./i18n";
export type { LocaleRequest } from "./negotiate";
export type { LocaleResources } from "./resources";
export type { TextOptions } from "./text-options";
export type { Translator } from "./translator";
