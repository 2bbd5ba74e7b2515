import type { AskOptions, Authorized, BoundPermissions, Question, Verdict } from "@bylaw/core";
import type { AnyAccessPolicy } from "./types";

type TypesOf<Policy extends AnyAccessPolicy> = NonNullable<Policy["~types"]>;

type ActionOf<Policy extends AnyAccessPolicy> = TypesOf<Policy>["action"];

/** What suits every policy. */
type AgentOf<Policy extends AnyAccessPolicy> = [TypesOf<Policy>["agent"]] extends [(agent: infer Agent) => void]
  ? Agent
  : never;

type PoliciesFor<Policy extends AnyAccessPolicy, Subject> = Policy extends unknown
  ? Subject extends TypesOf<Policy>[Subject extends string ? "subject" : "record"]
    ? Policy
    : never
  : never;

/** The actions of the policies that a subject's type could reach, or all actions when its type does not tell. */
type ActionFor<Policy extends AnyAccessPolicy, Subject> = string &
  ([PoliciesFor<Policy, Subject>] extends [never] ? ActionOf<Policy> : ActionOf<PoliciesFor<Policy, Subject>>);

/** Core's `BoundPermissions`, with `whyCant`. */
export interface BoundAccessPermissions extends BoundPermissions {
  whyCant(...question: Question): string | null;
  whyCantAsync(...question: Question): Promise<string | null>;
}

/** What one agent may do: core's `Permissions` with inferred actions. Its functions need no `this`. */
export interface AccessPermissions<Policy extends AnyAccessPolicy = AnyAccessPolicy> {
  /** Never set. It tells a service's `authorize` the names. Any subject may be a fallback's. */
  "~questions"?(names: {
    subject: string;
    permission: string;
    actions: { [Subject in TypesOf<Policy>["subject"]]: ActionFor<Policy, Subject> };
    otherAction: ActionOf<Policy>;
  }): void;
  can<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): boolean;
  cannot<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): boolean;
  explain<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): Verdict;
  /** Returns the record, or throws `DeniedError`. */
  authorize<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): Authorized<Q>;
  /** The key of the first rule that fails, or null when the action is allowed. */
  whyCant<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): string | null;
  /** The answer for each of the subject's actions and aliases. */
  capabilities<Subject extends string | object>(
    subject: Subject,
    record?: object | null,
    options?: AskOptions,
  ): Record<ActionFor<Policy, Subject>, boolean>;

  canAsync<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): Promise<boolean>;
  explainAsync<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): Promise<Verdict>;
  authorizeAsync<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): Promise<Authorized<Q>>;
  whyCantAsync<Q extends Question>(action: ActionFor<Policy, Q[0]>, ...question: Q): Promise<string | null>;
  capabilitiesAsync<Subject extends string | object>(
    subject: Subject,
    record?: object | null,
    options?: AskOptions,
  ): Promise<Record<ActionFor<Policy, Subject>, boolean>>;

  /** The same questions with the action bound, for a route or a service. */
  at(action: ActionOf<Policy>): BoundAccessPermissions;
}

/** The policies of an application. Make it once, and call `for` on each request. */
export interface Gate<Policy extends AnyAccessPolicy = AnyAccessPolicy> {
  for(agent: AgentOf<Policy>): AccessPermissions<Policy>;
}
