import { createAuthority } from "@bylaw/holders";

/** Permissions that allow "read" on all of Row but what `conditions` deny. */
export function denying(attributes, conditions) {
  const targets = [{ actions: ["read"] }, { actions: ["read"], allow: false, conditions }];
  const authority = createAuthority({ subjects: { Row: { attributes } } });
  return authority.for({ id: 7, policies: [{ name: "rows", context: "Row", targets }] });
}
