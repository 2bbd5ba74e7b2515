import { DEFAULT_STEPS } from "../logic/budget";
import type { Question } from "../logic/translate";
import type { Declared } from "../twin";
import { holding, unnamedAudiences } from "./audiences";
import { Context, SIDES } from "./context";
import { CUT_SHORT, cycleAmong, type Doubt } from "./doubts";
import type { Witness } from "./examples";
import { type Cause, Finder } from "./finder";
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

class Comparer {
  readonly changes: Change[] = [];
  readonly doubts: Comparison["doubts"][number][] = [];
  cutShort = 0;
  readonly #named: Finder[];
  readonly #anyone: Finder;
  readonly #unnamed = new Map<string, Finder>();

  constructor(readonly context: Context) {
    this.#named = context.named.map((audience) => new Finder(context, audience));
    this.#anyone = new Finder(context, { ...holding(context.pairs), any: true });
  }

  #few(topic: Topic): Finder[] {
    const { context } = this;
    return Array.from(unnamedAudiences(topic, context.pairOf), ([pairs, denier]) => {
      const key = pairs.map((pair) => context.idOf(pair)).join();
      const finder = this.#unnamed.get(key) ?? new Finder(context, { ...holding(pairs), denier });
      this.#unnamed.set(key, finder);
      return finder;
    });
  }

  compare(topic: Topic): void {
    const { negates, spread, sides } = this.context;
    if (negates && topic.asks) {
      const cycles = SIDES.flatMap((side) => spread.cyclesFrom([...topic.bearing.values()].flat(), sides[side]));
      this.doubts.push(...cycles.map((names) => ({ ...cycleAmong(names), question: topic.question })));
    }
    const few = topic.asks ? [this.#anyone] : this.#few(topic);
    const questions = topic.fields.map((field): Question => ({ ...topic.question, field }));
    // Without an `after`, an update is made of the decisions about fields.
    if (topic.seesChanges) questions.push({ ...topic.question, changes: true });
    // An update is worth a word only for a cause that no other question has shown.
    const earlier = new Map([1, -1].map((sign) => [sign, new Map<string | null, Cause[]>()]));

    for (const asked of questions) {
      for (const [sign, byHolder] of earlier) {
        const causes: Cause[] = [];
        for (const finder of [...this.#named, ...(asked.changes ? [this.#anyone] : few)]) {
          if (this.cutShort >= MAX_CUT_SHORT) return;
          const { name, fixed } = finder.audience;
          const question = fixed.size === 0 ? asked : { ...asked, fixed: new Map([...asked.fixed, ...fixed]) };
          // Audiences without a name come last, and are asked only about what none before them has shown.
          const before = name === null ? [...byHolder.values()].flat() : (byHolder.get(name) ?? []);
          const known = [...(name === null ? causes : []), ...(asked.changes ? before : [])];
          const { shown, doubts } = finder.find({ topic, question, sign, known });
          for (const [witness, cause] of shown) {
            causes.push(cause);
            if (topic.seesChanges) byHolder.set(name, [...(byHolder.get(name) ?? []), cause]);
            const action = typeof question.action === "string" ? question.action : witness.action;
            this.changes.push({ ...witness, action, allowed: sign > 0, holder: name, question });
          }
          for (const doubt of doubts) this.doubts.push({ ...doubt, question });
          if (doubts.includes(CUT_SHORT)) this.cutShort++;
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
