import { isPlainObject, member, setOwn } from "@bylaw/core/internal";
import { kinds } from "@bylaw/holders/internal";
import type { Value, Variable } from "../logic/probe";

const MAX_TRIES = 2000;

export type Tree = Record<string, unknown>;

export const asJson = (value: Value, { kind }: Variable): unknown =>
  kind === "date" && typeof value === "number" ? new Date(value).toISOString() : value;

export function setPath(tree: Tree, [step = "", ...rest]: readonly string[], value: unknown): void {
  if (rest.length > 0 && !isPlainObject(member(tree, step))) setOwn(tree, step, {});
  if (rest.length > 0) setPath(member(tree, step) as Tree, rest, value);
  else setOwn(tree, step, value);
}

function attempt(get: (record: never) => unknown, record: object): unknown {
  try {
    const result = get(record as never);
    return result instanceof Promise ? void result.catch(() => {}) : result;
  } catch {
    return undefined;
  }
}

/** The paths of a record that a getter reads to their end, found by handing it a stand-in that has every member. */
function pathsReadBy(get: (record: never) => unknown): string[][] {
  const read = new Map<string, string[]>();
  let reads = 0;
  const standIn = (path: readonly string[]): object =>
    new Proxy(() => {}, {
      get(_, step) {
        // A getter that follows parents until there is none would never stop.
        if (reads++ > MAX_TRIES) throw new RangeError("The getter does not stop reading.");
        if (typeof step === "symbol") return step === Symbol.toPrimitive ? () => 1 : undefined;
        if (step === "length" || typeof Reflect.get([], step) === "function" || step in String.prototype)
          return () => {};
        read.delete(path.join("."));
        read.set([...path, step].join("."), [...path, step]);
        return standIn([...path, step]);
      },
    });
  attempt(get, standIn([]));
  return [...read.values()];
}

/**
 * A copy of the record for which a computed condition gives the wanted value, if trying a few values in the places
 * that it reads finds one. The places in `settled` keep theirs.
 */
export function withComputed(
  record: Tree,
  get: (record: never) => unknown,
  variable: Variable,
  wanted: Value,
  settled: ReadonlySet<string>,
): Tree {
  const samples = [asJson(wanted, variable), true, false, null, 0, 1, 1_000_000, "other", [], ["other"], undefined];
  const paths = pathsReadBy(get).filter((path) => !settled.has(path.join(".")));
  const gives = (tree: Tree) => {
    const raw = attempt(get, tree);
    return JSON.stringify(raw === null ? null : kinds[variable.kind](raw)) === JSON.stringify(wanted);
  };
  for (let n = 0; n < Math.min(MAX_TRIES, samples.length ** paths.length); n++) {
    const tree = structuredClone(record);
    for (const [i, path] of paths.entries())
      setPath(tree, path, samples[Math.floor(n / samples.length ** i) % samples.length]);
    if (gives(tree)) return tree;
  }
  return record;
}
