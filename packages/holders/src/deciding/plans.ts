import { DefinitionError } from "@bylaw/core";
import { hint } from "@bylaw/core/internal";
import { link } from "../engine/decide";
import type { Step as AnyStep, Compiled, Say, Test } from "../engine/types";
import type { Reach } from "../holding/reach";
import type { Action, Subject } from "../vocabulary/subject";
import type { Policy, Rule } from "./policy";

// Where any action may be asked, the questions could fill any amount of memory.
const MAX_PLANS = 2048;
const LONGEST_KEPT = 256;

/** What a held policy says about one action. */
export interface Held extends Say<Rule> {
  readonly reach: Reach | undefined;
}

/** The policies that bear on one action and subject, highest priority first. */
export type Plan = readonly Held[];

/** A step has a rule, unless it stands for the holder's tenants. */
export type Step = AnyStep<Rule | (Compiled & { readonly policy?: undefined })>;

/** What sets one holder's policies for a subject apart from another's who has the same. */
export interface Particulars {
  readonly reaches?: ReadonlyMap<Policy, Reach> | undefined;
  /** Throws for a plan that cannot be decided. */
  readonly check?: ((plan: Plan) => void) | undefined;
  /** Whether the holder's tenants allow an action. */
  readonly tenants?: ((action: string) => Test) | undefined;
}

/** A holder's policies for one subject, with a plan for each action that has been asked. */
export class SubjectPolicies {
  readonly #actionIndexes: Subject["actionIndexes"];
  readonly #fewActions: readonly string[];
  readonly #declared: (Step | null | undefined)[];
  #others: Map<string, Step | null> | undefined;

  constructor(
    readonly subject: Subject,
    readonly policies: readonly Policy[],
    readonly particulars?: Particulars,
  ) {
    this.#actionIndexes = subject.actionIndexes;
    this.#fewActions = subject.fewActions;
    this.#declared = new Array(subject.actions.size);
  }

  planFor(name: string): Plan {
    const { actions, aliases, open } = this.subject;
    const action = actions.get(name);
    if (action !== undefined || (open && typeof name === "string" && !aliases.has(name)))
      return this.#plan(action ?? name);
    const advice = aliases.has(name)
      ? " An alias is for policies: ask about its actions."
      : hint(String(name), actions.keys());
    throw new DefinitionError(
      `"${String(name)}" is not an action of ${this.subject.name ?? "a permission"}.${advice}`,
      { unknownAction: String(name) },
    );
  }

  #plan(action: Action | string): Plan {
    const plan: Held[] = [];
    for (const policy of this.policies) {
      const rules = policy.rulesFor(this.subject, action);
      if (rules.length > 0)
        plan.push({ priority: policy.priority, rules, reach: this.particulars?.reaches?.get(policy) });
    }
    this.particulars?.check?.(plan);
    return plan;
  }

  #link(name: string): Step | null {
    const plan = this.planFor(name);
    const test = this.particulars?.tenants?.(name);
    return link<Step["rule"]>(test ? [...plan, { priority: -Infinity, rules: [{ allow: true, test }] }] : plan);
  }

  #indexOf(name: string): number | undefined {
    const few = this.#fewActions;
    for (let i = 0; i < few.length; i++) if (few[i] === name) return i;
    return typeof name === "string" ? this.#actionIndexes[name] : undefined;
  }

  stepsFor(name: string): Step | null {
    const index = this.#indexOf(name);
    if (index === undefined) return this.#undeclared(name);
    let steps = this.#declared[index];
    if (steps === undefined) {
      steps = this.#link(name);
      this.#declared[index] = steps;
    }
    return steps;
  }

  #undeclared(name: string): Step | null {
    let steps = this.#others?.get(name);
    if (steps !== undefined) return steps;
    steps = this.#link(name);
    if (this.#others === undefined || this.#others.size >= MAX_PLANS) this.#others = new Map();
    if (name.length <= LONGEST_KEPT) this.#others.set(name, steps);
    return steps;
  }

  /** The declared actions. Where any may be asked, also those that the policies name. */
  actions(): Set<string> {
    const { actions, aliases, open } = this.subject;
    const named = open ? this.policies.flatMap(({ rules }) => rules.flatMap((rule) => rule.actions)) : [];
    return new Set([...actions.keys(), ...named.filter((name) => !name.includes("*") && !aliases.has(name)).sort()]);
  }
}

const lone = new WeakMap<Policy, SubjectPolicies>();

/** The plans of a subject's only policy, which all holders of just that one share. */
export function plansOf(subject: Subject, policies: readonly Policy[]): SubjectPolicies {
  const [policy] = policies;
  // The plans for undeclared actions would stay in memory for as long as the policy does.
  if (policies.length !== 1 || policy?.subject !== subject || subject.open)
    return new SubjectPolicies(subject, policies);
  if (!lone.has(policy)) lone.set(policy, new SubjectPolicies(subject, policies));
  return lone.get(policy) as SubjectPolicies;
}
