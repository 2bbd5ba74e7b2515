import type { Rule } from "@bylaw/holders/internal";
import { Budget, unlessCutShort } from "../logic/budget";
import { FALSE, type Formula } from "../logic/formula";
import { type Outcome, search } from "../logic/search";
import type { Question } from "../logic/translate";
import type { Audience } from "./audiences";
import { type Context, SIDES } from "./context";
import { CUT_SHORT, type Doubt, doubtAbout } from "./doubts";
import { confirm, type Witness } from "./examples";
import { Goals } from "./goals";
import type { Topic } from "./questions";

/** The rules behind a change that has been shown. */
export type Cause = readonly Rule[];

/** A question that may turn in one direction. */
export interface Quest {
  readonly topic: Topic;
  readonly question: Question;
  /** 1 for what is newly allowed, -1 for what is newly denied. */
  readonly sign: number;
  /** The causes that need no further example. */
  readonly known: readonly Cause[];
}

export interface Findings {
  readonly shown: readonly (readonly [Witness, Cause])[];
  readonly doubts: readonly Doubt[];
}

/** Searches for what changes for one audience. */
export class Finder {
  readonly #goals: Goals[] = [];
  readonly #found = new Map<string, Findings>();

  constructor(
    readonly context: Context,
    readonly audience: Audience,
  ) {}

  /** The changed rule behind an example or, where it only uncovered others or lies further on, the rules that decide. */
  #blame({ deciders }: Witness, allowed: boolean): Cause {
    const rules = [deciders.after, deciders.before].filter((rule) => rule !== undefined);
    const own = rules.filter((rule) => this.context.changed.has(rule));
    return own.length > 0 ? [own.find((rule) => rule.allow === allowed) ?? (own[0] as Rule)] : rules;
  }

  /** Gives `null` when it is plain that nothing is left to find. */
  #search({ topic, question, sign, known }: Quest, thorough: boolean, plain: boolean): Outcome<Witness> | null {
    const { context, audience } = this;
    const { logic, today, steps } = context;
    this.#goals[Number(thorough)] ??= new Goals(context, audience, thorough);
    const goals = this.#goals[Number(thorough)] as Goals;
    const turns = goals.turns(question, sign);
    if (turns === FALSE) return null;
    // A field is worth a word only where it does not simply follow its record.
    const follows = question.field === undefined ? FALSE : goals.turns({ ...question, field: undefined }, sign);
    const matches = (rule: Rule) => goals.matches(rule, question);
    const goal = logic.all([topic.scope, turns, -follows, ...known.map((rules) => -logic.all(rules.map(matches)))]);
    if (goal === FALSE || !logic.forcedBy(goal, new Budget(Infinity))) return null;

    const [was, is] = SIDES.map((side) => goals.allowed(side, question)) as [Formula, Formula];
    const own = topic.rules.filter(({ policy }) => audience.policies.has(policy));
    const leads = [goals.denials(question), own.map(matches)].flatMap((formulas) => logic.atomsIn(formulas));
    const setting = { fixed: question.fixed, plain, today, budget: new Budget(steps) };
    const accept = confirm.bind(undefined, context, { audience, question, allowed: sign > 0 });
    return search(logic, goal, setting, accept, [...leads, ...logic.atomsOfOne(was, is)]);
  }

  /** The examples that are easiest to read come first: with every value present, and with no scopes. */
  #findAfresh(quest: Quest): Findings {
    const known = [...quest.known];
    const shown: [Witness, Cause][] = [];
    const isWider = quest.question.changes || (!this.audience.given && this.context.logic.vocabulary.scopes.size > 0);
    let outcome: Outcome<Witness> | null | undefined;
    for (const pass of isWider ? ["plain", "gaps", "thorough"] : ["plain", "gaps"]) {
      if (pass === "gaps" && outcome === null) continue;
      for (;;) {
        outcome = unlessCutShort(() => this.#search({ ...quest, known }, pass === "thorough", pass === "plain"));
        if (outcome?.found === undefined) break;
        const blamed = this.#blame(outcome.found, quest.sign > 0);
        // A computed condition may differ from what the search took it for, and lead back to a cause already shown.
        if (known.some((rules) => rules.length === blamed.length && rules.every((rule) => blamed.includes(rule))))
          return { shown, doubts: [] };
        known.push(blamed);
        shown.push([outcome.found, blamed]);
      }
    }
    return { shown, doubts: outcome === null ? [] : (outcome?.doubts.map(doubtAbout) ?? [CUT_SHORT]) };
  }

  /** An example for each cause. Actions that have the same rules share one search, and the engine confirms each. */
  find(given: Quest): Findings {
    const { context, audience } = this;
    const { topic, question, sign } = given;
    const { action, subject, field, changes } = question;
    const { policies } = audience;
    const known = given.known.filter((rules) => rules.every(({ policy }) => policies.has(policy)));
    if (typeof action !== "string" || subject.name === null) return this.#findAfresh({ ...given, known });

    let ids = "";
    for (const policy of policies.size < topic.bearing.size ? policies : topic.bearing.keys()) {
      if (policies.has(policy)) for (const rule of topic.bearing.get(policy) ?? []) ids += `${context.idOf(rule)},`;
    }
    for (const rules of known) ids += `;${rules.map((rule) => context.idOf(rule))}`;
    const key = `${subject.index} ${sign} ${ids} ${changes} ${field === undefined ? "" : `.${field}`}`;
    const earlier = this.#found.get(key);
    if (earlier?.shown.every(([witness]) => witness.holdsFor(action))) return earlier;
    const findings = this.#findAfresh({ ...given, known });
    this.#found.set(key, findings);
    return findings;
  }
}
