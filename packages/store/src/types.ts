import type { Verdict } from "@bylaw/core";
import type { AuthorityDeclaration, Holder, HolderId, HolderPermissions, PolicyDocument } from "@bylaw/holders";
import type {
  GroupSummary,
  HolderRef,
  Page,
  StoreChange,
  StoreContents,
  StoredAttachment,
  StoredGroup,
  StoredHolder,
  StoredMembership,
  StoredPolicy,
  StoreStats,
} from "./data";
import type { StoreTransaction } from "./database/drivers";
import type {
  FindOptions,
  HistoryOptions,
  ImportOptions,
  LinkOptions,
  LoadManyOptions,
  PageOptions,
  RevisionOptions,
  TenantTerms,
  UnlinkOptions,
  WhoCanOptions,
  WriteOptions,
} from "./options";

type Find<Item, Options = unknown> = (options?: FindOptions & Options) => Promise<Page<Item>>;
type Optional<Options> = { readonly [Name in keyof Options]?: Options[Name] | undefined };

/** What can be done on a store, on one of its tenants, and inside a transaction of either. */
export interface StoreOperations<D extends AuthorityDeclaration = AuthorityDeclaration> {
  /** What a user, or with null a guest, may do. Call it for each request: the result does not follow changes. */
  load(
    user: HolderId | null,
    options?: { readonly attributes?: Holder<D>["attributes"] },
  ): Promise<HolderPermissions<D>>;
  /** The same for up to 1,000 users in one query, for a report: uncached, and unheard by `onDecision`. */
  loadMany(users: readonly (HolderId | null)[], options?: LoadManyOptions<D>): Promise<HolderPermissions<D>[]>;
  /** The ids of the users for whom `can` is true, in order. */
  whoCan(action: string, subject: string, record?: object | null, options?: WhoCanOptions<D>): Promise<string[]>;

  /** The faults for which `savePolicy` would refuse a document. */
  validate(document: unknown): Promise<Verdict>;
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
  /** Takes back one change. Throws `ConflictError` if its policy or link is no longer as it left it. */
  undo(version: number, options?: WriteOptions): Promise<{ changes: number }>;

  /** Like `detach`, `join` and `leave`: false, and not recorded, if it was so already. */
  attach(holder: HolderRef, policy: string, options?: LinkOptions<D>): Promise<boolean>;
  /** Like `leave`: removes the links of every scope, unless an option names one. */
  detach(holder: HolderRef, policy: string, options?: UnlinkOptions<D>): Promise<boolean>;
  join(holder: HolderRef, group: HolderId, options?: LinkOptions<D>): Promise<boolean>;
  leave(holder: HolderRef, group: HolderId, options?: UnlinkOptions<D>): Promise<boolean>;
  getUser(id: HolderId): Promise<StoredHolder>;
  getGroup(id: HolderId): Promise<StoredGroup>;
  /** Every group that has a member, a policy or a group of its own. */
  listGroups(options?: PageOptions): Promise<StoredGroup[]>;

  findPolicies: Find<StoredPolicy, Optional<{ context: string | null }>>;
  findGroups: Find<GroupSummary>;
  /** The users who have a link. With `policy` or `group`, those who have it by any route, in any scope or time. */
  findUsers: Find<string, Optional<{ policy: string; group: HolderId }>>;
  findAttachments: Find<StoredAttachment, Optional<{ holder: HolderRef; policy: string }>>;
  findMemberships: Find<StoredMembership, Optional<{ holder: HolderRef; memberOf: HolderId }>>;

  export(): Promise<StoreContents>;
  /** An export, a part of one, or a list of documents: all or nothing. Only what differs is written. */
  import(
    contents: Partial<StoreContents<HolderId, Date | string | null>> | readonly unknown[],
    options?: ImportOptions,
  ): Promise<{ changes: number }>;
}

/** The rules as one transaction sees them, its own uncommitted writes included. It never touches the cache. */
export interface RulesInTransaction<D extends AuthorityDeclaration = AuthorityDeclaration> extends StoreOperations<D> {
  /** Makes every other writer wait until the transaction ends. Each write does so too. */
  lock(): Promise<void>;
}

export interface StoreInTransaction<D extends AuthorityDeclaration = AuthorityDeclaration>
  extends RulesInTransaction<D> {
  /** One tenant, in the same transaction. */
  tenant(id: HolderId): RulesInTransaction<D>;
}

interface Transactions<Rules> {
  /** Joins a transaction that the caller has begun, and will commit or roll back. */
  within(tx: StoreTransaction): Rules;
  /** Runs `work` with the lock held, and commits unless it throws. */
  transaction<T>(work: (rules: Rules) => Promise<T>): Promise<T>;
  /** As `transaction`, but always rolls back: for seeing what a change would do. */
  preview<T>(work: (rules: Rules) => Promise<T>): Promise<T>;
}

/** The store as one customer's administrator may use it: it can only add rights, and only within its scope. */
export interface TenantStore<D extends AuthorityDeclaration = AuthorityDeclaration>
  extends StoreOperations<D>,
    Transactions<RulesInTransaction<D>> {
  readonly id: string;
  /** What it may grant, read and hand out. */
  readonly terms: TenantTerms;
}

export interface Store<D extends AuthorityDeclaration = AuthorityDeclaration>
  extends StoreOperations<D>,
    Transactions<StoreInTransaction<D>> {
  /** Needs the option `tenants`. A tenant need not be created, and this sends no query. */
  tenant(id: HolderId): TenantStore<D>;
  /** The tenants that have a policy or a link. With `user`, those in which that user has a link. */
  findTenants: Find<string, Optional<{ user: HolderId }>>;
  stats(): StoreStats;
  /** Stops listening. The pool or PGlite stays open. */
  close(): Promise<void>;
}
