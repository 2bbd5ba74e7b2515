import type { PolicyDocument } from "@bylaw/holders";
import { object } from "@bylaw/inspector";
import type { StoredAttachment, StoredMembership, StoredPolicy } from "@bylaw/store";
import type { Desk } from "../desk/desk";
import type { Link, Page, Who } from "../wire";
import { call, name, offsetOf, PAGE, paging } from "./call";
import { holder } from "./steps";

export const withRevision = ({ revision, ...document }: StoredPolicy) => ({
  document: document as PolicyDocument,
  revision,
});

export const policies = call(paging, async ({ store }, input) => {
  const { items, next } = await store.findPolicies({ ...input, limit: PAGE });
  const summary = ({ name, context = null, description, targets = [] }: StoredPolicy) => ({
    name,
    context,
    description,
    rules: targets.length,
  });
  return { items: items.map(summary), next };
});

export const policy = call(object({ name }), async ({ store }, { name }) => {
  const found = await store.getPolicy(name);
  return found && withRevision(found);
});

export const groups = call(paging, ({ store }, input) => store.findGroups({ ...input, limit: PAGE }));

export const users = call(paging, async ({ store, people }, { search = "", after }) => {
  if (people.users) return people.search(search, offsetOf(after), PAGE);
  const { items, next } = await store.findUsers({ search, after, limit: PAGE });
  return { items: await people.named(items), next };
});

export const person = call(object({ id: name }), ({ people }, { id }) => people.person(id));

export function linkOf(stored: StoredMembership | StoredAttachment): Link {
  const holder: Who = stored.user === undefined ? { group: stored.group } : { user: stored.user };
  const to = "memberOf" in stored ? { group: stored.memberOf } : { policy: stored.policy };
  return { holder, ...to, within: stored.within, until: stored.until?.toISOString() };
}

async function linksOf({ people }: Desk, { items, next }: Page<StoredMembership | StoredAttachment>) {
  return { items: items.map(linkOf), next, names: await people.names(items.map(({ user }) => user)) };
}

/** The store knows users by their ids, so a search for a name also tries the users who have it. */
async function searchLinks(
  desk: Desk,
  input: { readonly search?: string | undefined; readonly after?: string | undefined; readonly holder?: Who },
  find: (options: {
    search?: string;
    after?: string;
    holder?: Who;
    limit: number;
  }) => Promise<Page<StoredMembership | StoredAttachment>>,
) {
  const { search, after, holder } = input;
  const page = await find({ search, after, holder, limit: PAGE });
  if (!search || after || holder) return linksOf(desk, page);
  const { items: named } = await desk.people.search(search, 0, PAGE);
  const others = named.filter(({ id }) => !id.toLowerCase().includes(search.toLowerCase()));
  const theirs = await Promise.all(others.map(({ id }) => find({ holder: { user: id }, limit: PAGE })));
  return linksOf(desk, { ...page, items: [...theirs.flatMap(({ items }) => items), ...page.items] });
}

export const memberships = call(paging.extend({ holder: holder.optional(), group: name.optional() }), (desk, input) =>
  searchLinks(desk, input, (options) => desk.store.findMemberships({ ...options, memberOf: input.group })),
);

export const attachments = call(paging.extend({ holder: holder.optional(), policy: name.optional() }), (desk, input) =>
  searchLinks(desk, input, (options) => desk.store.findAttachments({ ...options, policy: input.policy })),
);
