import { DefinitionError } from "@bylaw/core";
import { closest } from "@bylaw/core/internal";
import type { Holder } from "./holder";

type Loose = Readonly<Record<string, unknown>>;

const isObject = (given: unknown): given is Loose => typeof given === "object" && given !== null;
const isPolicy = (given: Loose) => "compiled" in given || "targets" in given;
const itemsOf = (given: unknown): readonly unknown[] =>
  Array.isArray(given) ? given : given instanceof Set ? [...given] : [given];

/** Each of these would pass for a holder that holds nothing, and lose its denials. */
export function checkHolder(given: unknown): asserts given is Holder {
  if (isObject(given) && !("then" in given || isPolicy(given) || Symbol.iterator in given)) {
    if (typeof given.authorizeAsync !== "function" || "policies" in given || "aggregates" in given) return;
    throw new DefinitionError("Permissions are no holder. Give what they were made from, or narrow with limitedTo.");
  }
  throw new DefinitionError("A holder, and each of its aggregates, must be an object { id, policies, aggregates }.");
}

/** A policy that stands under a key which `for` does not read. */
export interface Stray {
  readonly key: string;
  readonly name: unknown;
}

// A user's row may hold another user, with policies that are rightly not its own. So only lists are searched, and these.
const SINGULAR = /group|role|aggregate|polic/i;
const DEEPEST = 4;

function collect(value: unknown, key: string, strays: Stray[], depth: number): void {
  const items = itemsOf(value);
  // The items of a list are alike, so a long list of ids or of other rows costs one look.
  const [first] = items;
  if (!isObject(first) || !(isPolicy(first) || "policies" in first || "aggregates" in first || depth === 0)) return;
  for (const item of items.filter(isObject)) {
    if (item.compiled === true || (Array.isArray(item.targets) && "name" in item))
      strays.push({ key, name: item.name });
    else if (depth < DEEPEST) {
      for (const inner of [item.policies, item.aggregates, item.groups]) collect(inner, key, strays, depth + 1);
    }
  }
}

const BOUNDS = ["within", "until"];
const harmless = new Set<string>();
const MOST_HARMLESS = 1000;

/** Looks at a key that `for` does not read. It may be any column of a user's row, unless it would lose a rule. */
export function checkOtherKey(holder: Holder, key: string, strays: Stray[]): void {
  if (!harmless.has(key)) {
    const meant = closest(key, BOUNDS);
    if (meant) throw new DefinitionError(`A holder has the key "${key}". Did you mean "${meant}"?`);
    if (harmless.size < MOST_HARMLESS) harmless.add(key);
  }
  const { value } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
  if (!isObject(value)) return;
  if (Array.isArray(value) || value instanceof Set || SINGULAR.test(key)) collect(value, key, strays, 0);
}

export function checkStrays(strays: readonly Stray[], held: Iterable<{ readonly name: string }>): void {
  const names = new Set<unknown>(Array.from(held, ({ name }) => name));
  const lost = strays.find(({ name }) => !names.has(name));
  if (lost === undefined) return;
  throw new DefinitionError(
    `A holder has the policy "${String(lost.name)}" under "${lost.key}", where it would not count. ` +
      'Give policies as "policies", and groups as "aggregates".',
  );
}
