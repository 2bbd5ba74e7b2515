import { isPlainObject, member } from "@bylaw/core/internal/objects";
import type { Key } from "../tree/tree";
import { WHOLE } from "./decide";
import { readerOf } from "./reading";
import type { Ask, Scope } from "./types";

/** What deciding about fields needs to know of a subject. */
export interface Layout {
  /** For each name that a question may give, the attributes that it stands for, each as in `Ask`. */
  readonly asks: ReadonlyMap<string, readonly (readonly string[])[]>;
  /** For each key that changes may have, the attributes that it writes. */
  readonly writes: ReadonlyMap<string, readonly string[]>;
  /** Each relation, with each attribute that holds this end of it. */
  readonly links: readonly (readonly [relation: string, key: Key])[];
}

/** A record with a new value at a path. It is read through, so that its getters and methods keep working. */
function withValue(record: unknown, [name = "", ...rest]: readonly string[], value: unknown): object {
  const own = rest[0] ? withValue(record && member(record, name), rest, value) : value;
  return new Proxy(
    { __proto__: record, ...(record as object), [name]: own },
    {
      get(copy, key, view) {
        try {
          return record === null && key !== name ? record : Reflect.get(copy, key, view);
        } catch {
          // A getter that reads a private member works only on the record itself.
          return (record as Record<PropertyKey, unknown>)[key];
        }
      },
    },
  );
}

export interface Change {
  /** The attributes that it writes. */
  readonly fields: readonly string[];
  /** The keys that no one may write. */
  readonly refused: readonly string[];
  /** The record as it would be. */
  readonly after: object;
}

const definedIn = (given: object) => Object.entries(given).filter(([, value]) => value !== undefined);

/** Undefined when nothing changes. */
export function changeOf({ writes, links }: Layout, record: object | undefined, changes: object): Change | undefined {
  const fields: string[] = [];
  const refused: string[] = [];
  const written = (name: string, value: unknown) => {
    const paths = writes.get(name);
    if (!paths) refused.push(name);
    else if (!paths.includes(name) && isPlainObject(value)) {
      for (const [key, inner] of definedIn(value)) written(`${name}.${key}`, inner);
    }
    return paths;
  };
  let after = record ?? {};
  for (const [name, value] of definedIn(changes)) {
    const paths = written(name, value);
    // Of `cost` and `cost.amount` together, there is no telling which wins.
    for (const path of paths ?? []) (fields.includes(path) ? refused : fields).push(path);
    if (paths) after = withValue(after, name.split("."), value);
  }
  for (const [relation, key] of links) {
    const read = (one: object | undefined) => readerOf(key)(one, {} as Scope);
    if (fields.includes(key.name) && (read(record) ?? Number.NaN) !== read(after)) {
      after = withValue(after, [relation], undefined);
    }
  }
  return fields.length || refused.length ? { fields, refused, after } : undefined;
}

/** One decision: the record that it reads, and what it is about. */
export type Trial = readonly [record: object | undefined, ask: Ask];

/** The decisions that make up a question, all of which must allow. A changed field is decided before and after. */
export function trialsOf({ asks }: Layout, before: object | undefined, name?: string, change?: Change): Trial[] {
  if (!change && name === undefined) return [[before, WHOLE]];
  const after = change?.after;
  const trials: Trial[] = [];
  for (const one of change?.fields ?? [name]) {
    for (const field of asks.get(one as string) ?? []) {
      const ask = { field, before, after };
      trials.push([before, ask]);
      if (after) trials.push([after, ask]);
    }
  }
  return trials;
}
