import type { Rule } from "@bylaw/holders/internal";
import { Budget, DEFAULT_STEPS, unlessCutShort } from "../logic/budget";
import { FALSE, type Formula } from "../logic/formula";
import { type Outcome, search } from "../logic/search";
import { type Question, rulesOn } from "../logic/translate";
import type { Declared } from "../twin";
import { type Audience, holding, unnamedAudiences } from "./audiences";
import { Context, SIDES } from "./context";
import { CUT_SHORT, cycleAmong, type Doubt, doubtAbout } from "./doubts";
import { confirm, type Witness } from "./examples";
import { Goals } from "./goals";
import type { Pair } from "./pairs";
import { type Topic, topicsOf } from "./questions";
import type { CompareOptions } from "./types";

// Past this many, the rest would likely be cut short too, and each takes its whole budget.
const MAX_CUT_SHORT = 20;

export interface Change extends Witness {
  /** Whether it is newly allowed, rather than newly denied. */
  readonly allowed: boolean;
  readonly holder: string | null;
  readonly question: Question;
}

export interface Comparison {
  readonly pairs: readonly Pair[];
  readonly changes: readonly Change[];
  /** Without a question, a doubt is about all that was left. */
  readonly doubts: readonly (Doubt & { readonly question?: Question })[];
}

/** The rules behind a change that has been shown. */
type Cause = readonly Rule[];

/** A question that may turn in one direction. */
interface Quest {
  readonly topic: Topic;
  readonly question: Question;
  readonly sign: number;
  /** The causes that need no further example. A search adds to them. */
  readonly known: Cause[];
}

class Comparer {
  readonly changes: Change[] = [];
  readonly doubts: Comparison["doubts"][number][] = [];
  cutShort = 0;
  readonly #anyone: Audience;
  readonly #goals = new WeakMap<Audience, Goals[]>();

  constructor(readonly context: Context) {
    this.#anyone = { ...holding(context.pairs), any: true };
  }

  #goalsOf(audience: Audience, thorough: boolean): Goals {
    const made = this.#goals.get(audience) ?? [];
    this.#goals.set(audience, made);
    made[Number(thorough)] ??= new Goals(this.context, audience, thorough);
    return made[Number(thorough)] as Goals;
  }

  /** The changed rule behind an example or, where it only uncovered others or lies further on, the rules that decide. */
  #blame({ deciders }: Witness, allowed: boolean): Cause {
    const rules = [deciders.after, deciders.before].filter((rule) => rule !== undefined);
    const own = rules.filter((rule) => this.context.changed.has(rule));
    return own.length > 0 ? [own.find((rule) => rule.allow === allowed) ?? (own[0] as Rule)] : rules;
  }

  /** Gives `null` when it is plain that nothing is left to find. */
  #search(goals: Goals, { topic, question, sign, known }: Quest, plain: boolean): Outcome<Witness> | null {
    const { logic, today, steps } = this.context;
    const turns = goals.turns(question, sign);
    if (turns === FALSE) return null;
    // A field is worth a word only where it does not simply follow its record.
    const follows = question.field === undefined ? FALSE : goals.turns({ ...question, field: undefined }, sign);
    const matches = (rule: Rule) => goals.matches(rule, question);
    const goal = logic.all([topic.scope, turns, -follows, ...known.map((rules) => -logic.all(rules.map(matches)))]);
    if (goal === FALSE || !logic.forcedBy(goal, new Budget(Infinity))) return null;

    const [was, is] = SIDES.map((side) => goals.allowed(side, question)) as [Formula, Formula];
    const leads = [goals.denials(question), topic.rules.map(matches)].flatMap((formulas) => logic.atomsIn(formulas));
    const setting = { fixed: question.fixed, plain, today, budget: new Budget(steps) };
    const accept = confirm.bind(undefined, this.context, { audience: goals.audience, question, allowed: sign > 0 });
    return search(logic, goal, setting, accept, [...leads, ...logic.atomsOfOne(was, is)]);
  }

  /** Finds an example for each cause. The easiest to read come first: with every value present, and no scopes. */
  #find(audience: Audience, quest: Quest): void {
    const { question, sign, known } = quest;
    const passes = [{ plain: true }, { plain: false }, { plain: false, thorough: true }];
    if (!question.changes && (audience.given || this.context.logic.vocabulary.scopes.size === 0)) passes.pop();
    for (const pass of passes) {
      for (;;) {
        const goals = this.#goalsOf(audience, pass.thorough === true);
        const outcome = unlessCutShort(() => this.#search(goals, quest, pass.plain));
        if (outcome?.found === undefined) {
          if (pass !== passes.at(-1) || outcome === null) break;
          if (!outcome) this.cutShort++;
          for (const doubt of outcome?.doubts.map(doubtAbout) ?? [CUT_SHORT]) this.doubts.push({ ...doubt, question });
          break;
        }
        const blamed = this.#blame(outcome.found, sign > 0);
        // A computed condition may differ from what the search took it for, and lead back to a cause already shown.
        if (known.some((rules) => rules.length === blamed.length && rules.every((rule) => blamed.includes(rule))))
          return;
        known.push(blamed);
        this.changes.push({ ...outcome.found, allowed: sign > 0, holder: audience.name, question });
      }
    }
  }

  compare(topic: Topic): void {
    const { named, pairOf, negates, spread, sides } = this.context;
    if (negates && topic.asks) {
      const rules = topic.policies.flatMap((policy) => rulesOn(policy, topic.question));
      const cycles = SIDES.flatMap((side) => spread.cyclesFrom(rules, sides[side]));
      this.doubts.push(...cycles.map((names) => ({ ...cycleAmong(names), question: topic.question })));
    }
    const few = topic.asks ? [this.#anyone] : [...unnamedAudiences(topic, pairOf)];
    const variants: Partial<Question>[] = topic.fields.map((field) => ({ field }));
    // Without an `after`, an update is made of the decisions about fields.
    if (topic.seesChanges) variants.push({ changes: true });
    const earlier = new Map<string, Cause[]>();

    for (const variant of variants) {
      for (const sign of [1, -1]) {
        const shown: Cause[] = [];
        for (const audience of [...named, ...(variant.changes ? [this.#anyone] : few)]) {
          if (this.cutShort >= MAX_CUT_SHORT) return;
          const question = {
            ...topic.question,
            ...variant,
            fixed: new Map([...topic.question.fixed, ...audience.fixed]),
          };
          const key = JSON.stringify([sign, audience.name]);
          // Audiences without a name come last, and are asked only about what none before them has shown.
          const known = audience.name === null ? shown : [];
          if (variant.changes) known.push(...(earlier.get(key) ?? []));
          this.#find(audience, { topic, question, sign, known });
          if (known !== shown) shown.push(...known);
          if (topic.seesChanges) earlier.set(key, [...new Set([...(earlier.get(key) ?? []), ...known])]);
        }
      }
    }
  }
}

/** Compares every decision that two sets of valid documents can make. */
export function compare(declared: Declared, options: CompareOptions): Comparison {
  const context = new Context(declared, options, options.steps ?? DEFAULT_STEPS);
  const comparer = new Comparer(context);
  for (const topic of topicsOf(context.logic, context.shelf, context.spread.rules)) {
    comparer.compare(topic);
    if (comparer.cutShort < MAX_CUT_SHORT) continue;
    comparer.doubts.push(CUT_SHORT);
    break;
  }
  return { pairs: context.pairs, changes: comparer.changes, doubts: comparer.doubts };
}
