import type { CompiledPolicy } from "../deciding/policy";
import type { AuthorityDeclaration, HolderAttributes, HolderId, ScopeName, Shape } from "../declaration";
import type { PolicyDocument } from "../document/format";

/** Whoever holds policies: a user, or a group among another holder's `aggregates`. */
export interface Holder<D extends AuthorityDeclaration = AuthorityDeclaration> {
  /** What `*holder` stands for. A guest has none. */
  readonly id?: HolderId | null | undefined;
  /** Read only from the holder who asks, never from its groups. */
  readonly attributes?: Shape<HolderAttributes<D>> | undefined;
  readonly policies?: Iterable<CompiledPolicy | PolicyDocument> | undefined;
  readonly aggregates?: Iterable<Holder> | undefined;
  /** Its policies, and those of its groups, have a say only about records in all of these scopes. */
  readonly within?: { readonly [Scope in ScopeName<D>]?: HolderId | readonly HolderId[] };
  /** And only before this time. Null is for ever. */
  readonly until?: Date | string | null;
}
