// What the server and the page say to each other, as plain JSON.
import type { AttributeKind, PolicyDocument } from "@bylaw/holders";

export type Path = readonly (string | number)[];
export type Who =
  { readonly user: string; readonly group?: undefined } | { readonly group: string; readonly user?: undefined };
export type Within = Readonly<Record<string, string | readonly string[]>>;

export interface Failure {
  readonly message: string;
  readonly conflict?: true;
}

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly next: string | null;
}

export interface Person {
  readonly id: string;
  readonly name: string;
}

/** What conditions may say of the record at hand. For a tenant that depends on the way by which it was reached. */
export interface Place {
  readonly subject: string;
  readonly keys: Readonly<Record<string, AttributeKind>>;
  readonly relations: Readonly<Record<string, { readonly place: string; readonly many: boolean }>>;
}

export interface SubjectWords {
  readonly name: string;
  readonly actions: readonly string[];
  /** Whether any other action may be named too. */
  readonly open: boolean;
  readonly aliases: Readonly<Record<string, readonly string[]>>;
  readonly fields: readonly string[];
}

/** All that this administrator's policies may name. */
export interface Vocabulary {
  readonly subjects: readonly SubjectWords[];
  /** What questions may be about. The roles that a tenant hands out may allow more than it can grant by itself. */
  readonly askable: readonly SubjectWords[];
  readonly places: Readonly<Record<string, Place>>;
  readonly variables: Readonly<Record<string, AttributeKind>>;
  readonly permissions: readonly string[] | null;
  /** The application's own comparators. */
  readonly comparators: readonly string[];
  readonly scopes: readonly string[];
}

export interface Fault {
  readonly path: Path;
  readonly message: string;
  readonly line?: number | undefined;
}

/** A membership of a group, or an attachment of a policy. */
export interface Link {
  readonly holder: Who;
  readonly group?: string | undefined;
  readonly policy?: string | undefined;
  readonly within?: Within | undefined;
  readonly until?: string | null | undefined;
}

/** A part of a change. All steps of one change are made together, or not at all. */
export type Step =
  | { readonly type: "save"; readonly document: PolicyDocument; readonly revision: number }
  | { readonly type: "delete"; readonly policy: string; readonly revision: number }
  | ({ readonly type: "link" | "unlink" } & Link)
  | { readonly type: "undo"; readonly version: number };

/** What a step did, as the history has it. */
export type Entry = { readonly version: number; readonly at: string; readonly by: string | null } & (
  | {
      readonly type: "save" | "delete";
      readonly policy: string;
      readonly before: PolicyDocument | null;
      readonly after: PolicyDocument | null;
    }
  | ({ readonly type: "attach" | "detach" | "join" | "leave"; readonly previousUntil?: string | null } & Link)
);

/** The names of the users that an answer mentions, as pairs with their ids. */
export type Names = readonly (readonly [id: string, name: string])[];

/** Users whom a change may concern. */
export type Audience = Who | { readonly policy: string };

export interface Row {
  readonly key: string | null;
  readonly title: string | null;
}

/** How many rows. `more` says that counting stopped there. */
export interface Count {
  readonly rows: number;
  readonly more: boolean;
}

/** One user's gain or loss of one action. Without a count, the rules differ for them, and the rows are not known. */
export interface Shift {
  /** Null for the guests. */
  readonly user: string | null;
  readonly way: "gains" | "loses" | "differs";
  readonly subject: string;
  readonly action: string;
  readonly field?: string | undefined;
  readonly isPermission?: true;
  readonly count?: Count | undefined;
  readonly examples?: readonly Row[] | undefined;
}

export interface Explanation {
  readonly text: string;
  readonly policy?: string | undefined;
  readonly causes?: readonly Explanation[] | undefined;
}
