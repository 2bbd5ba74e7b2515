import type { Rule } from "@bylaw/holders/internal";
import { FALSE, type Formula, TRUE } from "../logic/formula";
import { type Question, rulesFor, type Trial } from "../logic/translate";
import { type Askers, askersOf } from "./askers";
import type { Audience, Party } from "./audiences";
import { type Context, SIDES } from "./context";
import type { Side } from "./types";

/** Says in formulas how the answers to one audience differ. */
export class Goals {
  readonly #parties: (readonly [Party, Askers])[];

  constructor(
    readonly context: Context,
    readonly audience: Audience,
    thorough: boolean,
  ) {
    this.#parties = [audience, ...audience.limits].map((one) => [
      one,
      askersOf(context, one, audience.fixed, thorough),
    ]);
  }

  /** For each decision that makes up the question on one side. */
  #each(side: Side, question: Question, read: (party: Party, trial: Trial) => Formula): Formula[] {
    const { logic } = this.context;
    return this.#parties.flatMap(([party, askers]) =>
      logic.trialsOf(question, askers[side]).map((trial) => logic.all([trial.when, read(party, trial)])),
    );
  }

  allowed(side: Side, question: Question): Formula {
    const { logic } = this.context;
    return -logic.any(this.#each(side, question, (party, trial) => -logic.allowed(party[side], trial)));
  }

  /** That the audience has the rule, and that it matches in some decision of the question. */
  matches(rule: Rule, question: Question): Formula {
    const { context } = this;
    const { logic } = context;
    const side = context.sideOf(rule);
    const each = this.#each(side, question, (party, trial) =>
      party[side].includes(rule.policy) && rulesFor(rule.policy, trial).includes(rule)
        ? logic.all([context.held(party, rule.policy), logic.matches(rule, trial)])
        : FALSE,
    );
    return logic.any(each);
  }

  /** That the audience's `denier` denies, before and after. */
  denials(question: Question): Formula[] {
    const { logic } = this.context;
    const { denier } = this.audience;
    if (!denier) return [];
    return SIDES.map((side) => logic.any(this.#each(side, question, (_, trial) => logic.denies(denier[side], trial))));
  }

  /** That a question is newly allowed or, with a `sign` of -1, newly denied. */
  turns(question: Question, sign: number): Formula {
    const { logic } = this.context;
    const change = (from: Formula, to: Formula) => logic.all([-sign * from, sign * to]);
    const [denied, denies] = this.denials(question);
    const cause = denied && denies ? change(-denied, -denies) : TRUE;
    if (cause === FALSE) return FALSE;
    return logic.all([cause, change(this.allowed("before", question), this.allowed("after", question))]);
  }
}
