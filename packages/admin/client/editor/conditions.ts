// A target's conditions as the tree that the builder shows. The document stays the only state: the tree is read from it
// for each drawing, and an edited tree is written so that it reads back the same.
import type { PolicyConditions } from "@bylaw/holders";
import type { Path } from "../../src/wire";

export type Mode = "all" | "any" | "not_all" | "not_any";

export interface Group {
  readonly type: "group";
  readonly path: Path;
  readonly mode: Mode;
  readonly items: readonly Item[];
}

export interface Compare {
  readonly type: "compare";
  readonly path: Path;
  readonly key: string;
  readonly comparator: string;
  readonly value: unknown;
}

export interface Related {
  readonly type: "related";
  readonly path: Path;
  readonly word: string;
  readonly relation: string;
  readonly where: Group;
}

export type Item = Group | Compare | Related | { readonly type: "can"; readonly path: Path; readonly action: string };

export const QUANTIFIERS = ["some", "every", "none"];

const entriesOf = (value: unknown) => Object.entries(value ?? {}) as [string, unknown][];

/** `custom` are the application's comparators, which keep their meaning where they have the name of a word. */
function itemsOf([word, value]: [string, unknown], at: Path, custom: readonly string[]): Item[] {
  const path = [...at, word];
  if (word === "all" || word === "any") {
    const items = [value].flat().map((one, i): Item => {
      const group = readGroup(one, [...path, i], custom);
      const [only] = group.items;
      const isBare = group.path.length === path.length + 1 && group.items.length === 1 && only?.type !== "group";
      return isBare && only ? only : group;
    });
    return [{ type: "group", path, mode: word, items }];
  }
  if (word === "not") {
    const inner = readGroup(value, path, custom);
    if (inner.mode.startsWith("not")) return [{ type: "group", path, mode: "not_all", items: [inner] }];
    return [{ ...inner, path, mode: `not_${inner.mode}` as Mode }];
  }
  if (word === "can" && !custom.includes(word)) return [{ type: "can", path, action: String(value) }];
  return entriesOf(value).map(([key, inner]) =>
    QUANTIFIERS.includes(word) && !custom.includes(word)
      ? { type: "related", path: [...path, key], word, relation: key, where: readGroup(inner, [...path, key], custom) }
      : { type: "compare", path: [...path, key], key, comparator: word, value: inner },
  );
}

export function readGroup(conditions: unknown, path: Path, custom: readonly string[]): Group {
  const items = entriesOf(conditions).flatMap((entry) => itemsOf(entry, path, custom));
  const [only] = items;
  return items.length === 1 && only?.type === "group" ? only : { type: "group", path, mode: "all", items };
}

function explicitly({ mode, items }: Group): PolicyConditions {
  const list = { [mode.replace("not_", "")]: items.map(written) };
  return mode.startsWith("not") ? { not: list } : list;
}

function written(item: Item): PolicyConditions {
  switch (item.type) {
    case "group":
      return explicitly(item);
    case "compare":
      return { [item.comparator]: { [item.key]: item.value } };
    case "related":
      return { [item.word]: { [item.relation]: writeGroup(item.where) } };
    case "can":
      return { can: item.action };
  }
}

/** Conditions that must all hold are written as one map, as people do, wherever that keeps them all and in order. */
export function writeGroup(group: Group): PolicyConditions {
  if (group.mode !== "all" || group.items.some(({ type }) => type === "group")) return explicitly(group);
  const parts = group.items.flatMap((item) => entriesOf(written(item)));
  const merged = new Map<string, unknown>();
  for (const [word, value] of parts) {
    merged.set(word, typeof value === "string" ? value : { ...(merged.get(word) as object), ...(value as object) });
  }
  const pairs = ([word, value]: [string, unknown]) =>
    typeof value === "string" ? [[word]] : entriesOf(value).map(([key]) => [word, key]);
  const isFaithful = JSON.stringify([...merged].flatMap(pairs)) === JSON.stringify(parts.flatMap(pairs));
  return isFaithful ? Object.fromEntries(merged) : explicitly(group);
}
