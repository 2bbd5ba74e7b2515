import type { ClientPermissions, Declaring, UnpackOptions } from "@bylaw/holders/client";
import { createContext, createElement, Fragment, type ReactNode, useContext } from "react";
import type { CanProps, PermissionsContext, PermissionsProviderProps } from "./types";
import { useUnpacked } from "./use-unpacked";

const shown = (node: ReactNode) => createElement(Fragment, null, node);

/**
 * A provider, hooks and `<Can>`, typed with an authority's names. Call it once, in a module of its own. The options
 * are those of `unpack`.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 *
 * const authority = createAuthority({ subjects: { Post: { actions: ["edit"] } } });
 * export const { PermissionsProvider, Can, useCan, usePermissions } = createPermissionsContext<typeof authority>();
 * ```
 */
export function createPermissionsContext<A extends Declaring = Declaring>(
  options: UnpackOptions<A> = {},
): PermissionsContext<A> {
  const Context = createContext<ClientPermissions | null | undefined>(undefined);
  Context.displayName = "Permissions";

  function PermissionsProvider({ pack, refreshMs, children }: PermissionsProviderProps) {
    const value = useUnpacked(pack, options as UnpackOptions, refreshMs);
    return createElement(Context.Provider, { value }, children);
  }

  function usePermissions(): ClientPermissions | null {
    const permissions = useContext(Context);
    if (permissions !== undefined) return permissions;
    throw new Error(
      "Permissions were asked for outside the PermissionsProvider of the same createPermissionsContext().",
    );
  }

  const useCan: ClientPermissions["can"] = (...question) => usePermissions()?.can(...question) === true;

  function Can({ action, subject, record, field, changes, children, fallback, loading, ...others }: CanProps) {
    const permissions = usePermissions();
    // A misspelt `field`, or another library's `not`, would answer a different question.
    const [unknown] = Object.keys(others);
    if (unknown !== undefined) throw new Error(`Can has no prop "${unknown}".`);
    if (permissions === null) return shown(loading);
    const denial = permissions.denial(action, subject, record, { field, changes });
    if (denial === null) return shown(children);
    return shown(typeof fallback === "function" ? fallback(denial) : fallback);
  }

  return { PermissionsProvider, Can, useCan, usePermissions } as unknown as PermissionsContext<A>;
}
