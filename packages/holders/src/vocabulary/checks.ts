import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import { kinds } from "../values/kinds";

export function refuse(place: string, problem: string): never {
  throw new DefinitionError(`createAuthority: ${place} ${problem}`);
}

/** The entries of an optional part of the declaration, whose keys may be limited. */
export function entriesAt<T>(place: string, part: Readonly<Record<string, T>> | undefined): [string, T][] {
  if (part !== undefined && !isPlainObject(part)) refuse(place, "must be an object.");
  return Object.entries(part ?? {});
}

export function checkKeys(place: string, part: object | undefined, allowed: readonly string[]): void {
  for (const [key] of entriesAt(place, (part ?? null) as Record<string, unknown>)) {
    if (!allowed.includes(key)) refuse(place, `has the unknown key "${key}".${hint(key, allowed)}`);
  }
}

export function namesAt(place: string, names: readonly string[]): readonly string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === "string" && /^[^*]+$/.test(name))) return names;
  return refuse(place, "must be a list of names, with no * in them.");
}

export function kindAt<Kind extends string>(place: string, kind: Kind, more: readonly string[] = []): Kind {
  const known = [...Object.keys(kinds), ...more];
  if (known.includes(kind)) return kind;
  return refuse(place, `has the unknown kind "${String(kind)}".${hint(String(kind), known)}`);
}

export function functionAt<T>(place: string, value: T): T {
  return typeof value === "function" ? value : refuse(place, "must be a function.");
}

/** `more` are the kinds that are allowed besides those that can be compared. */
export function attributesAt<Kind extends string>(
  place: string,
  attributes: Readonly<Record<string, Kind>> | undefined,
  more?: readonly string[],
): [string, Kind][] {
  return entriesAt(place, attributes).map(([name, kind]) => {
    if (/^\*|(^|\.)(\.|$)/.test(name)) refuse(place, `has "${name}", which is neither a name nor a dotted path.`);
    return [name, kindAt(`${place}.${name}`, kind, more)];
  });
}
