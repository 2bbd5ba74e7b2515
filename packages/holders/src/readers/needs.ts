import { LimitError } from "@bylaw/core";
import type { SubjectPolicies } from "../deciding/plans";
import { counts, INHERITED } from "../engine/decide";
import type { Side } from "../holding/side";
import { once } from "../once";
import type { Condition, Key, Relation } from "../tree/tree";
import { cansIn, keysOf } from "../tree/walk";
import type { Subject } from "../vocabulary/subject";

/** What a question may read of a record. */
export interface Needs {
  readonly attributes: readonly string[];
  readonly relations: Readonly<Record<string, Needs>>;
  /** The question comes round to itself here, and goes on in the same way as far as the records do. */
  readonly recursive?: true;
  /** A computed condition is given this record, and may read any of it. */
  readonly computed?: true;
}

const MAX_RELATIONS = 10_000;

class Wanted {
  readonly attributes = new Set<string>();
  readonly relations = new Map<string, Wanted>();
  /** The questions that have been followed for this record. */
  readonly asked = new Set<string>();
  recursive = false;
  computed = false;

  constructor(readonly count: { left: number } = { left: MAX_RELATIONS }) {}

  /** The keys of a relation are read too, to see that what is loaded belongs there. */
  through({ name, on }: Relation): Wanted {
    const related = once(this.relations, name, () => {
      if (this.count.left-- === 0) throw new LimitError(`The question reaches more than ${MAX_RELATIONS} relations.`);
      return new Wanted(this.count);
    });
    for (const { mine, theirs } of on) {
      this.attributes.add(mine);
      related.attributes.add(theirs);
    }
    return related;
  }

  read({ name, source, via = [], get }: Key): void {
    if (get) this.computed = true;
    if (source !== "record" || get) return;
    const owner = via.reduce((wanted: Wanted, relation) => wanted.through(relation), this);
    owner.attributes.add(name.split(".").slice(via.length).join("."));
  }

  toNeeds(): Needs {
    return {
      attributes: [...this.attributes].sort(),
      relations: Object.fromEntries(Array.from(this.relations, ([name, related]) => [name, related.toNeeds()])),
      ...(this.recursive && { recursive: true }),
      ...(this.computed && { computed: true }),
    };
  }
}

export function needsOf(sides: readonly Side[], subject: Subject, action: string): Needs {
  const root = new Wanted();
  for (const [index, { holdings }] of sides.entries()) {
    /** `open` are the questions on the way here; `isRepeat` says that one has come round. */
    const read = (condition: Condition, wanted: Wanted, open: readonly string[], isRepeat: boolean): void => {
      for (const key of keysOf(condition)) wanted.read(key);
      switch (condition.type) {
        case "all":
        case "any":
          for (const part of condition.of) read(part, wanted, open, isRepeat);
          return;
        case "some":
        case "every":
          if (isRepeat && cansIn(condition).some((can) => open.includes(`${can.subject}*${can.action}`))) return;
          read(condition.where, wanted.through(condition.relation), open, isRepeat);
          return;
        case "can":
          ask(holdings.named(condition.subject) as SubjectPolicies, condition.action, wanted, open, isRepeat);
          return;
        case "compare":
        case "within":
        case "unknown":
          return;
        default:
          condition satisfies never;
      }
    };

    const ask = (held: SubjectPolicies, name: string, wanted: Wanted, open: readonly string[], wasRepeat: boolean) => {
      const question = `${held.subject.name}*${name}`;
      if (wanted.asked.has(`${index} ${question}`)) return;
      wanted.asked.add(`${index} ${question}`);
      wanted.recursive ||= open.includes(question);
      const follow = (condition: Condition | undefined) =>
        condition && read(condition, wanted, [...open, question], wasRepeat || open.includes(question));

      for (const { policies, reach: fence } of [
        { policies: held, reach: undefined },
        ...(holdings.tenants?.on(held.subject) ?? []),
      ]) {
        for (const { rules, reach } of policies.planFor(name)) {
          const counted = rules.filter((rule) => open.length === 0 || counts(rule, INHERITED));
          if (counted.length > 0) for (const one of [fence, reach]) follow(one?.isInside);
          for (const { requires, after } of counted) for (const condition of [requires, after]) follow(condition);
        }
      }
    };
    ask(holdings.for(subject), action, root, [], false);
  }
  return root.toNeeds();
}
