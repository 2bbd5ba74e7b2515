// The folder `engine` decides, on the server and in the browser alike. It knows no declaration and no document.
import type { Condition } from "../tree/tree";
import type { Value } from "../values/kinds";

/** The holder who asks. */
export interface Asker {
  /** The id, then the attributes. */
  readonly values: readonly (Value | null | undefined)[];
  readonly clock: () => unknown;
  stepsFor(subject: string, action: string): Step | null;
  /** Throws, when a question has led to too many others. */
  giveUp(): never;
}

/** Whether a condition holds for a record, once it has been asked. */
export interface Goal {
  readonly test: Test;
  readonly record: object | undefined;
  holds: boolean;
  /** The goals that took it as false, to be tried again if it turns out to hold. */
  readonly waiting: Goal[];
}

export interface Solver {
  readonly goals: Map<object, Map<unknown, Goal>>;
  readonly queue: Set<Goal>;
  current?: Goal | undefined;
}

/** The state of one question. */
export interface Scope {
  readonly asker: Asker;
  /** The string permission being asked about. */
  readonly targetName: string | undefined;
  /** Read from the clock at most once. */
  now: unknown;
  /** What an unknown condition is taken for: false, but true while `not: { can }` looks for a certain no. */
  hope: boolean;
  search: Search | undefined;
  /** Answers in place of the record for a condition that leaves it. */
  lookUp: ((condition: Condition, record: object | undefined, scope: Scope) => boolean) | undefined;
}

/** The state of a question that uses `can`. */
export interface Search {
  /** How many `not: { can }` are open. Each level has a solver of its own. */
  level: number;
  readonly solvers: Solver[];
  depth: number;
  count: number;
}

/** What a decision is about, besides the record. */
export interface Ask {
  /** A field, after the names that stand for it. */
  readonly field?: readonly string[] | undefined;
  /** With changes, the record as it is and as it would be. */
  readonly before?: object | undefined;
  readonly after?: object | undefined;
  /** Set for `can`, which only a grant of the whole record satisfies. */
  readonly inherited?: boolean | undefined;
}

/** Whether a condition holds, with `scope.hope` for what is unknown. */
export type Test = (record: object | undefined, scope: Scope, ask?: Ask) => boolean;

/** A target as the engine sees it. In a denial, each test is that of the negated condition. */
export interface Compiled {
  readonly allow: boolean;
  readonly fields?: ReadonlySet<string> | undefined;
  readonly test: Test;
  readonly afterTest?: Test | undefined;
}

/** What one policy has to say about an action, and where and when it has a say: always, without `reach`. */
export interface Say<Rule extends Compiled = Compiled> {
  readonly priority: number;
  readonly rules: readonly Rule[];
  readonly reach?: { readonly inside: Test; readonly outside: Test } | undefined;
}

/** A rule linked to what is tried after it: all that a check reads of it, in one object. */
export interface Step<Rule extends Compiled = Compiled> {
  readonly test: Test;
  readonly allow: boolean;
  /** Whether `test` is all there is to it. */
  readonly plain: boolean;
  /** That of its policy. */
  readonly priority: number;
  readonly next: Step<Rule> | null;
  readonly nextPolicy: Step<Rule> | null;
  readonly guard: Test | undefined;
  readonly rule: Rule;
}

export const scopeOf = (asker: Asker, targetName?: string, now?: unknown): Scope => ({
  asker,
  targetName,
  now,
  hope: false,
  search: undefined,
  lookUp: undefined,
});
