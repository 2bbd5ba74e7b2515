import {
  type Comparison,
  type Condition,
  getterOf,
  isVariable,
  type Key,
  keysOf,
  kinds,
  termsOf,
  unawaited,
} from "@bylaw/holders/internal";
import { entryOf } from "../maps";
import type { Question } from "./question";
import type { Relevant } from "./relevance";

/** What rules read of one subject's records to compare it with the holder's id, and where they go from there. */
interface Reads {
  readonly keys: Map<string, (record: object) => unknown>;
  /** The subject of each relation. */
  readonly relations: Map<string, string>;
}

const isId = ({ name }: Key) => name === "*holder";

/** Whether the comparison only asks if the id is one of some values. */
const isMembership = ({ comparator: { name, takes }, key }: Comparison) =>
  takes !== "anything" &&
  (name === "includes" ? key.kind.endsWith("[]") : ["equals", "in", "overlaps", "is_null"].includes(name));

const itemsOf = (value: unknown): unknown[] =>
  typeof value === "object" && value !== null && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : [value];

function attempt(read: (record: object) => unknown, record: object): unknown[] {
  try {
    return itemsOf(unawaited(read(record)));
  } catch {
    // To a check it is unknown, for every holder alike.
    return [];
  }
}

/**
 * The ids that the rules, or the loaded records, compare the holder's with. Users who hold the same and are not among
 * them get the same answer, but for what a source holds. Undefined when the rules can tell any two users apart.
 */
export function mentionedIds(relevant: Relevant, question: Question): Set<string> | undefined {
  const values: unknown[] = [];
  const reads = new Map<string | null, Reads>();
  const readsOf = (subject: string | null) =>
    entryOf(reads, subject, () => ({ keys: new Map(), relations: new Map() }));

  function collect(condition: Condition, subject: string | null): boolean {
    switch (condition.type) {
      case "all":
      case "any":
        return condition.of.every((part) => collect(part, subject));
      case "some":
      case "every":
        readsOf(subject).relations.set(condition.relation.name, condition.relation.to);
        return collect(condition.where, condition.relation.to);
      case "compare": {
        const keys = keysOf(condition);
        if (question.attributes && keys.some((key) => key.source === "holder" && !isId(key))) return false;
        if (!keys.some(isId)) return true;
        values.push(
          question.name,
          termsOf(condition.operand).filter((term) => !isVariable(term)),
        );
        for (const { name, source, get, via } of keys) {
          if (source === "record") readsOf(subject).keys.set(name, (get as () => unknown) ?? getterOf(name, via));
        }
        // What a computed condition would give after a change is not known here.
        return isMembership(condition) && !(question.changes && keys.some(({ get }) => get));
      }
      case "can":
      case "within":
      case "unknown":
        return true;
    }
  }
  for (const [{ name }, rules] of relevant) {
    if (!rules.every(({ requires, after }) => collect(requires, name) && (!after || collect(after, name))))
      return undefined;
  }

  const seen = new Map<string | null, Set<unknown>>();
  // The list grows while it is walked.
  const records: [string | null, unknown][] = [[question.subject.name, question.record]];
  for (const [subject, record] of records) {
    const visited = entryOf(seen, subject, () => new Set());
    if (typeof record !== "object" || record === null || visited.size === visited.add(record).size) continue;
    const { keys, relations } = readsOf(subject);
    for (const read of keys.values()) values.push(attempt(read, record));
    for (const [name, to] of relations) for (const one of attempt(getterOf(name), record)) records.push([to, one]);
  }
  for (const name of question.changes ? readsOf(question.subject.name).keys.keys() : []) {
    // A new value may be given by its whole path, or within an object that replaces a part of it.
    for (const [path, value] of Object.entries(question.changes as object)) {
      if (name === path) values.push(itemsOf(value));
      else if (name.startsWith(`${path}.`)) values.push(attempt(getterOf(name.slice(path.length + 1)), value));
    }
  }
  return new Set(values.flat().flatMap((value) => (kinds.id(value) as string | undefined) ?? []));
}
