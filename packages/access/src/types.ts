import type { Question, Verdict } from "@bylaw/core";

/** What each role may do. `defaults` answers wherever a role is silent. It is plain data and survives JSON. */
export type RoleTable<Action extends string = string> = {
  readonly defaults: { readonly [Name in Action]?: boolean };
  readonly [role: string]: { readonly [Name in Action]?: boolean };
};

/** Asks about another action: of the same record, or of the subject that follows it. */
export interface AccessConsult<Action extends string, Answer> {
  (action: Action): Answer;
  (action: string, ...question: Question): Answer;
}

/** What a rule sees. */
export interface AccessContext<Agent, Resource, Role = unknown, Action extends string = string> {
  readonly agent: Agent;
  /** `undefined` when the question names no record. A rule that then reads a member of it denies. */
  readonly record: Resource;
  readonly role: Role;
  /** The action that the rule was written for, also when an alias of it was asked. */
  readonly action: string;
  readonly subject: string;
  /** The field that is asked about. With `changes`, each of its keys in turn. */
  readonly field: string | undefined;
  /** The new values that are asked about, if any. They are as the caller gave them, and may be unvalidated. */
  readonly changes: Readonly<Partial<Resource> & Record<string, unknown>> | undefined;
  /** Always a boolean. Should the other action have to wait, this rule is started again once its answer is in. */
  readonly can: AccessConsult<Action, boolean>;
  readonly canAsync: AccessConsult<Action, Promise<boolean>>;
}

type Answer = boolean | Verdict | null | undefined;

/** Only `true` or an ok verdict allows. */
export type AccessRule<Agent, Resource, Role = unknown, Action extends string = string> = (
  context: AccessContext<Agent, Resource, Role, Action>,
) => Answer | PromiseLike<Answer>;

/** The third argument of `rule`. */
export interface AccessRuleOptions {
  /** The key of the denial, which `whyCant` gives and clients see. */
  readonly reason?: string | undefined;
  /** @deprecated Write `reason`, as a stored policy's target does. */
  readonly denyWith?: string | undefined;
}

export type ClassOf<Instance> = abstract new (...args: never) => Instance;

type KindTest<Agent> = ClassOf<unknown> | ((agent: Agent) => boolean);

type Narrows<Agent, Narrowed extends Agent> = (agent: Agent) => agent is Narrowed;

type AgentOfKind<Agent, Test> =
  Test extends ClassOf<infer Instance> ? Instance : Test extends Narrows<Agent, infer Narrowed> ? Narrowed : Agent;

/** What a gate's types are worked out from. */
export interface AccessTypes<Agent = never, Resource = unknown, Action = string, Subject = string> {
  readonly agent: (agent: Agent) => void;
  readonly record: Resource;
  readonly action: Action;
  readonly subject: Subject;
}

/** Any policy that `access` made. */
export interface AnyAccessPolicy {
  readonly subject: string;
  readonly actions: readonly string[];
  readonly "~types"?: AccessTypes;
}

/** The rules for one subject. Every method gives a new policy and leaves this one as it was. */
export interface AccessPolicy<
  Agent,
  Resource,
  Action extends string = never,
  Role = unknown,
  Kinds = unknown,
  Subject extends string = string,
> {
  readonly subject: Subject;
  /** With the aliases, in the order declared. */
  readonly actions: readonly Action[];
  /** For the compiler alone. */
  readonly "~types"?: AccessTypes<Agent, Resource, Action, Subject>;

  /** Limits who may ask, to kinds told by a class or a predicate. Any other agent throws `DefinitionError`. */
  agents<Tests extends Record<string, KindTest<Agent>>>(
    kinds: Tests,
  ): AccessPolicy<Agent, Resource, Action, Role, { [Kind in keyof Tests]: AgentOfKind<Agent, Tests[Kind]> }, Subject>;

  /** Finds the agent's role for a record, once per decision. */
  role<Found>(
    find: (agent: Agent, record: Resource | undefined) => Found,
  ): AccessPolicy<Agent, Resource, Action, Awaited<Found>, Kinds, Subject>;

  /** Adds a rule for each action of the table. Without `role`, the role is the agent's member `role`. */
  roles<Listed extends string>(
    table: RoleTable<Listed>,
  ): AccessPolicy<Agent, Resource, Action | Listed, Role, Kinds, Subject>;

  /** Adds a rule to one action or several. All the rules of an action must hold, and they run in order. */
  rule<Name extends string>(
    action: Name | readonly Name[],
    rule:
      | AccessRule<Agent, Resource, Role, Action | NoInfer<Name>>
      | (unknown extends Kinds
          ? never
          : { readonly [Kind in keyof Kinds]?: AccessRule<Kinds[Kind], Resource, Role, Action | NoInfer<Name>> }),
    options?: AccessRuleOptions,
  ): AccessPolicy<Agent, Resource, Action | Name, Role, Kinds, Subject>;

  /** A new action that has all the rules of `target`. */
  alias<Name extends string>(
    name: Name,
    target: Action,
  ): AccessPolicy<Agent, Resource, Action | Name, Role, Kinds, Subject>;
}
