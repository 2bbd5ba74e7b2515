import { DefinitionError } from "@bylaw/core";
import { isThenable } from "@bylaw/core/internal";
import { refuseArguments } from "../errors";
import type { LayerResult, NextLayer } from "../layer";
import { failure } from "../outcome";

export type RequireUserLayer = <Context extends { readonly user?: unknown }>(
  call: { readonly name: string; readonly context: Context },
  next: NextLayer,
) => LayerResult<{ context: { user: Exclude<NonNullable<Context["user"]>, false> } }>;

/**
 * Fails as `unauthenticated` unless the context has a `user`, and narrows its type for what follows.
 *
 * @example
 * ```ts
 * const signedIn = service<{ user: { id: number } | null }>().use(requireUser());
 * signedIn.define("users.me", ({ context }) => context.user.id);
 * ```
 */
export function requireUser(): RequireUserLayer;
export function requireUser(extra?: unknown): RequireUserLayer {
  refuseArguments(extra, "requireUser");
  return ({ name, context: { user } }, next) => {
    if (isThenable(user)) throw new DefinitionError(`${name}: context.user is a promise: await it.`);
    // Zero is somebody's id; `false` and "" are how some libraries say "nobody".
    return user || user === 0 ? (next() as never) : failure("unauthenticated");
  };
}
