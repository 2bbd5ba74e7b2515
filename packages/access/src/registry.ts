import { DefinitionError } from "@bylaw/core";
import { askedWith, byNearestClass, hint, isPlainObject, isThenable } from "@bylaw/core/internal";
import { describe } from "./checks";
import { DEFINITION, type Definition, rulesOf, type StoredRule } from "./definition";

export interface Registered {
  readonly definition: Definition;
  /** Every action's rules, its aliases followed. */
  readonly rules: ReadonlyMap<string, readonly StoredRule[]>;
}

/** What a question is about. */
export interface Topic {
  readonly policy: Registered;
  readonly subject: string;
  readonly record: object | undefined;
  readonly field: string | undefined;
  /** Never empty, and without keys that are `undefined`. */
  readonly changes: Readonly<Record<string, unknown>> | undefined;
}

export type FindTopic = (subject: unknown, record?: unknown, options?: unknown) => Topic;

function registered(policy: unknown, place: string): Registered {
  const definition = (policy as { [DEFINITION]?: Definition } | null | undefined)?.[DEFINITION];
  if (!definition) throw new DefinitionError(`${place} must be made by access(), but is ${describe(policy)}.`);
  const rules = new Map(Array.from(definition.rules.keys(), (action) => [action, rulesOf(definition, action)]));
  return { definition, rules };
}

function checkedRecord(record: unknown): object | undefined {
  if (record === undefined || record === null) return undefined;
  if (typeof record !== "object") throw new DefinitionError(`A record must be an object, not ${describe(record)}.`);
  if (isThenable(record)) throw new DefinitionError("The record is a promise: await it first.");
  return record;
}

function optionsOf(options: unknown): Pick<Topic, "field" | "changes"> {
  const { field, changes } = askedWith(options);
  const entries = changes === undefined ? [] : Object.entries(changes).filter(([, value]) => value !== undefined);
  return { field, changes: entries.length > 0 ? Object.freeze(Object.fromEntries(entries)) : undefined };
}

/** The rest of a question that names its subject. Options in the record's place would ask a wider question. */
function detailsOf(record: unknown, options: unknown): Omit<Topic, "policy" | "subject"> {
  if (
    options === undefined &&
    isPlainObject(record) &&
    (typeof record.field === "string" || isPlainObject(record.changes))
  ) {
    const keys = Object.keys(record);
    if (keys.every((key) => key === "field" || key === "changes")) {
      const remedy = "Give the record, or undefined, before it. If this is the record, give {} after it";
      throw new DefinitionError(`{ ${keys.join(", ")} } stands in the record's place. ${remedy}.`);
    }
  }
  return { record: checkedRecord(record), ...optionsOf(options) };
}

export function createRegistry(policies: readonly unknown[], fallbackPolicy: unknown): FindTopic {
  const fallback = fallbackPolicy === undefined ? undefined : registered(fallbackPolicy, "createGate: fallback");
  const byName = new Map<string, Registered>();
  const byClass = new Map<object, Registered>();
  for (const [index, given] of policies.entries()) {
    const policy = registered(given, `createGate: policies[${index}]`);
    const { subject, prototype } = policy.definition;
    if (byName.has(subject)) throw new DefinitionError(`createGate: two policies are for the subject "${subject}".`);
    const rival = prototype && byClass.get(prototype)?.definition.subject;
    if (rival) throw new DefinitionError(`createGate: "${rival}" and "${subject}" are for the same class.`);
    byName.set(subject, policy);
    if (prototype) byClass.set(prototype, policy);
  }

  function ofClass(instance: object): Registered {
    const policy = byNearestClass(byClass, instance) ?? fallback;
    if (policy) return policy;
    const remedy = "Name the subject before the record, or give its policy the option class.";
    throw new DefinitionError(`No policy is for ${describe(instance)}. ${remedy}`);
  }

  return (subject, second, third) => {
    if (typeof subject === "string") {
      const policy = byName.get(subject) ?? fallback;
      if (!policy) throw new DefinitionError(`Unknown subject "${subject}".${hint(subject, byName.keys())}`);
      return { policy, subject, ...detailsOf(second, third) };
    }
    if (typeof subject === "function" && subject.prototype) {
      const policy = ofClass(Object.create(subject.prototype));
      return { policy, subject: policy.definition.subject, ...detailsOf(second, third) };
    }
    const record = typeof subject === "object" ? checkedRecord(subject) : undefined;
    if (!record)
      throw new DefinitionError(`A question needs a subject's name or an instance, not ${describe(subject)}.`);
    const policy = ofClass(record);
    // A caller that always passes a record's place has the options third.
    const [first, later] = [optionsOf(second), optionsOf(third)];
    const [isFirst, isLater] = [first, later].map(({ field, changes }) => (field ?? changes) !== undefined);
    if (isFirst && isLater) throw new DefinitionError("A question takes its options once.");
    return { policy, subject: policy.definition.subject, record, ...(isFirst ? first : later) };
  };
}

export function rulesFor({ policy, subject }: Topic, action: string): readonly StoredRule[] {
  const rules = policy.rules.get(action);
  if (rules) return rules;
  const name = String(action);
  throw new DefinitionError(`"${name}" is not an action of ${subject}.${hint(name, policy.rules.keys())}`, {
    unknownAction: name,
  });
}
