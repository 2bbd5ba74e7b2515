import type { Permissions } from "@bylaw/core";
import { HttpError } from "@bylaw/http";
import { bylaw } from "@bylaw/http/hono";
import type { Context } from "hono";
import type { User } from "../session/users";
import { chosenLanguage, type Viewer } from "../session/viewer";
import { i18n } from "./i18n";

/** Middleware for pages that need a signed-in user, and must authorize before they answer. */
export const guardWith = <P extends Pick<Permissions, "authorize" | "at">>(
  permissionsOf: (user: User, viewer: Viewer) => P,
) =>
  bylaw({
    permissions: ({ var: { viewer } }) => viewer.user && permissionsOf(viewer.user, viewer),
    locale: chosenLanguage,
    i18n,
  });

/** By the stored policies. */
export const guard = guardWith((_, { rights }) => rights);

/** The context of a service that a page runs. */
export function actorOf(c: Context) {
  const { permissions, locale } = guard.of(c);
  return { user: c.var.viewer.user, permissions, locale };
}

export function found<T>(row: T | null | undefined): T {
  if (row === null || row === undefined) throw new HttpError(404);
  return row;
}

/** The text that a form posted. */
export async function posted(c: Context): Promise<Record<string, string>> {
  return Object.fromEntries(new URLSearchParams(await c.req.text()));
}
