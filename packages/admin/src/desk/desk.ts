import type { AuthorityDeclaration, HolderPermissions, PolicyDocument } from "@bylaw/holders";
import type { Store, StoreOperations, TenantStore } from "@bylaw/store";
import type { AdminOptions } from "../options";
import type { Vocabulary } from "../wire";
import { People } from "./people";
import type { Reader } from "./reader";
import { Rows } from "./rows";
import { vocabularyOf } from "./vocabulary";

/** All that one call of one administrator works with. For a tenant, each part is already cut to what it may see. */
export class Desk {
  readonly tenant: TenantStore | undefined;
  readonly declaration: AuthorityDeclaration;
  readonly vocabulary: Vocabulary;
  readonly people: People;
  readonly rows: Rows;

  constructor(
    readonly options: AdminOptions,
    readonly store: Store | TenantStore,
    readonly me: string,
    readonly reader: Reader,
    readonly signal: AbortSignal,
  ) {
    this.tenant = "terms" in store ? store : undefined;
    this.declaration = options.authority.declaration;
    this.vocabulary = vocabularyOf(this.declaration, this.tenant?.terms);
    this.people = new People(options.users, this.tenant?.id);
    this.rows = new Rows(options, this.tenant, this.vocabulary);
  }

  /**
   * Gives a function that loads these users' permissions, whose questions reach no audit log. It calls nothing of the
   * application's, so it is safe inside a transaction, which may hold the only connection.
   */
  async loaderOf(
    users: readonly (string | null)[],
  ): Promise<(rules: StoreOperations, draft?: PolicyDocument) => Promise<HolderPermissions[]>> {
    const known = await this.people.get(users.filter((id) => id !== null));
    const attributes = (id: string) => known.get(id)?.attributes;
    return (rules, draft) => rules.loadMany(users, { attributes, ...(draft && { draft }) });
  }

  async rightsOf(user: string): Promise<HolderPermissions> {
    return (await (await this.loaderOf([user]))(this.store))[0] as HolderPermissions;
  }

  report(error: unknown): void {
    (this.options.onError ?? console.error)(error);
  }
}
