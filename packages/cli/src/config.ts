import type { Authority, AuthorityDeclaration, Holder, HolderId } from "@bylaw/holders";

/** A user, a group or a token that `explain`, `test` and `diff` can speak of by name. */
export interface ConfiguredHolder<D extends AuthorityDeclaration = AuthorityDeclaration>
  extends Pick<Holder<D>, "within" | "until"> {
  /** Without it, `explain` uses the holder's name and `diff` considers every id. `null` makes a guest. */
  readonly id?: HolderId | null | undefined;
  /** `diff` considers every value of an attribute that is left out. */
  readonly attributes?: Holder<D>["attributes"];
  /** Names of policies in the policy files. */
  readonly policies?: readonly string[] | undefined;
  /** Names of other configured holders, whose policies this one has too. */
  readonly aggregates?: readonly string[] | undefined;
  /** Names of other configured holders that must allow too. One without an `id` has this one's, as a token does. */
  readonly limitedTo?: string | readonly string[];
}

/** The default export of `bylaw.config.ts`. Its paths are relative to that file. */
export interface BylawConfig<D extends AuthorityDeclaration = AuthorityDeclaration> {
  readonly authority: Authority<D>;
  /** Files, folders or globs. A glob that starts with `!` leaves files out. */
  readonly policies: string | readonly string[];
  /** The files of `bylaw test`, given likewise. By default, the folder `policy-tests`. */
  readonly tests?: string | readonly string[] | undefined;
  /** Folders or files, as for `loadLocales`. */
  readonly locales?: string | readonly string[] | undefined;
  readonly holders?: Readonly<Record<string, ConfiguredHolder<NoInfer<D>>>> | undefined;
}

/**
 * Types a `bylaw.config.ts`, with the holders' attributes checked against the authority's declaration.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 *
 * const authority = createAuthority({ subjects: { Post: { actions: ["read"] } } });
 * export default defineConfig({ authority, policies: ["policies"], holders: { ida: { policies: ["readers"] } } });
 * ```
 */
export function defineConfig<D extends AuthorityDeclaration>(config: BylawConfig<D>): BylawConfig<D> {
  return config;
}
