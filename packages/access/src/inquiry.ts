import { DefinitionError, LimitError, type Reason } from "@bylaw/core";
import { amend } from "@bylaw/core/internal";
import { Attempt, type Inquiring } from "./attempt";
import type { Decision, Standing } from "./decision";
import type { StoredRule } from "./definition";
import { accessReason } from "./messages";
import { type Refusal, refuse } from "./refusal";
import { rulesFor, type Topic } from "./registry";

const MAX_DEPTH = 100;

/** A rule that runs again writes its changes anew, so they are compared by what they hold. */
function sameChanges({ changes: a = {} }: Topic, { changes: b = {} }: Topic): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => Object.is(a[name], b[name]));
}

/** One action of one record. It stays synchronous until a rule or role waits, so both forms run the same code. */
export class Inquiry implements Inquiring {
  readonly subject: string;
  readonly standing: Standing;
  readonly #rules: readonly StoredRule[];

  constructor(
    readonly decision: Decision,
    readonly topic: Topic,
    readonly action: string,
    readonly parent?: Inquiry,
  ) {
    this.subject = topic.subject;
    this.#rules = rulesFor(topic, action);
    this.standing = decision.standing(topic);
  }

  /** The question that one of this action's rules asks: about the same record, unless it names a subject. */
  consult(action: string, question: readonly unknown[]): Inquiry {
    const topic = question.length === 0 ? this.topic : this.decision.find(question[0], question[1], question[2]);
    const inner = new Inquiry(this.decision, topic, action, this);
    const chain = [inner];
    for (let outer = inner.parent; outer; outer = outer.parent) {
      chain.push(outer);
      if (!outer.isSameAs(inner)) continue;
      throw new DefinitionError(`Rules consult each other in a circle: ${chain.reverse().join(" → ")}.`);
    }
    if (chain.length > MAX_DEPTH) throw new LimitError(`${inner}: rules consult others more than ${MAX_DEPTH} deep.`);
    return inner;
  }

  isSameAs({ standing, action, subject, topic }: Inquiring): boolean {
    const sameRecord = standing === this.standing && subject === this.subject;
    return sameRecord && action === this.action && topic.field === this.topic.field && sameChanges(topic, this.topic);
  }

  answer(): Refusal | Promise<Refusal> {
    const { changes, field } = this.topic;
    return changes === undefined || field !== undefined ? this.#byRules(0) : this.#byFields(Object.keys(changes));
  }

  /**
   * Each changed key is a field, so a rule that keeps a field from someone also keeps it out of their changes. If no
   * rule looks at the first field, the answer is the same for all, and is about the record as a whole.
   */
  #byFields(fields: readonly string[]): Refusal | Promise<Refusal> {
    const { decision, topic, action, parent } = this;
    const reads = decision.fieldReads;
    const reasons: Reason[] = [];
    const from = (start: number, waited?: Refusal): Refusal | Promise<Refusal> => {
      for (let index = start; index < fields.length; index++) {
        const field = fields[index] as string;
        const isIn = index === start && waited !== undefined;
        const refusal = isIn ? waited : new Inquiry(decision, { ...topic, field }, action, parent).answer();
        if (refusal instanceof Promise) return refusal.then((settled) => from(index, settled));
        if (decision.fieldReads === reads) return refusal;
        for (const one of refusal ?? [])
          reasons.push(one.path.length > 0 ? one : amend(one, { path: field.split(".") }));
      }
      return reasons.length > 0 ? reasons : null;
    };
    return from(0);
  }

  #byRules(from: number): Refusal | Promise<Refusal> {
    const { pending } = this.standing;
    if (pending !== undefined) return pending.then(() => this.#byRules(from));
    for (let index = from; index < this.#rules.length; index++) {
      const refusal = this.#judge(this.#rules[index] as StoredRule);
      if (refusal instanceof Promise) return refusal.then((settled) => settled ?? this.#byRules(index + 1));
      if (refusal !== null) return refusal;
    }
    return null;
  }

  #judge(rule: StoredRule): Refusal | Promise<Refusal> {
    const { kind } = this.standing;
    const test = typeof rule.test === "function" ? rule.test : rule.test.get(kind as string);
    if (test) return new Attempt(this, rule, test).run();
    return refuse(this, rule, [accessReason("access.no_rule_for_kind", { action: rule.action, kind })]);
  }

  toString(): string {
    return `${this.subject}.${this.action}`;
  }
}
