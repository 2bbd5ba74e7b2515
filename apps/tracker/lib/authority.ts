import { createAuthority } from "@bylaw/holders";
import { subjectsFrom } from "@bylaw/prisma";
import { models } from "../generated/bylaw";

// Attributes and relations come from the Prisma schema. The rules are in ../policies.
export const authority = createAuthority({
  subjects: subjectsFrom(models, {
    Org: { actions: ["manage"], scopes: { org: "id" } },
    Project: { actions: ["read", "manage"], scopes: { org: "orgId" } },
    Issue: { actions: ["read", "create", "edit", "share"], scopes: { org: "project.orgId" } },
    Share: {},
  }),
});

/** What an API token is limited to. It narrows its user's rights, and adds none. */
export const readOnly = authority.compile({ name: "read-only", context: "*", targets: [{ actions: ["read"] }] });
