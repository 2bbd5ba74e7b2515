import { member } from "@bylaw/core/internal/objects";
import type { Key, Relation } from "../tree/tree";
import { kinds, tagOf, type Value } from "../values/kinds";
import type { Scope } from "./types";

/** Nobody will await a promise that a rule's function returns, and its rejection must not end the process. */
export function unawaited(result: unknown): unknown {
  if (result instanceof Promise) result.catch(() => {});
  return result;
}

/** Whether `record[name]` is all that it takes to read a name. */
export const isSimple = (name: string): boolean => !name.includes(".") && !(name in Object.prototype);

/** Reads a name or dotted path, whose first steps may be relations. Through a null parent it is null. */
export function getterOf(name: string, via: readonly Relation[] = []): (source: object) => unknown {
  if (isSimple(name)) return (source) => (source as Record<string, unknown>)[name];
  const steps = name.split(".");
  const fits = via.map(fitsOf);
  return (source) => {
    let value: unknown = source;
    for (let i = 0; i < steps.length && value !== null; i++) {
      const next: unknown = typeof value === "object" ? member(value as object, steps[i] as string) : undefined;
      value = next === null || fits[i]?.(value as object, next) !== false ? next : undefined;
    }
    return value;
  };
}

/** Whether something is a record, and one that the keys of the relation, as far as they are loaded, lead to. */
export function fitsOf({ on }: Relation): (record: object, related: unknown) => boolean {
  const ends = on.map(({ mine, theirs, kind }) => [getterOf(mine), getterOf(theirs), kinds[kind]] as const);
  return (record, related) => {
    if (typeof related !== "object" || !related) return false;
    try {
      if (typeof (related as PromiseLike<unknown>).then === "function" || Symbol.iterator in related) return false;
      for (const [mine, theirs, normalize] of ends) {
        const a = mine(record);
        const b = theirs(related);
        if (a === b || a === undefined || b === undefined) continue;
        if (normalize(a) === undefined || normalize(a) !== normalize(b)) return false;
      }
      return true;
    } catch {
      return false;
    }
  };
}

/** What is loaded for a relation, as a list. Undefined when it is not. */
export function relatedOf({ name, many }: Relation): (record: object | undefined) => readonly unknown[] | undefined {
  const get = getterOf(name);
  return (record) => {
    try {
      const loaded = unawaited(record && get(record));
      if (!many) return loaded === null ? [] : loaded === undefined ? loaded : [loaded];
      return Array.isArray(loaded) ? loaded : tagOf(loaded) === "Set" ? [...(loaded as Set<unknown>)] : undefined;
    } catch {
      return undefined;
    }
  };
}

export function nowOf(scope: Scope): number | undefined {
  try {
    scope.now ??= scope.asker.clock();
    return kinds.date(scope.now) as number | undefined;
  } catch {
    return undefined;
  }
}

/** The value of a record's key as the application gave it. May throw. */
export const rawOf = ({ name, via, get }: Key): ((record: object) => unknown) =>
  get ? (record) => unawaited(get(record as never)) : getterOf(name, via);

/** The value as comparators see it, or `undefined` when it is unknown. */
export type Read = (record: object | undefined, scope: Scope) => Value | null | undefined;

/** A null of the holder's is unknown, unless `nulls` is set. */
export function readerOf(key: Key, nulls?: boolean): Read {
  const { source, slot = 0, offset = 0 } = key;
  if (source === "target") return (_, scope) => scope.targetName;
  if (source === "now") {
    return (_, scope) => {
      const now = nowOf(scope);
      return now === undefined ? now : now + offset;
    };
  }
  if (source === "holder") return (_, { asker }) => (nulls ? asker.values[slot] : (asker.values[slot] ?? undefined));
  const raw = rawOf(key);
  const normalize = kinds[key.kind];
  return (record) => {
    try {
      const value = record && raw(record);
      return value === null ? value : normalize(value);
    } catch {
      return undefined;
    }
  };
}
