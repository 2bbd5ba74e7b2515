// The page's texts stand here and not in @bylaw/i18n, whose catalog every application that validates a form would load.
import { check } from "./check";
import { common } from "./common";
import { conditions } from "./conditions";
import { editor } from "./editor";
import { history } from "./history";
import { meaning } from "./meaning";
import { people } from "./people";
import { review } from "./review";
import { roles } from "./roles";

export const LANGUAGES = ["en", "fr", "de", "es"] as const;
export type Language = (typeof LANGUAGES)[number];

const all = { ...common, ...roles, ...people, ...editor, ...conditions, ...review, ...meaning, ...history, ...check };
export type TextKey = keyof typeof all;

const tables = LANGUAGES.map((_, i) => Object.fromEntries(Object.entries(all).map(([key, texts]) => [key, texts[i]])));

export const textsIn = (language: Language) => tables[LANGUAGES.indexOf(language)] as Readonly<Record<TextKey, string>>;
