import type { Layout } from "../engine/changes";
import type { Ask } from "../engine/types";
import { once } from "../once";
import type { Key } from "../tree/tree";
import type { Subject } from "./subject";

export const isBelow = (path: string, parent: string): boolean => path.startsWith(`${parent}.`);

function layoutFor({ fields, relations, keys }: Subject): Layout {
  const asks = new Map<string, string[][]>();
  const writes = new Map<string, string[]>();
  for (const field of fields) {
    const names = field.split(".").map((_, i, steps) => steps.slice(0, i + 1).join("."));
    // A name above a field stands for it, unless that is an attribute itself. Writing it replaces the field either way.
    const covering = names.filter((name) => name === field || !fields.has(name));
    for (const name of covering) once(asks, name, () => []).push(covering);
    if (!relations.has(names[0] as string)) for (const name of names) once(writes, name, () => []).push(field);
  }
  const links = [...relations.values()].flatMap(({ name, on }) =>
    on.map(({ mine }) => [name, keys.get(mine) as Key] as const),
  );
  return { asks, writes, links };
}

/** Made when a field of the subject is first named, by which time the declaration is whole. */
export function layoutOf(subject: Subject): Layout {
  subject.layout ??= layoutFor(subject);
  return subject.layout;
}

/** The attribute of that name, or else the declared paths below it. */
export const fieldsNamed = (subject: Subject, name: string): string[] =>
  (layoutOf(subject).asks.get(name) ?? []).map((names) => names.at(-1) as string);

/** The question about one attribute. */
export const askAbout = (subject: Subject, field: string): Ask => ({
  field: layoutOf(subject).asks.get(field)?.[0] ?? [field],
});
