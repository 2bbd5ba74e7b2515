import { DefinitionError, InvalidError, type Path, type Reason } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import { kinds } from "@bylaw/holders/internal";
import { type MessageKey, storeReason } from "./messages";

export type HolderKind = "user" | "group";
export type HolderKey = readonly [kind: HolderKind, id: string];

// Two names share an index entry, of which PostgreSQL allows about 2,700 bytes.
const MAX_NAME_BYTES = 1000;
// A tenant's id and the digest of a `within` stand in that entry too.
const MAX_TENANT_BYTES = 255;
export const LONGEST_TIMER_MS = 2 ** 31 - 1;
// PostgreSQL refuses NUL. A lone surrogate would arrive as U+FFFD, so that two names became one.
export const UNSTORABLE: RegExp = /[\0\p{Surrogate}]/u;
const utf8 = new TextEncoder();

export function fault(key: MessageKey, path: Path, params?: Reason["params"], causes?: readonly Reason[]): Reason {
  const place = path.map((step, i) => (typeof step === "number" ? `[${step}]` : i ? `.${step}` : step)).join("");
  return storeReason(key, { ...params, place }, path, causes);
}

export function refuse(...given: Parameters<typeof fault>): never {
  throw new InvalidError([fault(...given)]);
}

export const bytesOf = (text: string): number => utf8.encode(text).length;

/** UTF-8 takes at most three bytes for a UTF-16 unit, so most names need no encoding. */
export const isStorable = (text: unknown, limit = MAX_NAME_BYTES): text is string =>
  typeof text === "string" &&
  text !== "" &&
  (text.length * 3 <= limit || (text.length <= limit && bytesOf(text) <= limit)) &&
  !UNSTORABLE.test(text);

export const nameAt = (path: Path, given: unknown, limit = MAX_NAME_BYTES): string =>
  isStorable(given, limit) ? given : refuse("store.not_name", path, { limit });

/** Ids are text, as in conditions: 7 and "7" are one user. */
export const idAt = (path: Path, given: unknown): string => nameAt(path, kinds.id(given));

export const tenantAt = (path: Path, given: unknown): string => nameAt(path, kinds.id(given), MAX_TENANT_BYTES);

export function idsOption(option: string, given: unknown = []): string[] {
  const ids = Array.isArray(given) ? Array.from(given, (id) => kinds.id(id)) : [undefined];
  if (ids.every((id) => isStorable(id))) return [...new Set(ids)];
  throw new DefinitionError(`${option} must be a list of the ids of groups.`);
}

export function revisionAt(path: Path, given: unknown): number {
  return Number.isSafeInteger(given) && (given as number) >= 0 ? (given as number) : refuse("store.not_revision", path);
}

export function objectAt(path: Path, given: unknown, known: readonly string[]): Record<string, unknown> {
  if (!isPlainObject(given)) return refuse("store.not_object", path);
  const name = Object.keys(given).find((key) => !known.includes(key));
  return name === undefined ? given : refuse("store.unknown_key", path, { name, known });
}

export function holderAt(path: Path, given: unknown, ...otherKeys: string[]): HolderKey {
  if (!isPlainObject(given)) return refuse("store.not_holder", path);
  const { user, group } = objectAt(path, given, ["user", "group", ...otherKeys]);
  if ((user === undefined) === (group === undefined)) refuse("store.not_holder", path);
  return user === undefined ? ["group", idAt([...path, "group"], group)] : ["user", idAt([...path, "user"], user)];
}

/** A misspelt `expectedRevision` must not turn into a write without a check. */
export function optionsOf<T extends object>(
  caller: string,
  given: T | undefined,
  known: readonly string[],
): Partial<T> {
  if (given === undefined) return {};
  if (!isPlainObject(given)) throw new DefinitionError(`${caller} takes its options as { ${known.join(", ")} }.`);
  const name = Object.keys(given).find((key) => !known.includes(key));
  if (name === undefined) return given;
  const advice = name === "tx" ? " Use store.within(tx)." : hint(name, known);
  throw new DefinitionError(`${caller} has no option "${name}".${advice}`);
}

export function countOf(option: string, given: unknown, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(given) && (given as number) >= least && (given as number) <= most) return given as number;
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
  throw new DefinitionError(`${option} must be a whole number, ${range}.`);
}

/** No name is empty, so all come after "". */
export const pageOf = ({ after, limit }: { readonly after?: unknown; readonly limit?: unknown }) => ({
  after: after === undefined ? "" : nameAt(["after"], after),
  limit: limit === undefined ? undefined : countOf("limit", limit, 0),
});
