import type { Authority, AuthorityDeclaration, Holder, HolderId, PolicyDocument, Source } from "@bylaw/holders";
import type { StoreChange } from "./data";
import type { StorePGlite, StorePool } from "./database/drivers";
import type { StorePostgresJs } from "./database/postgres-js";

/** What one tenant may hold and write. A write that would go past one throws `LimitError`; a removal never does. */
export interface TenantLimits {
  /** 200 by default. */
  readonly policies: number;
  /** Of one document as JSON. 65,536 by default. */
  readonly documentBytes: number;
  /** Of all its documents. One for "*" counts once for each subject in the scope. 262,144 by default. */
  readonly bytes: number;
  /** Targets and comparisons in all its policies. One that leads to a related record counts 20. 2,000 by default. */
  readonly conditions: number;
  /** Attachments and memberships together. 50,000 by default. */
  readonly links: number;
  /** Those that its groups hold. 2,000 by default. */
  readonly groupLinks: number;
  /** Those that one user holds. 200 by default. */
  readonly userLinks: number;
  /** Of one link's `within` as JSON. 1,024 by default. */
  readonly withinBytes: number;
  /** 10,000 by default. */
  readonly changesPerMinute: number;
  /** Of the documents that it saves. 4,194,304 by default. */
  readonly bytesPerMinute: number;
  /** How long its `transaction` and `preview` may keep other writers waiting. 5,000 by default. */
  readonly transactionMs: number;
}

type BySubject<D extends AuthorityDeclaration, Other extends string = never> = {
  readonly [Name in (keyof NonNullable<D["subjects"]> & string) | Other]?: readonly string[];
};

export interface TenantOptions<D extends AuthorityDeclaration = AuthorityDeclaration> {
  /** The scope whose ids are the tenants. */
  readonly scope: string;
  /** The application's groups that a tenant may hand out. */
  readonly roles?: readonly HolderId[] | undefined;
  /** The actions that a tenant's own policies may allow. None by default. */
  readonly grantable?: BySubject<D> | undefined;
  /** What their conditions may read. By default a subject's attributes that have no dot, and none of the holder's. */
  readonly readable?: BySubject<D, "*holder"> | undefined;
  readonly limits?: Partial<TenantLimits> | undefined;
}

/** `TenantOptions` with the defaults filled in. */
export interface TenantTerms {
  readonly scope: string;
  readonly roles: readonly string[];
  readonly grantable: Readonly<Record<string, readonly string[]>>;
  /** For "*holder", and for each subject that has the scope. */
  readonly readable: Readonly<Record<string, readonly string[]>>;
  readonly limits: TenantLimits;
}

export type StoreOptions<D extends AuthorityDeclaration = AuthorityDeclaration> = (
  | { readonly pool: StorePool | StorePostgresJs; readonly pglite?: undefined }
  | { readonly pglite: StorePGlite; readonly pool?: undefined }
) & {
  readonly authority: Authority<D>;
  /** The PostgreSQL schema that the store keeps to itself. "bylaw" by default. */
  readonly schema?: string | undefined;
  /** The groups that a guest is in, for `load(null)`. */
  readonly guestGroups?: readonly HolderId[] | undefined;
  /** Lets customers write their own roles, through `store.tenant(id)`. */
  readonly tenants?: TenantOptions<NoInfer<D>> | undefined;
  /** How long the cache is trusted since the database last confirmed it. 1000 by default. */
  readonly maxStalenessMs?: number | undefined;
  /** 10,000 by default. */
  readonly maxCachedUsers?: number | undefined;
  /** How long `load` waits for the database. 5000 by default. */
  readonly timeoutMs?: number | undefined;
  /** False opens no connection for LISTEN. A pool gives the settings of that connection, to go round a pooler. */
  readonly listen?: boolean | StorePool | StorePostgresJs | undefined;
  /** Gets the failures that no call rejects with: those of background work, and a tenant's rules that are void. */
  readonly onError?: ((error: unknown) => void) | undefined;
};

export interface WriteOptions {
  /** Who makes the change, for the history. */
  readonly by?: HolderId | null | undefined;
}

export interface LinkOptions<D extends AuthorityDeclaration = AuthorityDeclaration> extends WriteOptions {
  /** The link holds only for records in all of these scopes. For everywhere, leave the key out. */
  readonly within?: NonNullable<Holder<D>["within"]>;
  /** When it runs out: a date, or ISO 8601 text. Null is never. Left out, a link that exists keeps its own. */
  readonly until?: Date | string | null | undefined;
}

export interface UnlinkOptions<D extends AuthorityDeclaration = AuthorityDeclaration> extends WriteOptions {
  /** Removes only the link with just this `within`. */
  readonly within?: NonNullable<Holder<D>["within"]>;
  /** Removes only the link that has no `within`. */
  readonly unscoped?: true;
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

export interface FindOptions {
  /** A part of the name or id, in any case. */
  readonly search?: string | undefined;
  /** The `next` of the page before. */
  readonly after?: string | undefined;
  /** 50 by default, and 1,000 at most. */
  readonly limit?: number | undefined;
}

export interface HistoryOptions {
  /** Its revisions, attachments and detachments. */
  readonly policy?: string | undefined;
  readonly user?: HolderId | undefined;
  /** What the group holds and joins, and who joins and leaves it. */
  readonly group?: HolderId | undefined;
  readonly types?: readonly StoreChange["type"][] | undefined;
  /** Who made the change. */
  readonly by?: HolderId | undefined;
  /** A part of the name of its policy, user or group, in any case. */
  readonly search?: string | undefined;
  /** The last `version` of the page before. */
  readonly before?: number | undefined;
  /** 100 by default. */
  readonly limit?: number | undefined;
}

type AttributesOf<D extends AuthorityDeclaration> = (
  user: string,
) => Holder<D>["attributes"] | Promise<Holder<D>["attributes"]>;

export interface WhoCanOptions<D extends AuthorityDeclaration = AuthorityDeclaration> extends PageOptions {
  readonly field?: string | undefined;
  readonly changes?: object | undefined;
  /** Reads the record's relations from the database. Without it, they are read from the record. */
  readonly source?: Source | undefined;
  /** A user's attributes. Without it, conditions on `*holder.…` are unknown, and allow nobody. */
  readonly attributes?: AttributesOf<D> | undefined;
}

export interface LoadManyOptions<D extends AuthorityDeclaration = AuthorityDeclaration> {
  readonly attributes?: AttributesOf<D> | undefined;
  /** Stands in for the stored policy of its name, to show what saving it would do. */
  readonly draft?: PolicyDocument | undefined;
}
