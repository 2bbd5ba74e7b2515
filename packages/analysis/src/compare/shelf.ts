import type { Policy } from "@bylaw/holders/internal";
import { bearsOn, type Question } from "../logic/translate";

/** Finds the few policies that may bear on a question, where there are thousands of policies and of actions. */
export class Shelf {
  /** By each action or alias that they name, and by each wildcard up to and with its first `*`. */
  readonly #byAction = new Map<string, Set<number>>();

  constructor(readonly policies: readonly Policy[]) {
    for (const [index, { rules }] of policies.entries()) {
      for (const action of rules.flatMap(({ actions }) => actions)) {
        const key = action.replace(/\*.*/s, "*");
        this.#byAction.set(key, (this.#byAction.get(key) ?? new Set<number>()).add(index));
      }
    }
  }

  /** In their given order. Some may turn out to have no rule for the question. */
  near({ subject, action }: Pick<Question, "subject" | "action">): Policy[] {
    if (typeof action !== "string") return this.policies.filter((policy) => bearsOn(policy, subject));
    const wildcards = Array.from({ length: action.length + 1 }, (_, end) => `${action.slice(0, end)}*`);
    const keys = [action, ...(subject.actions.get(action)?.aliases ?? []), ...wildcards];
    return [...new Set(keys.flatMap((key) => [...(this.#byAction.get(key) ?? [])]))]
      .sort((a, b) => a - b)
      .map((index) => this.policies[index] as Policy)
      .filter((policy) => bearsOn(policy, subject));
  }
}
