import { DefinitionError, type Reason } from "@bylaw/core";
import { isThenable, passes, refusePromise } from "@bylaw/core/internal";
import { type Decision, type Standing, USE_ASYNC } from "./decision";
import type { AnyContext, AnyRule, StoredRule } from "./definition";
import { accessReason } from "./messages";
import { type Asked, type Refusal, refusalOf, refuse } from "./refusal";
import type { Topic } from "./registry";

/** The question on whose behalf a rule runs. As text, it is its subject and action. */
export interface Inquiring extends Asked {
  readonly decision: Decision;
  readonly standing: Standing;
  readonly topic: Topic;
  consult(action: string, question: readonly unknown[]): Inquiring;
  isSameAs(other: Inquiring): boolean;
  answer(): Refusal | Promise<Refusal>;
}

interface Waited {
  readonly inquiry: Inquiring;
  readonly refusal: Refusal;
}

const lacksRecord = ({ key, causes }: Reason): boolean =>
  key === "access.record_needed" || key === "holders.unknown.no_record" || causes.some(lacksRecord);

/**
 * One run of a rule's function.
 *
 * Its `can` must give a real boolean, because a promise is truthy and `can("edit") && …` would allow. So when the
 * consulted action has to wait, `can` throws to end the run, and a new run starts with that answer known.
 */
export class Attempt {
  #heard: Reason[] | undefined;
  #waiting: Promise<Waited> | undefined;
  #usedLatest = false;
  #missedRecord = false;

  constructor(
    private readonly inquiry: Inquiring,
    private readonly rule: StoredRule,
    private readonly test: AnyRule,
    private readonly known?: readonly Waited[],
  ) {}

  run(): Refusal | Promise<Refusal> {
    const { test, inquiry } = this;
    let result: unknown;
    try {
      result = test(this.#context());
    } catch (error) {
      return this.#threw(error);
    }
    if (!isThenable(result)) return this.#returned(result);
    if (!inquiry.decision.mayWait) refusePromise(result, `The rule for ${inquiry}`, USE_ASYNC);
    return Promise.resolve(result).then(
      (value) => this.#returned(value),
      (error) => this.#threw(error),
    );
  }

  #context(): AnyContext {
    const { decision, standing, subject, topic } = this.inquiry;
    const context: AnyContext = {
      agent: decision.agent,
      record: topic.record,
      role: standing.role,
      action: this.rule.action,
      subject,
      field: topic.field,
      changes: topic.changes,
      can: (action: string, ...question: unknown[]) => this.#can(action, question),
      canAsync: async (action: string, ...question: unknown[]) =>
        this.#hear(await this.inquiry.consult(action, question).answer()),
    };
    if (topic.changes !== undefined) {
      const get = () => {
        decision.fieldReads++;
        return topic.field;
      };
      Object.defineProperty(context, "field", { get });
    }
    if (topic.record !== undefined) return context;
    const get = () => {
      this.#missedRecord = true;
    };
    return Object.defineProperty(context, "record", { get });
  }

  #can(action: string, question: readonly unknown[]): boolean {
    if (!this.#waiting) {
      const inquiry = this.inquiry.consult(action, question);
      const known = this.known?.find((waited) => waited.inquiry.isSameAs(inquiry));
      if (known) {
        this.#usedLatest ||= known === this.known?.at(-1);
        return this.#hear(known.refusal);
      }
      const answer = inquiry.answer();
      if (!(answer instanceof Promise)) return this.#hear(answer);
      this.#waiting = answer.then((refusal) => ({ inquiry, refusal }));
      // It is awaited once the rule has ended, and must not count as unhandled before then.
      this.#waiting.catch(() => {});
    }
    throw new DefinitionError(`The rule for ${this.inquiry} is stopped until the answer for "${action}" is in.`);
  }

  #hear(refusal: Refusal): boolean {
    if (!refusal) return true;
    this.#heard ??= [];
    for (const reason of refusal) this.#heard.push(reason);
    return false;
  }

  #returned(result: unknown): Refusal | Promise<Refusal> {
    if (this.#waiting) return this.#again(this.#waiting);
    const heard = this.#heard;
    // A `false` given for want of a record means "not known", and `!can("…")` must not turn that into a grant.
    const undecided = heard?.some(lacksRecord) && passes(result);
    return refusalOf(this.inquiry, this.rule, undecided ? false : result, heard);
  }

  #threw(error: unknown): Refusal | Promise<Refusal> {
    if (this.#waiting) return this.#again(this.#waiting);
    // Engines word this error differently, but each names `undefined`. Any other is a fault, and must surface.
    if (!(this.#missedRecord && error instanceof TypeError && error.message.includes("undefined"))) throw error;
    return refuse(this.inquiry, this.rule, [accessReason("access.record_needed", { action: this.rule.action })]);
  }

  async #again(waiting: Promise<Waited>): Promise<Refusal> {
    const { inquiry, rule, test, known } = this;
    if (known && !this.#usedLatest) {
      const problem = "consults an action that waits, about a record that is a new object on each run";
      throw new DefinitionError(`The rule for ${inquiry} ${problem}: use await canAsync(…) in it.`);
    }
    return new Attempt(inquiry, rule, test, [...(known ?? []), await waiting]).run();
  }
}
