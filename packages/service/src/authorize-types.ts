import type { Authorized } from "@bylaw/core";

export interface ServiceAuthorizeOptions<Action extends string = string> {
  /** Instead of the service's own. */
  readonly action?: Action | undefined;
  readonly field?: string | undefined;
  /** The new values of an update: each must be allowed, on the record as it is and as it would be. */
  readonly changes?: object | undefined;
}

export type ServiceQuestion =
  | [subject: string, record?: object | null | undefined, options?: ServiceAuthorizeOptions | undefined]
  | [instance: object, options?: ServiceAuthorizeOptions | undefined];

/** What the permissions of @bylaw/holders and @bylaw/access tell the compiler, as their member `~questions`. */
export type Names = {
  readonly subject: string;
  /** What may be asked about without a record, besides a subject. */
  readonly permission: string;
  readonly actions: object;
  /** The actions of anything that `actions` does not list. */
  readonly otherAction: string;
};

/** A builder or a base, from which the names of its context's permissions are inferred where it has any. */
export type NamedBy<Given> =
  | { readonly "~context"?: { readonly permissions?: { "~questions"?(names: Given): void } | null | undefined } }
  | object
  // biome-ignore lint/suspicious/noConfusingVoidType: the `this` of a method that was destructured
  | void;

/** Text that is known only at run time is checked then. The names stand beside this, so that an error lists them. */
type IfKnown<Name, Among> =
  (string extends Name ? Name : Name extends Among ? Name : never) | (keyof Open<Name> & string);

/** The compiler reads its keys from a type parameter's constraint, which lets a generic `S extends string` through. */
type Open<Name> = Name extends string ? (string extends Name ? Record<string, true> : Record<never, true>) : never;

/** The same names, which an error then spells out rather than say where they came from. */
type Spelt<Name> = Name extends string ? Name : never;

type SubjectOf<N extends Names, Given> = [Given] extends [object]
  ? Spelt<N["subject"]>
  : Spelt<N["subject"] | N["permission"]>;

type ActionOf<N extends Names, Subject> = Subject extends keyof N["actions"]
  ? Spelt<N["actions"][Subject]>
  : N["otherAction"];

type Answer<Value, Async> = Async extends true ? Promise<Value> : Value;

type Named<N extends Names, Async> = {
  <Instance extends object, Action extends string = never>(
    instance: Instance,
    options?: ServiceAuthorizeOptions<N["otherAction"] | IfKnown<Action, N["otherAction"]>>,
  ): Answer<Instance, Async>;
  <Subject extends string, Given extends object | null | undefined = undefined, Action extends string = never>(
    subject: SubjectOf<N, Given> | IfKnown<Subject, SubjectOf<N, Given>>,
    record?: Given,
    options?: ServiceAuthorizeOptions<ActionOf<N, Subject> | IfKnown<Action, ActionOf<N, Subject>>>,
  ): Answer<Given, Async>;
};

/** A handler's `authorize`: with the names of the context's permissions, or with any where those have none. */
export type Authorize<Given, Async> = [Given] extends [Names]
  ? Named<Given, Async>
  : <Q extends ServiceQuestion>(...question: Q) => Answer<Authorized<Q>, Async>;
