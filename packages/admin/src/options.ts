import { DefinitionError, type Verdict } from "@bylaw/core";
import { hint } from "@bylaw/core/internal";
import type { Authority, AuthorityDeclaration, HolderId, HolderPermissions, Source } from "@bylaw/holders";
import type { I18n } from "@bylaw/i18n";
import type { Store, StoreOperations, TenantStore } from "@bylaw/store";

type Maybe<T> = T | Promise<T>;

/** A user of the application, as the console shows and asks about them. */
export interface AdminUser {
  readonly id: HolderId;
  readonly name?: string | null | undefined;
  /** What policies read as `*holder.<name>`. They are used for deciding, and never shown. */
  readonly attributes?: object | undefined;
  /** The tenants to which the user belongs. A tenant's console knows only the users that list it here. */
  readonly tenants?: readonly HolderId[] | undefined;
}

/** The application's own list of users. `tenant` is the id of the tenant whose console asks, if one does. */
export interface AdminUsers {
  /** Up to `limit` users whose name has the text, which may be empty, leaving out the first `offset`. */
  search(
    text: string,
    options: { readonly limit: number; readonly offset: number; readonly tenant: string | undefined },
  ): Maybe<readonly AdminUser[]>;
  /** Those of the users that exist, in any order. */
  get(ids: readonly string[], options: { readonly tenant: string | undefined }): Maybe<readonly AdminUser[]>;
}

/** What `admin` takes. `Context` is whatever the framework passes to the handler after the request. */
export interface AdminOptions<D extends AuthorityDeclaration = AuthorityDeclaration, Context = unknown> {
  readonly authority: Authority<D>;
  /** The store, or `store.tenant(id)` for one customer's console. A function is called after `administrator`. */
  readonly store:
    | Store<D>
    | TenantStore<D>
    | ((request: Request, context: Context) => Maybe<Store<D> | TenantStore<D>>);
  /** Who is asking, if they may administer. Anything else gets 403. The id goes into the history. */
  readonly administrator: (request: Request, context: Context) => Maybe<{ readonly id: HolderId } | null | undefined>;
  /** From `@bylaw/sql` or `@bylaw/prisma`. With it, the console counts real rows and asks about them. */
  readonly source?: Source | undefined;
  /** Without it, users are known by their ids alone, and have no attributes. */
  readonly users?: AdminUsers | undefined;
  /** For each subject, the attribute or column that tells its records apart (`id` by default), and one to show beside it. */
  readonly records?:
    | { readonly [Subject in keyof D["subjects"]]?: { readonly key?: string; readonly title?: string } }
    | undefined;
  /** Whether these permissions make an administrator. Without it, the console warns of any right that one gives up. */
  readonly administers?:
    | ((permissions: HolderPermissions<D>, tenant: string | undefined) => Maybe<boolean>)
    | undefined;
  /** Judges the rules as each change leaves them, in its transaction. A failure takes the change back. */
  readonly invariant?: ((rules: StoreOperations<D>) => Maybe<Verdict>) | undefined;
  /** The link back to the application. */
  readonly home?: { readonly name: string; readonly href: string } | undefined;
  /** The reader's language, where the application knows better than Accept-Language. */
  readonly locale?: ((request: Request, context: Context) => string | null | undefined) | undefined;
  /** Words the application's own reasons. */
  readonly i18n?: I18n | undefined;
  /** Gets the errors that the console shows only as a failure. `console.error` by default. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

const CALLBACKS = ["administrator", "administers", "invariant", "locale", "onError"] as const;
const NAMES = ["authority", "store", "source", "users", "records", "home", "i18n", ...CALLBACKS];

function refuse(problem: string): never {
  throw new DefinitionError(`admin: ${problem}`);
}

function checkRecords({ records = {}, authority }: AdminOptions): void {
  const subjects = Object.keys(authority.declaration.subjects ?? {});
  for (const [name, shown = {}] of Object.entries<object | undefined>(records)) {
    if (!subjects.includes(name)) refuse(`"records" has no subject "${name}".${hint(name, subjects)}`);
    const isKnown = ([key, value]: [string, unknown]) => ["key", "title"].includes(key) && typeof value === "string";
    if (!Object.entries(shown).every(isKnown)) refuse(`"records.${name}" takes the names "key" and "title".`);
  }
}

export function checkOptions(options: AdminOptions): void {
  const unknown = Object.keys(options ?? {}).find((key) => !NAMES.includes(key));
  if (unknown !== undefined) refuse(`there is no option "${unknown}".${hint(unknown, NAMES)}`);
  if (typeof options?.authority?.for !== "function") refuse('"authority" must be what createAuthority gave.');
  const { store, source, users, home, administrator } = options;
  if (typeof store !== "function" && typeof store?.transaction !== "function") {
    refuse('"store" must be what openStore resolved to, a tenant of it, or a function that gives one.');
  }
  if (!administrator) refuse('"administrator" is required: a function from a request to { id }, or to null.');
  const other = CALLBACKS.find((name) => options[name] !== undefined && typeof options[name] !== "function");
  if (other) refuse(`"${other}" must be a function.`);
  if (source && typeof source.lookUp !== "function") refuse('"source" must come from @bylaw/sql or @bylaw/prisma.');
  if (users && (typeof users.search !== "function" || typeof users.get !== "function")) {
    refuse('"users" needs the functions "search" and "get".');
  }
  if (home && (typeof home.name !== "string" || typeof home.href !== "string"))
    refuse('"home" needs "name" and "href".');
  checkRecords(options);
}
