import type { BoundPermissions, Verdict } from "@bylaw/core";
import type { Pack } from "./client/format";
import type { CompiledPolicy } from "./deciding/policy";
import type {
  ActionName,
  AuthorityDeclaration,
  FieldName,
  PermissionName,
  RecordOf,
  Redacted,
  SubjectName,
} from "./declaration";
import type { DocumentIn, KnownContext, PolicyDocument, TargetIn } from "./document/format";
import type { Filter, Source } from "./filters/types";
import type { Holder } from "./holding/holder";
import type { Action, ActionFor, Asking, Checked, Known, Named, NameOf, Options, Third } from "./question-types";
import type { Decision } from "./questions/decision";
import type { Needs } from "./readers/needs";

type Records<D, About> = RecordOf<D, About> | readonly RecordOf<D, About>[];

type Copies<D, Name, Given> = Given extends readonly (infer One)[]
  ? Redacted<D, Name, One>[]
  : Redacted<D, Name, Given>;

interface Ask<D, Answer> {
  ask<About extends string | object, Given extends Third<D, About> = Third<D, About>>(
    ...question: Asking<D, About, Given>
  ): Answer;
}

/**
 * A second signature makes the compiler compare `authorize` loosely, so that it fits core's `Permissions`. No call has
 * this many arguments, so it is never named in an error.
 */
type Unaskable = [never, never, never, never, never];

/** What `authorize` hands back. */
type Back<About, Given> = [About] extends [string] ? Given : About;

/** What one holder may do: `Permissions`, with the names of the declaration, and what only stored rules can answer. */
export interface HolderPermissions<D extends AuthorityDeclaration = AuthorityDeclaration> {
  /** Never set. It makes the compiler compare members, so that typed permissions fit the general type. */
  readonly "~names"?: Required<Record<keyof D, unknown>> | object;
  /** Never set. It tells a service's `authorize` the names. */
  "~questions"?(names: {
    subject: SubjectName<D>;
    permission: PermissionName<D>;
    actions: { [Name in SubjectName<D>]: ActionName<D, Name> };
    otherAction: string;
  }): void;

  /** Without a record, true only when no record could be refused. */
  can: Ask<D, boolean>["ask"];
  cannot: Ask<D, boolean>["ask"];
  explain: Ask<D, Decision>["ask"];
  canAsync: Ask<D, Promise<boolean>>["ask"];
  explainAsync: Ask<D, Promise<Decision>>["ask"];

  authorize(...question: Unaskable): never;
  /** Returns the record, or throws `DeniedError`. */
  authorize<About extends string | object, Given extends Third<D, About> | undefined = undefined>(
    ...question: Asking<D, About, Given>
  ): Back<About, Given>;
  authorizeAsync(...question: Unaskable): Promise<never>;
  authorizeAsync<About extends string | object, Given extends Third<D, About> | undefined = undefined>(
    ...question: Asking<D, About, Given>
  ): Promise<Back<About, Given>>;

  /** The answer for each declared action. Where none are declared, for each that the holder's policies name. */
  capabilities<About extends string | object, Given extends Third<D, About> = Third<D, About>>(
    subject: Checked<D, About, SubjectName<D> | PermissionName<D>>,
    record?: Given,
  ): Record<ActionName<D, NameOf<D, About>>, boolean>;
  capabilitiesAsync<About extends string | object, Given extends Third<D, About> = Third<D, About>>(
    subject: Checked<D, About, SubjectName<D> | PermissionName<D>>,
    record?: Given,
  ): Promise<Record<ActionName<D, NameOf<D, About>>, boolean>>;

  /** The declared attributes for which the action is allowed. */
  permittedFields<About extends string | object, Given extends Third<D, About> = Third<D, About>>(
    action: ActionFor<D, About>,
    subject: Checked<D, About, SubjectName<D>>,
    record?: Given,
  ): FieldName<D, NameOf<D, About>>[];
  permittedFieldsAsync<About extends string | object, Given extends Third<D, About> = Third<D, About>>(
    action: ActionFor<D, About>,
    subject: Checked<D, About, SubjectName<D>>,
    record?: Given,
  ): Promise<FieldName<D, NameOf<D, About>>[]>;

  /** A copy of a record, or of each in a list, with only what the action allows. Throws `DeniedError` if one is refused. */
  redact<About extends string | object, Given extends Records<D, About> | undefined = undefined>(
    action: ActionFor<D, About>,
    subject: Checked<D, About, SubjectName<D>>,
    record?: Given,
  ): Copies<D, NameOf<D, About>, Back<About, Given>>;
  redactAsync<About extends string | object, Given extends Records<D, About> | undefined = undefined>(
    action: ActionFor<D, About>,
    subject: Checked<D, About, SubjectName<D>>,
    record?: Given,
  ): Promise<Copies<D, NameOf<D, About>, Back<About, Given>>>;

  /** Might some record be allowed? For showing a menu item, never for granting: when unsure, it is true. */
  canSome<Name extends string>(action: Action<D, Name>, subject: Named<D, Name>, options?: Options<D, Name>): boolean;

  /** The records that `can` allows, as plain data with the holder's values filled in. `@bylaw/sql` makes SQL of it. */
  filter<Name extends string>(
    action: Action<D, Name>,
    subject: Known<Name, SubjectName<D>>,
    options?: Options<D, Name>,
  ): Filter;

  /** The attributes and relations that questions about an action may read, so as to load just those. */
  needs<Name extends string>(action: Action<D, Name>, subject: Known<Name, SubjectName<D>>): Needs;

  /** These permissions as plain JSON, for `unpack` in a browser. It shows the holder their conditions. */
  pack(options?: { readonly subjects?: readonly (SubjectName<D> | PermissionName<D>)[] | undefined }): Pack;

  /** The same permissions, with relations looked up in the database. Ask them with the `Async` methods. */
  using(source: Source): HolderPermissions<D>;

  /** Only what the limit allows too: a token's policies, or the permissions of another who is acted as. */
  limitedTo(limit: Holder<D> | Pick<HolderPermissions, "~names" | "needs">): HolderPermissions<D>;

  /** The same questions with the action bound, for a route or a service. */
  at(action: string): BoundPermissions;
}

export interface Authority<D extends AuthorityDeclaration = AuthorityDeclaration> {
  /** What the authority was made from. */
  readonly declaration: D;

  /** Every fault of a document, each with its path. Ok exactly when the document is valid with today's names. */
  validate(document: unknown): Verdict;

  /** Checks a document once, for any number of holders. Throws `DefinitionError` with every fault. */
  compile<const Context extends string | null | undefined = null>(
    document: PolicyDocument<Known<Context, KnownContext<D> | undefined>, NoInfer<TargetIn<D, Context>>>,
  ): CompiledPolicy;

  /** What a holder may do, as its policies, groups and attributes stand now. */
  for(holder: Holder<D>): HolderPermissions<D>;
}

/**
 * A policy document in which only an authority's own names compile.
 *
 * @example
 * ```ts
 * const authority = createAuthority({ subjects: { Post: { actions: ["read"] } } });
 * const readers: PolicyOf<typeof authority> = { name: "readers", context: "Post", targets: [{ actions: ["read"] }] };
 * ```
 */
export type PolicyOf<A extends { readonly declaration: AuthorityDeclaration }> = DocumentIn<
  A["declaration"],
  KnownContext<A["declaration"]>
>;
