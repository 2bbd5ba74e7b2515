import type { Verdict } from "./verdict";

export interface AskOptions {
  /** Asks about one field of the record rather than the record as a whole. */
  readonly field?: string | undefined;
  /** Asks whether the record may be given these new values. Not together with `field`. */
  readonly changes?: object | undefined;
}

/**
 * What follows the action in a question: a subject's name and perhaps a record, or an instance of a registered class.
 * With an instance, the options may come second or third.
 */
export type Question = [subject: string | object, record?: object | null | undefined, options?: AskOptions | undefined];

/** What `authorize` hands back: the record or instance that it was asked about. */
export type Authorized<Q extends readonly unknown[]> = Q[0] extends string ? Q[1] : Q[0];

/** What one user may do. `@bylaw/holders` and `@bylaw/access` both give this, each with narrower types. */
export interface Permissions {
  can(action: string, ...question: Question): boolean;
  cannot(action: string, ...question: Question): boolean;
  explain(action: string, ...question: Question): Verdict;
  /** Returns the record, or throws `DeniedError`. */
  authorize<Q extends Question>(action: string, ...question: Q): Authorized<Q>;
  canAsync(action: string, ...question: Question): Promise<boolean>;
  explainAsync(action: string, ...question: Question): Promise<Verdict>;
  authorizeAsync<Q extends Question>(action: string, ...question: Q): Promise<Authorized<Q>>;
  /** The answer for each of the subject's actions. */
  capabilities(subject: string | object, record?: object | null): Record<string, boolean>;
  /** The same questions with the action bound, for a route or a service. */
  at(action: string): BoundPermissions;
}

/** {@link Permissions} for one action. Its functions need no `this`, so they can be destructured. */
export interface BoundPermissions<Asked extends readonly unknown[] = Question> {
  readonly action: string;
  can(...question: Asked): boolean;
  cannot(...question: Asked): boolean;
  explain(...question: Asked): Verdict;
  authorize<Q extends Asked>(...question: Q): Authorized<Q>;
  canAsync(...question: Asked): Promise<boolean>;
  explainAsync(...question: Asked): Promise<Verdict>;
  authorizeAsync<Q extends Asked>(...question: Q): Promise<Authorized<Q>>;
}
