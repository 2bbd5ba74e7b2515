import type { Policy, Rule } from "@bylaw/holders/internal";
import { Budget, DEFAULT_STEPS, unlessCutShort } from "../logic/budget";
import { DAY } from "../logic/candidates";
import { FALSE, type Formula, TRUE } from "../logic/formula";
import { search } from "../logic/search";
import { type Question, Translator } from "../logic/translate";
import { type Declared, twinOf } from "../twin";
import { type Audience, namedAudiences, unnamedAudiences } from "./audiences";
import { CUT_SHORT, type Doubt, doubtAbout } from "./doubts";
import { confirm, type Engine, type Witness } from "./examples";
import { type Pair, pairUp } from "./pairs";
import { type Topic, topicsOf } from "./questions";
import { Shelf } from "./shelf";
import type { CompareOptions, Side } from "./types";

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

  constructor(
    readonly engine: Engine,
    readonly logic: Translator,
    readonly changed: ReadonlySet<Rule>,
    readonly steps: number,
  ) {}

  /** The changed rule behind an example or, where it only uncovered others, the rules that decide. */
  #blame({ deciders }: Witness, allowed: boolean): Rule[] {
    const rules = [deciders.after, deciders.before].filter((rule) => rule !== undefined);
    const own = rules.filter((rule) => this.changed.has(rule));
    return own.length > 0 ? [own.find((rule) => rule.allow === allowed) ?? (own[0] as Rule)] : rules;
  }

  /** Finds an example for each cause of a change in one direction, beyond the causes in `known`, which it adds to. */
  #find(audience: Audience, question: Question, goal: Formula, allowed: boolean, topic: Topic, known: Rule[][]): void {
    const { logic, engine } = this;
    const { denier } = audience;
    const held = new Set([...audience.before, ...audience.after]);
    const isHeld = ({ policy }: Rule) => held.has(policy);
    const matches = (rule: Rule) => logic.matches(rule, question);
    const denials = [denier?.before, denier?.after].map((policy) => logic.denies(policy, question));
    const leads = [denials, topic.rules.filter(isHeld).map(matches)].flatMap((formulas) => logic.atomsIn(formulas));
    // Examples with every value present are the easiest to read, so they come first.
    for (const plain of [true, false]) {
      for (;;) {
        const excluded = known.filter((rules) => rules.every(isHeld)).map((rules) => -logic.all(rules.map(matches)));
        const setting = { fixed: question.fixed, plain, today: engine.today, budget: new Budget(this.steps) };
        const accept = confirm.bind(undefined, engine, logic, { audience, question, allowed });
        const outcome = unlessCutShort(() => search(logic, logic.all([goal, ...excluded]), setting, accept, leads));
        if (outcome?.found === undefined) {
          if (!plain && !outcome) this.cutShort++;
          const doubts = plain ? [] : (outcome?.doubts.map(doubtAbout) ?? [CUT_SHORT]);
          this.doubts.push(...doubts.map((doubt) => ({ ...doubt, question })));
          break;
        }
        const blamed = this.#blame(outcome.found, allowed);
        // A computed condition may differ from what the search took it for, and lead back to a cause already shown.
        if (known.some((rules) => rules.length === blamed.length && rules.every((rule) => blamed.includes(rule))))
          return;
        known.push(blamed);
        this.changes.push({ ...outcome.found, allowed, holder: audience.name, question });
      }
    }
  }

  /** That a question is newly allowed to the audience or, with a `sign` of -1, newly denied. */
  #turns({ before, after, denier }: Audience, question: Question, sign: number): Formula {
    const { logic } = this;
    const change = (from: Formula, to: Formula) => logic.all([-sign * from, sign * to]);
    const cause = denier ? change(-logic.denies(denier.before, question), -logic.denies(denier.after, question)) : TRUE;
    if (cause === FALSE) return FALSE;
    return logic.all([cause, change(logic.allowed(before, question), logic.allowed(after, question))]);
  }

  compare(topic: Topic, audiences: readonly Audience[]): void {
    for (const field of topic.fields) {
      for (const sign of [1, -1]) {
        const shown: Rule[][] = [];
        for (const audience of audiences) {
          if (this.cutShort >= MAX_CUT_SHORT) return;
          const question = { ...topic.question, field, fixed: new Map([...topic.question.fixed, ...audience.fixed]) };
          const turns = this.#turns(audience, question, sign);
          if (turns === FALSE) continue;
          // A field is worth a word only where it does not simply follow its record.
          const follows = field === undefined ? FALSE : this.#turns(audience, { ...question, field: undefined }, sign);
          // Audiences without a name come last, and are asked only about what none before them has shown.
          const known = audience.name === null ? shown : [];
          this.#find(audience, question, this.logic.all([topic.scope, turns, -follows]), sign > 0, topic, known);
          if (known !== shown) shown.push(...known);
        }
      }
    }
  }
}

/** Compares every decision that two sets of valid documents can make. */
export function compare(declared: Declared, options: CompareOptions): Comparison {
  const { holders = [], steps = DEFAULT_STEPS } = options;
  const today = Math.floor(Date.now() / DAY) * DAY;
  const clock = { now: today };
  const authority = twinOf(declared, () => new Date(clock.now));
  const compile = (side: Side) => options[side].map((document) => authority.compile(document as never) as Policy);
  const logic = new Translator();
  const sides = [compile("before"), compile("after")] as const;
  const { pairs, changed } = pairUp(logic, ...sides);
  const pairOf = new Map(
    pairs.flatMap((pair) => [pair.before ?? [], pair.after ?? []].flat().map((one) => [one, pair])),
  );
  const named = namedAudiences(pairs, holders, declared.declaration);

  // A holder who still lists a renamed policy under its old name loses all of its rules.
  const lost = named.flatMap(({ before, after }) =>
    before.filter((policy) => !after.includes(pairOf.get(policy)?.after as Policy)).flatMap(({ rules }) => rules),
  );
  const comparer = new Comparer({ authority, clock, today }, logic, new Set([...changed, ...lost]), steps);
  for (const topic of topicsOf(logic, new Shelf(sides.flat()), comparer.changed)) {
    comparer.compare(topic, [...named, ...unnamedAudiences(topic, pairOf)]);
    if (comparer.cutShort < MAX_CUT_SHORT) continue;
    comparer.doubts.push(CUT_SHORT);
    break;
  }
  return { pairs, changes: comparer.changes, doubts: comparer.doubts };
}
