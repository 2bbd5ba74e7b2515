import { type Can, counts, INHERITED, negativeCycles, type Policy, type Rule } from "@bylaw/holders/internal";
import type { Subject } from "../logic/places";
import { rulesOn } from "../logic/translate";
import type { Shelf } from "./shelf";

export const nameOf = ({ subject, action }: Pick<Can, "subject" | "action">): string => `${subject}*${action}`;

/** How far a change spreads through `can`. */
export class Spread {
  /** The changed rules, and those whose `can` leads to one. */
  readonly rules: Set<Rule>;
  /** What those ask, by name. Every other `can` has the same answer on both sides. */
  readonly questions = new Map<string, Can>();
  /** The rules that count for each `can`. */
  readonly #behind = new Map<string, Rule[]>();

  constructor(shelf: Shelf, changed: ReadonlySet<Rule>) {
    const askers = new Map<string, Rule[]>();
    const answers = new Map<Rule, Can[]>();
    for (const rule of shelf.policies.flatMap(({ asks, rules }) => (asks ? rules : []))) {
      for (const can of rule.cans) {
        if (askers.get(nameOf(can))?.push(rule)) continue;
        askers.set(nameOf(can), [rule]);
        const question = { subject: rule.policy.vocabulary.subjects.get(can.subject) as Subject, action: can.action };
        const all = shelf.near(question).flatMap((policy) => rulesOn(policy, question));
        const behind = all.filter((one) => counts(one, INHERITED));
        this.#behind.set(nameOf(can), behind);
        for (const one of behind) if (!answers.get(one)?.push(can)) answers.set(one, [can]);
      }
    }
    // The set grows while it is walked.
    this.rules = new Set(changed);
    for (const rule of this.rules) {
      for (const can of answers.get(rule) ?? []) {
        if (this.questions.has(nameOf(can))) continue;
        this.questions.set(nameOf(can), can);
        for (const asker of askers.get(nameOf(can)) ?? []) this.rules.add(asker);
      }
    }
  }

  /** The names of the policies in each negative cycle of one side that some rules lead to. */
  cyclesFrom(rules: readonly Rule[], side: ReadonlySet<Policy>): string[][] {
    const reached = new Set(rules.filter(({ policy }) => side.has(policy)));
    const asked = new Set<string>();
    for (const { cans } of reached) {
      for (const name of cans.map(nameOf).filter((one) => !asked.has(one))) {
        asked.add(name);
        for (const rule of this.#behind.get(name) ?? []) if (side.has(rule.policy)) reached.add(rule);
      }
    }
    return negativeCycles([...new Set(Array.from(reached, ({ policy }) => policy))])
      .filter(({ params }) => asked.has(nameOf(params as unknown as Can)))
      .map(({ params }) => params.policies as string[]);
  }
}
