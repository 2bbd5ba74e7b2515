import { hint } from "@bylaw/core/internal";
import type { SubjectDeclaration } from "../declaration";
import type { Layout } from "../engine/changes";
import { once } from "../once";
import type { Key, Relation } from "../tree/tree";
import { attributesAt, checkKeys, entriesAt, functionAt, kindAt, namesAt, refuse } from "./checks";

/** The index of a name. Every question needs two, and an object without a prototype finds them faster than a Map. */
export type Indexes = Readonly<Record<string, number | undefined>>;

export function indexesOf(named: ReadonlyMap<string, { readonly index: number }>): Indexes {
  const indexes = Object.create(null);
  for (const [name, { index }] of named) indexes[name] = index;
  return indexes;
}

export interface Action {
  readonly name: string;
  /** Its place among the subject's actions. */
  readonly index: number;
  /** The aliases that stand for it. */
  readonly aliases: string[];
}

/** What a policy's context lets it name. */
export interface Subject {
  /** Null for string permissions, and "*" for what all subjects have between them. */
  readonly name: string | null;
  /** Its place among the contexts. */
  readonly index: number;
  /** The declared actions, and those that aliases stand for. */
  readonly actions: ReadonlyMap<string, Action>;
  readonly actionIndexes: Indexes;
  /** The actions in order, if they are so few that comparing each is quicker still. */
  readonly fewActions: readonly string[];
  /** Whether any other action may be asked too. */
  readonly open: boolean;
  readonly aliases: ReadonlySet<string>;
  readonly fields: ReadonlySet<string>;
  /** Besides the holder's keys and `*now`. An opaque field has none. */
  readonly keys: Map<string, Key>;
  readonly relations: Map<string, Relation>;
  /** The attribute of each scope. */
  readonly scopes: Map<string, Key>;
  layout?: Layout | undefined;
}

function actionsOf(place: string, declared: SubjectDeclaration): Pick<Subject, "actions" | "open" | "aliases"> {
  const open = declared.actions === undefined;
  const names = namesAt(`${place}.actions`, declared.actions ?? []);
  const actions = new Map<string, Action>();
  const add = (name: string) => {
    const action = actions.get(name) ?? { name, index: actions.size, aliases: [] };
    actions.set(name, action);
    return action;
  };
  for (const name of names) add(name);
  const aliases = new Map(entriesAt(`${place}.aliases`, declared.aliases));

  for (const alias of namesAt(`${place}.aliases`, [...aliases.keys()])) {
    const at = `${place}.aliases.${alias}`;
    if (names.includes(alias)) refuse(at, "has the name of an action.");
    // An alias may list other aliases: the set grows while it is walked.
    const members = new Set(namesAt(at, aliases.get(alias) as string[]));
    for (const name of members) {
      if (name === alias) refuse(at, "stands for itself.");
      if (aliases.has(name)) {
        for (const inner of namesAt(at, aliases.get(name) as string[])) members.add(inner);
        continue;
      }
      if (!open && !actions.has(name)) refuse(at, `has the unknown action "${name}".${hint(name, names)}`);
      add(name).aliases.push(alias);
    }
  }
  return { actions, open, aliases: new Set(aliases.keys()) };
}

export type ActionLookup = Pick<Subject, "actionIndexes" | "fewActions">;

/** Subjects with the same actions share their indexes through `shared`, so that fewer fill the processor's cache. */
export function subjectOf(
  name: string,
  declared: SubjectDeclaration,
  index: number,
  shared: Map<string, ActionLookup>,
): Subject {
  const place = `subjects.${name}`;
  checkKeys(place, declared, ["actions", "aliases", "attributes", "conditions", "class", "relations", "scopes"]);

  const attributes = attributesAt(`${place}.attributes`, declared.attributes, ["opaque"]);
  const fields = new Set(attributes.map(([field]) => field));
  const keys = new Map<string, Key>();
  for (const [key, kind] of attributes) if (kind !== "opaque") keys.set(key, { name: key, kind, source: "record" });
  for (const [key, computed] of entriesAt(`${place}.conditions`, declared.conditions)) {
    const at = `${place}.conditions.${key}`;
    if (/^(\*|holder\.|(holder|now|target_name|)$)/.test(key)) refuse(at, "has a reserved name.");
    checkKeys(at, computed, ["kind", "get"]);
    const get = functionAt(`${at}.get`, computed.get);
    keys.set(`*${key}`, { name: `*${key}`, kind: kindAt(at, computed.kind), source: "record", get });
  }
  const { actions, open, aliases } = actionsOf(place, declared);
  const signature = [...actions.keys()].join("*");
  const { actionIndexes, fewActions } = once(shared, signature, () => ({
    actionIndexes: indexesOf(actions),
    fewActions: actions.size <= 8 ? [...actions.keys()] : [],
  }));
  return {
    name,
    index,
    actions,
    actionIndexes,
    fewActions,
    open,
    aliases,
    fields,
    keys,
    relations: new Map(),
    scopes: new Map(),
    layout: undefined,
  };
}
