import { closest } from "@bylaw/core/internal";
import type { AuthorityDeclaration, DecisionEvent } from "../declaration";
import { getterOf } from "../engine/reading";
import type { Key } from "../tree/tree";
import type { Comparator } from "../values/comparators";
import { kinds, type Value } from "../values/kinds";
import { attributesAt, checkKeys, entriesAt, functionAt, namesAt, refuse } from "./checks";
import { comparatorsOf } from "./comparators";
import { addPaths, addRelations, checkEnds } from "./relations";
import { type ActionLookup, type Indexes, indexesOf, type Subject, subjectOf } from "./subject";

/** A checked declaration: every name that documents and questions may use. */
export interface Vocabulary {
  readonly subjects: ReadonlyMap<string, Subject>;
  readonly subjectIndexes: Indexes;
  /** The context of a policy for every subject. */
  readonly everySubject: Subject;
  /** The context of a policy for string permissions. */
  readonly strings: Subject;
  readonly permissions: ReadonlySet<string> | undefined;
  /** By prototype. */
  readonly classes: ReadonlyMap<object, Subject>;
  /** `*holder`, its attributes and `*now`: the keys that may also be values. */
  readonly variables: ReadonlyMap<string, Key>;
  readonly comparators: ReadonlyMap<string, Comparator>;
  readonly allowUnknownNames: boolean;
  /** The names of all subjects' scopes. */
  readonly scopes: ReadonlySet<string>;
  readonly hasRelations: boolean;
  readonly clock: () => unknown;
  readonly audit: { readonly report: (event: DecisionEvent) => unknown; readonly withRecord: boolean } | undefined;
  /** Set once a policy with a negative `can` has been compiled. Until then, no cycle needs looking for. */
  negates: boolean;
  /** The last tables of policies that holders had. */
  readonly tables: unknown[];
  /** The values of the holder keys, in their order. */
  holderValues(id: unknown, attributes: object): (Value | null | undefined)[];
}

/** Where no permissions are declared, a misspelt subject passes for one. This is the subject that a name may have meant. */
export const meantSubject = ({ subjects, permissions }: Vocabulary, name: string): string | undefined =>
  permissions || subjects.has(name) || !/^\p{Lu}/u.test(name) ? undefined : closest(name, subjects.keys());

function unionOf(subjects: readonly Subject[]): Subject {
  return {
    name: "*",
    index: 0,
    actions: new Map(subjects.flatMap(({ actions }) => [...actions])),
    actionIndexes: indexesOf(new Map()),
    fewActions: [],
    open: subjects.some(({ open }) => open),
    aliases: new Set(subjects.flatMap(({ aliases }) => [...aliases])),
    fields: new Set(subjects.flatMap(({ fields }) => [...fields])),
    keys: new Map(),
    relations: new Map(),
    scopes: new Map(),
  };
}

function auditOf({ onDecision }: AuthorityDeclaration): Vocabulary["audit"] {
  if (onDecision === undefined) return undefined;
  if (typeof onDecision === "function") return { report: onDecision, withRecord: false };
  checkKeys("onDecision", onDecision, ["report", "withRecord"]);
  return { report: functionAt("onDecision.report", onDecision.report), withRecord: onDecision.withRecord === true };
}

export function vocabularyOf(declaration: AuthorityDeclaration): Vocabulary {
  const parts = ["holder", "subjects", "permissions", "comparators", "now", "allowUnknownNames", "onDecision"];
  checkKeys("the declaration", declaration, parts);
  checkKeys("holder", declaration.holder ?? {}, ["attributes"]);

  const subjects = new Map<string, Subject>();
  const classes = new Map<object, Subject>();
  const actionIndexes = new Map<string, ActionLookup>();
  for (const [name, declared] of entriesAt("subjects", declaration.subjects)) {
    namesAt("subjects", [name]);
    const subject = subjectOf(name, declared, subjects.size + 2, actionIndexes);
    subjects.set(name, subject);
    if (declared.class === undefined) continue;
    const { prototype } = functionAt(`subjects.${name}.class`, declared.class);
    if (classes.has(prototype)) refuse(`subjects.${name}.class`, `is that of ${classes.get(prototype)?.name} too.`);
    classes.set(prototype, subject);
  }
  const all = [...subjects.values()];
  for (const add of [addRelations, addPaths]) {
    for (const subject of all) add(subject, declaration.subjects?.[subject.name as string] ?? {}, subjects);
  }
  for (const subject of all) checkEnds(subject, subjects);

  const permissions = declaration.permissions && new Set(namesAt("permissions", declaration.permissions));
  for (const name of permissions ?? []) if (subjects.has(name)) refuse("permissions", `has the subject "${name}".`);

  const attributes = attributesAt("holder.attributes", declaration.holder?.attributes);
  const readers = attributes.map(([name, kind]) => ({ get: getterOf(name), normalize: kinds[kind] }));
  const variables: Key[] = [
    { name: "*holder", kind: "id", source: "holder", slot: 0 },
    ...attributes.map(([name, kind], i): Key => ({ name: `*holder.${name}`, kind, source: "holder", slot: i + 1 })),
    { name: "*now", kind: "date", source: "now" },
  ];
  const targetKey: Key = { name: "*target_name", kind: "string", source: "target" };

  return {
    subjects,
    subjectIndexes: indexesOf(subjects),
    everySubject: unionOf(all),
    strings: { ...unionOf([]), name: null, index: 1, open: true, keys: new Map([[targetKey.name, targetKey]]) },
    permissions,
    classes,
    variables: new Map(variables.map((key) => [key.name, key])),
    comparators: comparatorsOf(declaration.comparators),
    allowUnknownNames: declaration.allowUnknownNames === true,
    scopes: new Set(all.flatMap(({ scopes }) => [...scopes.keys()])),
    hasRelations: all.some(({ relations }) => relations.size > 0),
    clock: functionAt("now", declaration.now ?? (() => new Date())),
    audit: auditOf(declaration),
    negates: false,
    tables: [],
    holderValues(id, given) {
      const values = [id === null ? null : kinds.id(id)];
      for (const { get, normalize } of readers) {
        const raw = get(given);
        values.push(raw === null ? null : normalize(raw));
      }
      return values;
    },
  };
}
