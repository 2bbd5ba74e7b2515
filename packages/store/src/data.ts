import type { HolderId, PolicyDocument } from "@bylaw/holders";

/** A user or a group. The two never mix: a user named "editors" is not the group. */
export type HolderRef<Id = HolderId> =
  { readonly user: Id; readonly group?: undefined } | { readonly group: Id; readonly user?: undefined };

/** For each scope, an id or a list of ids. The store gives them back as text, sorted, and a single one bare. */
export type Within<Id = HolderId> = { readonly [scope: string]: Id | readonly Id[] };

/** Where and how long a link holds. With neither, it is a plain link. */
export interface LinkBounds<Id = string, Time = Date> {
  readonly within?: Within<Id>;
  readonly until?: Time;
}

export type StoredAttachment<Id = string, Time = Date> = HolderRef<Id> &
  LinkBounds<Id, Time> & { readonly policy: string };

export type StoredMembership<Id = string, Time = Date> = HolderRef<Id> &
  LinkBounds<Id, Time> & {
    readonly memberOf: Id;
    /** In a tenant: true when the group is one of the application's `roles`. */
    readonly role?: boolean;
  };

/** A document as it was saved, with its revision. `savePolicy` takes it back as it is. */
export interface StoredPolicy extends PolicyDocument {
  readonly revision: number;
}

/** What is recorded of one user or group directly, without what it has through its groups. */
export interface StoredHolder {
  readonly id: string;
  /** Like `groups` and `members`, only those of plain links. */
  readonly policies: string[];
  /** The groups that it has joined. */
  readonly groups: string[];
  /** Its links that have `within` or `until`, if it has any. Those of a group's members are among them. */
  readonly limited?: (StoredAttachment | StoredMembership)[];
}

export interface StoredGroup extends StoredHolder {
  readonly members: HolderRef<string>[];
}

/** A group, with the number of its direct links. */
export interface GroupSummary {
  readonly id: string;
  readonly members: number;
  readonly policies: number;
  /** In a tenant: it is one of the application's `roles`. */
  readonly role?: true;
}

export interface Page<Item> {
  readonly items: Item[];
  /** The `after` of the next page, safe in a URL. Null on the last. */
  readonly next: string | null;
}

interface LinkEdit extends LinkBounds {
  readonly holder: HolderRef<string>;
  /** Set when the link was there, and only its `until` changed. */
  readonly previousUntil?: Date | null;
}

/** What a change did. A deletion takes a revision of its own, so that none is ever used twice. */
export type StoreEdit =
  | {
      readonly type: "save";
      readonly policy: string;
      readonly revision: number;
      readonly document: PolicyDocument;
      /** The revision whose document `revert` or `undo` brought back. */
      readonly revertedTo?: number;
    }
  | { readonly type: "delete"; readonly policy: string; readonly revision: number }
  | (LinkEdit & { readonly type: "attach" | "detach"; readonly policy: string })
  | (LinkEdit & { readonly type: "join" | "leave"; readonly group: string });

/** One line of the history. `version` rises in the order of the commits. Each tenant has a count of its own. */
export type StoreChange = StoreEdit & { readonly version: number; readonly at: Date; readonly by: string | null };

interface Rules<Id, Time> {
  readonly policies: readonly PolicyDocument[];
  readonly attachments: readonly StoredAttachment<Id, Time>[];
  readonly memberships: readonly StoredMembership<Id, Time>[];
}

/** All that a store holds but its history, as plain JSON. */
export interface StoreContents<Id = string, Time = string> extends Rules<Id, Time> {
  readonly format: number;
  /** Only where there are any. */
  readonly tenants?: readonly (Partial<Rules<Id, Time>> & { readonly id: Id })[];
}

export interface StoreStats {
  /** Loads answered from the cache, and loads that read the holder from the database. */
  readonly hits: number;
  readonly misses: number;
  readonly cachedUsers: number;
  /** The last change that this process knows of. */
  readonly version: number;
  /** Whether LISTEN is in place. Behind a transaction pooler it can be, and still hear nothing. */
  readonly listening: boolean;
}
