import { hint, isPlainObject } from "@bylaw/core/internal";
import type { Authority, Holder } from "@bylaw/holders";
import { kinds } from "@bylaw/holders/internal";
import type { ConfiguredHolder } from "../config";
import { messageOf, UsageError } from "../usage";

const KEYS = ["id", "attributes", "policies", "aggregates", "within", "until", "limitedTo"];

export type Holders = ReadonlyMap<string, ConfiguredHolder>;

export const isNames = (given: unknown): given is string[] =>
  Array.isArray(given) && given.every((name) => typeof name === "string" && name !== "");

const limitsOf = ({ limitedTo = [] }: ConfiguredHolder): readonly string[] => [limitedTo].flat();

/** One that is present but undefined stays so, for the engine to refuse. */
const boundsOf = (holder: object): Pick<Holder, "within" | "until"> =>
  Object.fromEntries(Object.entries(holder).filter(([key]) => key === "within" || key === "until"));

/** Throws for a holder, among `holders`, that would be taken for another than was meant. */
export function checkedHolder(given: unknown, place: string, authority: Authority, holders: Holders): ConfiguredHolder {
  const refuse = (problem: string) => new UsageError(`${place} ${problem}`);
  if (!isPlainObject(given)) throw refuse(`must be an object with any of ${KEYS.join(", ")}.`);
  const { id, attributes = {}, policies = [], aggregates = [] } = given;
  const limits = "limitedTo" in given ? [given.limitedTo].flat() : [];
  if (!isNames(policies)) throw refuse("must list its policies by name.");
  if (!isNames(aggregates)) throw refuse("must list its aggregates by name.");
  if (!isNames(limits)) throw refuse("must name other holders as its limitedTo.");
  if (typeof attributes !== "object" || attributes === null) throw refuse("must have an object as its attributes.");
  if (kinds.id(id ?? "") === undefined) throw refuse("must have text, an integer or null as its id.");

  const declared = Object.keys(authority.declaration.holder?.attributes ?? {}).map((name) => name.replace(/\..*/, ""));
  for (const [what, names, known] of [
    ["key", Object.keys(given), new Set(KEYS)],
    ["attribute", Object.keys(attributes), new Set(declared)],
    ["aggregate", aggregates, holders],
    ["limit", limits, holders],
  ] as const) {
    const unknown = names.find((name) => !known.has(name));
    if (unknown !== undefined) throw refuse(`has the unknown ${what} "${unknown}".${hint(unknown, known.keys())}`);
  }
  try {
    authority.for(boundsOf(given));
  } catch (cause) {
    throw new UsageError(`${place}: ${messageOf(cause)}`, { cause });
  }

  const limited = aggregates.find((name) => holders.get(name)?.limitedTo !== undefined);
  if (limited) throw refuse(`has the aggregate "${limited}", whose limitedTo would not count. Limit the one who asks.`);
  const nameless = limits.find((name) => holders.get(name)?.attributes && holders.get(name)?.id === undefined);
  if (nameless) throw refuse(`has the limit "${nameless}", whose attributes count only if it has an id.`);
  // The set grows while it is walked.
  const reached = new Set(limits);
  for (const name of reached) {
    if (holders.get(name) === given) throw refuse("is among its own limits.");
    for (const next of limitsOf(holders.get(name) ?? {})) reached.add(next);
  }
  return given;
}

export function holdersOf(given: unknown, authority: Authority, file: string): Holders {
  if (given === undefined) return new Map();
  if (!isPlainObject(given)) {
    throw new UsageError(`${file}: "holders" must map names to holders, as in { ida: { policies: ["editors"] } }.`);
  }
  const holders = new Map(Object.entries(given)) as Holders;
  for (const [name, holder] of holders) checkedHolder(holder, `${file}: holders.${name}`, authority, holders);
  return holders;
}

/** One who asks by name and has no id has that name as its id. */
export const askerOf = (holder: ConfiguredHolder, name: string | undefined): ConfiguredHolder =>
  holder.id === undefined ? { ...holder, id: name } : holder;

/** A holder with its groups and its limits in place of their names. */
export interface Resolved<Policy> extends Pick<Holder, "id" | "attributes" | "within" | "until"> {
  readonly policies: Policy[];
  readonly aggregates: Resolved<Policy>[];
  readonly limitedTo: Resolved<Policy>[];
}

export function resolveHolder<Policy>(
  asker: ConfiguredHolder,
  holders: Holders,
  policyNamed: (name: string) => Policy,
): Resolved<Policy> {
  const groups = new Map<string, Resolved<Policy>>();
  const build = (holder: ConfiguredHolder, name?: string): Resolved<Policy> => {
    const { id, attributes, policies = [] } = holder;
    const built: Resolved<Policy> = {
      id: name === undefined ? id : (id ?? name),
      attributes,
      ...boundsOf(holder),
      policies: policies.map(policyNamed),
      aggregates: [],
      limitedTo: limitsOf(holder).map((limit) => build(holders.get(limit) as ConfiguredHolder)),
    };
    if (name !== undefined) groups.set(name, built);
    for (const group of holder.aggregates ?? []) {
      built.aggregates.push(groups.get(group) ?? build(holders.get(group) as ConfiguredHolder, group));
    }
    return built;
  };
  return build(asker);
}
