import { LimitError, type Path } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import { kinds } from "@bylaw/holders/internal";
import { idAt, refuse } from "./input";

const MAX_IDS = 100_000;
// The years that ISO 8601 writes with four digits, and PostgreSQL reads.
const [EARLIEST, LATEST] = [Date.parse("0001-01-01T00:00:00Z"), Date.parse("9999-12-31T23:59:59.999Z")];

function idsAt(path: Path, given: unknown): string | string[] {
  if (!Array.isArray(given) && !(given instanceof Set)) return idAt(path, given);
  const list = [...given];
  if (list.length > MAX_IDS) throw new LimitError(`A link's within has at most ${MAX_IDS} ids in a scope.`);
  const ids = [...new Set(list.map((id, i) => idAt([...path, i], id)))].sort();
  return ids.length === 1 ? (ids[0] as string) : ids;
}

/** The `within` of some options as it is stored. One that is there but says nothing must not mean "everywhere". */
export function withinOf(path: Path, options: { readonly within?: unknown }): string | null {
  if (!("within" in options)) return null;
  const at = [...path, "within"];
  const entries = isPlainObject(options.within) ? Object.entries(options.within) : [];
  if (entries.length === 0) refuse("store.not_within", at);
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(Object.fromEntries(entries.map(([scope, ids]) => [scope, idsAt([...at, scope], ids)])));
}

export function checkScopes(path: Path, within: string | null, known: ReadonlySet<string>): void {
  const name = within === null ? undefined : Object.keys(JSON.parse(within)).find((scope) => !known.has(scope));
  if (name === undefined) return;
  refuse(known.size > 0 ? "store.unknown_key" : "store.no_scopes", [...path, "within"], { name, known: [...known] });
}

/** In milliseconds. Null is "never", and undefined "not given". */
export function untilOf(path: Path, { until }: { readonly until?: unknown }): number | null | undefined {
  if (until === undefined || until === null) return until;
  const time = kinds.date(until) as number;
  return time >= EARLIEST && time <= LATEST ? time : refuse("store.not_until", [...path, "until"]);
}
