import { describe, expect, test } from "vitest";
import { SHIPPED_LANGUAGES } from "../shipped";
import { messagesIn } from "./index";

const modules = import.meta.glob("../../../*/src/messages.ts", { eager: true });
const emitted = Object.entries(modules).map(([path, { messages }]) => [path.split("/").at(-3), messages]);
const entries = (language) => messagesIn(language).flatMap((table) => Object.entries(table));

const forms = (template) => (typeof template === "string" ? [template] : Object.values(template));
const placeholders = (text) => [...new Set(text.match(/%\{[^}]*\}/g))].sort();
// A singular may spell its number out, in one language and not in another.
const withoutCount = (text) => placeholders(text).filter((name) => name !== "%{count}");

test("the packages' messages are found", () => {
  expect(emitted.map(([name]) => name)).toEqual(expect.arrayContaining(["core", "policy"]));
});

describe.each(emitted)("the messages of %s", (_, messages) => {
  test.each(SHIPPED_LANGUAGES)("ship in %s with the same placeholders", (language) => {
    const shipped = new Map(entries(language));
    expect(Object.keys(messages).filter((key) => !shipped.get(key))).toEqual([]);
    for (const [key, english] of Object.entries(messages)) {
      const [own, theirs] = [english, shipped.get(key)].map((template) => template.other ?? template);
      expect(placeholders(theirs), key).toEqual(placeholders(own));
      for (const form of forms(shipped.get(key))) expect(withoutCount(form), key).toEqual(withoutCount(own));
    }
  });
});

test.each(SHIPPED_LANGUAGES)("%s ships each key once, and none that no package emits", (language) => {
  const keys = emitted.flatMap(([, messages]) => Object.keys(messages));
  expect(new Set(keys).size).toBe(keys.length);
  expect(
    entries(language)
      .map(([key]) => key)
      .sort(),
  ).toEqual(keys.sort());
});
