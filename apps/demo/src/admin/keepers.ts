import type { Holder } from "@bylaw/holders";
import type { StoredAttachment, StoredMembership, StoreOperations } from "@bylaw/store";
import { authority, type Declaration, type Rights } from "../authority";
import type { User } from "../session/users";
import { mayExpire } from "./draft";

export const administers = (rights: Rights): boolean => rights.can("manage", "administration");

const isLasting = (link: StoredAttachment<string, string> | StoredMembership<string, string>) =>
  !link.until && !link.within;

/** Whether one of the users can administer, and will still be able to when every link with an end has run out. */
export async function hasKeeper(rules: StoreOperations<Declaration>, users: readonly User[]): Promise<boolean> {
  const now = await rules.loadMany(
    users.map(({ id }) => id),
    { attributes: (id) => users.find((user) => user.id === id) },
  );
  const { policies, attachments, memberships } = await rules.export();
  function lasting(kind: "user" | "group", id: string, seen = new Set<string>()): Omit<Holder, "attributes"> {
    const names = attachments.filter((link) => link[kind] === id && isLasting(link)).map(({ policy }) => policy);
    const groups = memberships.filter((link) => link[kind] === id && isLasting(link) && !seen.has(link.memberOf));
    for (const { memberOf } of groups) seen.add(memberOf);
    return {
      id,
      policies: policies.filter((policy) => names.includes(policy.name) && !mayExpire(policy)),
      aggregates: groups.map(({ memberOf }) => lasting("group", memberOf, seen)),
    };
  }
  const later = (user: User) =>
    authority.for({ id: user.id, attributes: user, aggregates: [lasting("user", user.id)] });
  return users.some((user, i) => administers(now[i] as Rights) && administers(later(user)));
}
