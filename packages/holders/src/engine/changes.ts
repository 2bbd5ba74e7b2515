import { isPlainObject, member, setOwn } from "@bylaw/core/internal";
import type { Relation } from "../tree/tree";
import { WHOLE } from "./decide";
import { readerOf } from "./reading";
import type { Ask, Scope } from "./types";

/** What deciding about fields needs to know of a subject. */
export interface Layout {
  readonly fields: ReadonlySet<string>;
  readonly relations: ReadonlyMap<string, Relation>;
}

export const isBelow = (path: string, parent: string): boolean => path.startsWith(`${parent}.`);

/** The attribute of that name, or else the declared paths below it. */
export const fieldsNamed = ({ fields }: Layout, name: string): string[] =>
  fields.has(name) ? [name] : [...fields].filter((field) => isBelow(field, name));

/** The question about a field. A target covers it by its name, or by one above it that is not itself an attribute. */
export function askAbout({ fields }: Layout, field: string): Ask {
  const names = field.split(".").map((_, i, steps) => steps.slice(0, i + 1).join("."));
  return { field: names.filter((name) => name === field || !fields.has(name)) };
}

/** A record with new values. It is read through, so that its getters and methods keep working. */
function overlay(record: unknown, entries: readonly [string, unknown][]): object {
  const own = {};
  for (const [path, value] of entries) {
    const [name = ""] = path.split(".");
    const below = entries.flatMap(([other, inner]): [string, unknown][] =>
      isBelow(other, name) ? [[other.slice(name.length + 1), inner]] : [],
    );
    setOwn(own, name, name === path ? value : overlay(record && member(record, name), below));
  }
  const old = Object(record);
  return new Proxy(Object.setPrototypeOf({ ...old, ...own }, Object.getPrototypeOf(old)), {
    get(copy, name, view) {
      try {
        // A getter that reads a private member works only on the record itself.
        if (name in copy) return Reflect.get(copy, name, view);
      } catch {}
      return record === null ? null : old[name];
    },
  });
}

export interface Change {
  /** The attributes that it writes. */
  readonly fields: readonly string[];
  /** The keys that no one may write. */
  readonly refused: readonly string[];
  /** The record as it would be. */
  readonly after: object;
}

/** Undefined when nothing changes. */
export function changeOf(layout: Layout, record: object | undefined, changes: object): Change | undefined {
  const declared = [...layout.fields];
  const entries = Object.entries(changes).filter(([, value]) => value !== undefined);
  if (entries.length === 0) return undefined;

  const refused: string[] = [];
  const pathsOf = (name: string, value: unknown): string[] => {
    const paths = declared.filter((field) => field === name || isBelow(field, name));
    if (paths.length === 0 || layout.relations.has(name.split(".")[0] as string)) refused.push(name);
    else if (!paths.includes(name) && isPlainObject(value)) {
      for (const [key, inner] of Object.entries(value)) if (inner !== undefined) pathsOf(`${name}.${key}`, inner);
    }
    return paths;
  };
  const written = entries.filter(([name, value]) => pathsOf(name, value).length > 0);
  // Of `cost` and `cost.amount` together, there is no telling which wins.
  for (const [name] of written) if (written.some(([other]) => isBelow(name, other))) refused.push(name);
  const fields = declared.filter((field) => written.some(([name]) => field === name || isBelow(field, name)));

  const view = overlay(record, written);
  for (const { name, on } of layout.relations.values()) {
    const moves = on.some(({ mine, kind }) => {
      const [old, next] = [record, view].map((one) =>
        readerOf({ name: mine, kind, source: "record" })(one, {} as Scope),
      );
      return fields.includes(mine) && (old !== next || old === undefined || old === null);
    });
    if (moves) Object.defineProperty(view, name, { value: undefined, configurable: true });
  }
  return { fields, refused, after: view };
}

/** One decision: the record that it reads, and what it is about. */
export type Trial = readonly [record: object | undefined, ask: Ask];

/** The decisions that make up a question, all of which must allow. A changed field is decided before and after. */
export function trialsOf(layout: Layout, before: object | undefined, field?: string, change?: Change): Trial[] {
  const fields = change?.fields ?? (field === undefined ? undefined : fieldsNamed(layout, field));
  const after = change?.after;
  if (!fields) return [[before, WHOLE]];
  return fields.flatMap((name) => {
    const ask = { ...askAbout(layout, name), before, after };
    return (after ? [before, after] : [before]).map((record): Trial => [record, ask]);
  });
}
