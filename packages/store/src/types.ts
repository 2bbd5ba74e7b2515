import type {
  Authority,
  AuthorityDeclaration,
  Holder,
  HolderId,
  HolderPermissions,
  PolicyDocument,
} from "@bylaw/holders";
import type {
  HolderRef,
  StoreChange,
  StoreContents,
  StoredGroup,
  StoredHolder,
  StoredPolicy,
  StoreStats,
} from "./data";
import type { StorePGlite, StorePool, StoreTransaction } from "./database/drivers";
import type { StorePostgresJs } from "./database/postgres-js";

export type StoreOptions<D extends AuthorityDeclaration = AuthorityDeclaration> = (
  | { readonly pool: StorePool | StorePostgresJs; readonly pglite?: undefined }
  | { readonly pglite: StorePGlite; readonly pool?: undefined }
) & {
  readonly authority: Authority<D>;
  /** The PostgreSQL schema that the store keeps to itself. "bylaw" by default. */
  readonly schema?: string | undefined;
  /** How long the cache is trusted since the database last confirmed it. 1000 by default. */
  readonly maxStalenessMs?: number | undefined;
  /** 10,000 by default. */
  readonly maxCachedUsers?: number | undefined;
  /** How long `load` waits for the database. 5000 by default. */
  readonly timeoutMs?: number | undefined;
  /** False opens no connection for LISTEN. A pool gives the settings of that connection, to go round a pooler. */
  readonly listen?: boolean | StorePool | StorePostgresJs | undefined;
  /** Gets the failures of background work, from which the store recovers by itself. */
  readonly onError?: ((error: unknown) => void) | undefined;
};

export interface WriteOptions {
  /** Who makes the change, for the history. */
  readonly by?: HolderId | null | undefined;
}

export interface RevisionOptions extends WriteOptions {
  /** Throws `ConflictError` unless the policy is at this revision. 0: it must not exist. */
  readonly expectedRevision?: number | undefined;
}

export interface ImportOptions extends WriteOptions {
  /** Also removes whatever a given list leaves out. */
  readonly replace?: boolean | undefined;
}

export interface PageOptions {
  /** The last name of the page before. */
  readonly after?: string | undefined;
  readonly limit?: number | undefined;
}

export interface HistoryOptions {
  /** Its revisions, attachments and detachments. */
  readonly policy?: string | undefined;
  readonly user?: HolderId | undefined;
  /** What the group holds and joins, and who joins and leaves it. */
  readonly group?: HolderId | undefined;
  readonly types?: readonly StoreChange["type"][] | undefined;
  /** The last `version` of the page before. */
  readonly before?: number | undefined;
  /** 100 by default. */
  readonly limit?: number | undefined;
}

export interface WhoCanOptions<D extends AuthorityDeclaration = AuthorityDeclaration> {
  readonly field?: string | undefined;
  /** A user's attributes. Without it, conditions on `*holder.…` are unknown, and allow nobody. */
  readonly attributes?: ((user: string) => Holder<D>["attributes"] | Promise<Holder<D>["attributes"]>) | undefined;
}

/** What can be done both on a store and inside a transaction. */
export interface StoreOperations<D extends AuthorityDeclaration = AuthorityDeclaration> {
  /** What a user may do, as `authority.for` gives it. Call it for each request: the result does not follow changes. */
  load(user: HolderId, options?: { readonly attributes?: Holder<D>["attributes"] }): Promise<HolderPermissions<D>>;
  /** The ids of the users for whom `can` is true. */
  whoCan(action: string, subject: string, record?: object | null, options?: WhoCanOptions<D>): Promise<string[]>;

  /** Validates, and stores a new revision. A `revision` in the document stands for `expectedRevision`. */
  savePolicy(document: PolicyDocument | StoredPolicy, options?: RevisionOptions): Promise<StoredPolicy>;
  getPolicy(name: string): Promise<StoredPolicy | null>;
  listPolicies(options?: PageOptions): Promise<StoredPolicy[]>;
  /** Detaches it from everyone too. False if there was none. */
  deletePolicy(name: string, options?: RevisionOptions): Promise<boolean>;
  /** Saves the document of an earlier revision as a new one, also for a deleted policy. */
  revert(name: string, revision: number, options?: RevisionOptions): Promise<StoredPolicy>;
  /** Newest first. A name gives all revisions of that policy. */
  history(of?: string | HistoryOptions): Promise<StoreChange[]>;

  /** Like `detach`, `join` and `leave`: false, and not recorded, if it was so already. */
  attach(holder: HolderRef, policy: string, options?: WriteOptions): Promise<boolean>;
  detach(holder: HolderRef, policy: string, options?: WriteOptions): Promise<boolean>;
  join(holder: HolderRef, group: HolderId, options?: WriteOptions): Promise<boolean>;
  leave(holder: HolderRef, group: HolderId, options?: WriteOptions): Promise<boolean>;
  getUser(id: HolderId): Promise<StoredHolder>;
  getGroup(id: HolderId): Promise<StoredGroup>;
  /** Every group that has a member, a policy or a group of its own. */
  listGroups(options?: PageOptions): Promise<StoredGroup[]>;

  export(): Promise<StoreContents>;
  /** An export, a part of one, or a list of documents: all or nothing. Only what differs is written. */
  import(
    contents: Partial<StoreContents<HolderId>> | readonly unknown[],
    options?: ImportOptions,
  ): Promise<{ changes: number }>;
}

/** The store as one transaction sees it, its own uncommitted writes included. It never touches the cache. */
export interface StoreInTransaction<D extends AuthorityDeclaration = AuthorityDeclaration> extends StoreOperations<D> {
  /** Makes every other writer wait until the transaction ends. Each write does so too. */
  lock(): Promise<void>;
}

export interface Store<D extends AuthorityDeclaration = AuthorityDeclaration> extends StoreOperations<D> {
  /** Joins a transaction that the caller has begun, and will commit or roll back. */
  within(tx: StoreTransaction): StoreInTransaction<D>;
  /** Runs `work` with the lock held, and commits unless it throws. */
  transaction<T>(work: (rules: StoreInTransaction<D>) => Promise<T>): Promise<T>;
  /** As `transaction`, but always rolls back: for seeing what a change would do. */
  preview<T>(work: (rules: StoreInTransaction<D>) => Promise<T>): Promise<T>;
  stats(): StoreStats;
  /** Stops listening. The pool or PGlite stays open. */
  close(): Promise<void>;
}
