// What the server tells the page once, and the words that depend on it.
import type { ComponentChildren } from "preact";
import type { TextKey } from "../src/texts";
import { formOf, type Params, worded } from "../src/texts/wording";
import type { Count, Names, Row, SubjectWords } from "../src/wire";
import { type Output, Refused } from "./api";

/** Filled before anything is drawn. */
export const app = {} as Output<"start">;

export const say = (key: TextKey, params?: Params): string => worded(app.texts[key], app.language, params);

export const hasText = (key: string): key is TextKey => Object.hasOwn(app.texts, key);

/** A text with elements for its parameters. */
export const sayWith = (key: TextKey, params: Record<string, ComponentChildren>): ComponentChildren[] =>
  formOf(app.texts[key], app.language, params.count)
    .split(/\{(\w+)\}/)
    .map((part, i) => (i % 2 ? params[part] : part));

export const messageOf = (error: unknown): string => (error instanceof Refused ? error.message : say("error.offline"));

export const timeOf = (iso: string): string =>
  new Date(iso).toLocaleString(navigator.languages.find((tag) => tag.startsWith(app.language)) ?? app.language, {
    dateStyle: "medium",
    timeStyle: "short",
  });

export const nameIn = (names: Names, id: string): string => names.find(([one]) => one === id)?.[1] ?? id;

export const rowsText = ({ rows, more }: Count): string =>
  say(more ? "count.more_rows" : "count.rows", { count: rows });

export const rowText = ({ key, title }: Row): string =>
  [key === null ? "" : `#${key}`, title].filter(Boolean).join(" ");

export const subjectNamed = (name: unknown): SubjectWords | undefined =>
  app.vocabulary.subjects.find((subject) => subject.name === name);

export const contextText = (context: string | null | undefined): string =>
  context === "*" ? say("context.every") : (context ?? say("context.permissions"));
