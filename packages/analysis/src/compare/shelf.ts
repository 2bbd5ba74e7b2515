import type { Policy } from "@bylaw/holders/internal";
import { bearsOn, type Question } from "../logic/translate";

/** Finds the few policies that may bear on a question, where there are thousands of policies and of actions. */
export class Shelf {
  /** By each action or alias that they name, and by each wildcard up to and with its first `*`. */
  readonly #byAction = new Map<string, Set<number>>();
  /** How long the text before a wildcard's first `*` may be. */
  readonly #lengths = new Set<number>();

  constructor(readonly policies: readonly Policy[]) {
    for (const [index, { rules }] of policies.entries()) {
      for (const action of rules.flatMap(({ actions }) => actions)) {
        const star = action.indexOf("*");
        const key = star < 0 ? action : action.slice(0, star + 1);
        if (star >= 0) this.#lengths.add(star);
        this.#byAction.set(key, (this.#byAction.get(key) ?? new Set<number>()).add(index));
      }
    }
  }

  /** In their given order. Some may turn out to have no rule for the question. */
  near({ subject, action }: Pick<Question, "subject" | "action">): Policy[] {
    if (typeof action !== "string") return this.policies.filter((policy) => bearsOn(policy, subject));
    const keys = [action, ...(subject.actions.get(action)?.aliases ?? [])];
    for (const length of this.#lengths) if (length <= action.length) keys.push(`${action.slice(0, length)}*`);
    const indexes = new Set<number>();
    for (const key of keys) for (const index of this.#byAction.get(key) ?? []) indexes.add(index);
    return [...indexes]
      .sort((a, b) => a - b)
      .map((index) => this.policies[index] as Policy)
      .filter((policy) => bearsOn(policy, subject));
  }
}
