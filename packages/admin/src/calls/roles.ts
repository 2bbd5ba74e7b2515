import { object } from "@bylaw/inspector";
import type { StoredAttachment, StoredMembership } from "@bylaw/store";
import type { Desk } from "../desk/desk";
import { Refusal } from "../http/refusal";
import type { Step } from "../wire";
import { call, name } from "./call";
import { linkOf, withRevision } from "./lists";
import { MOST_STEPS } from "./steps";

const MOST_IN_GRID = 500;
const MOST_INHERITED = 50;

const isPlain = ({ within, until }: StoredAttachment | StoredMembership) => !within && !until;

/** Whether a policy has a name that the group's grid gives. */
export const isGridPolicy = ({ vocabulary }: Desk, group: string, policy: string): boolean =>
  vocabulary.subjects.some(({ name }) => [policy, policy.replace(/-\d+$/, "")].includes(`${group}-${name}`));

/** The policy behind a row of the grid, or a free name for it. A tick must not reach whoever else holds a policy. */
async function gridPolicy({ store }: Desk, group: string, subject: string) {
  for (let count = 1; ; count++) {
    const policy = `${group}-${subject}${count > 1 ? `-${count}` : ""}`;
    const found = await store.getPolicy(policy);
    if (found === null) return { subject, policy, revision: 0 };
    const [link, other] = (await store.findAttachments({ policy, limit: 2 })).items;
    const isOwn = found.context === subject && link?.group === group && isPlain(link) && !other;
    if (isOwn) return { subject, policy, revision: found.revision };
  }
}

const gridPolicies = (desk: Desk, group: string) =>
  Promise.all(desk.vocabulary.subjects.map((subject) => gridPolicy(desk, group, subject.name)));

/** The policies of a group and of those that it builds on. `limited` says that one has a scope or an end on its way. */
export const role = call(object({ group: name }), async (desk, input) => {
  const { store } = desk;
  const [groups, policies] = [new Map([[input.group, false]]), new Map<string, boolean>()];
  let more = false;
  for (const [group, limited] of groups) {
    const options = { holder: { group }, limit: MOST_IN_GRID };
    const [attached, joined] = await Promise.all([store.findAttachments(options), store.findMemberships(options)]);
    const note = (all: Map<string, boolean>, key: string, link: StoredAttachment | StoredMembership) =>
      all.set(key, (all.get(key) ?? true) && (limited || !isPlain(link)));
    for (const link of attached.items) note(policies, link.policy, link);
    for (const link of joined.items) if (!link.role) note(groups, link.memberOf, link);
    more = attached.next !== null || policies.size > MOST_IN_GRID || groups.size > MOST_INHERITED;
    if (more) break;
  }
  const grid = await gridPolicies(desk, input.group);
  for (const { policy, revision } of grid) if (revision > 0) policies.set(policy, false);
  const stored = await Promise.all([...policies.keys()].map((one) => store.getPolicy(one)));
  return {
    policies: stored.flatMap((one) =>
      one ? [{ ...withRevision(one), limited: policies.get(one.name) === true }] : [],
    ),
    more,
    gridPolicies: grid.map(({ subject, policy }) => [subject, policy] as const),
  };
});

async function linksOf({ store }: Desk, group: string, limit: number) {
  const pages = await Promise.all([
    store.findMemberships({ memberOf: group, limit }),
    store.findMemberships({ holder: { group }, limit }),
    store.findAttachments({ holder: { group }, limit }),
  ]);
  return pages.flatMap(({ items }) => items.map(linkOf));
}

/** A group is nothing but its links. */
export const roleExists = call(
  object({ group: name }),
  async (desk, { group }) => desk.tenant?.terms.roles.includes(group) || (await linksOf(desk, group, 1)).length > 0,
);

/** The steps that take a group away, with the policies of its grid. */
export const roleRemoval = call(object({ group: name }), async (desk, { group }): Promise<Step[]> => {
  const own = (await gridPolicies(desk, group)).filter(({ revision }) => revision > 0);
  const links = await linksOf(desk, group, MOST_STEPS);
  if (links.length + own.length >= MOST_STEPS) throw new Refusal(413, "error.large_role", { limit: MOST_STEPS });
  return [
    ...links.map((link): Step => ({ type: "unlink", ...link })),
    ...own.map(({ policy, revision }): Step => ({ type: "delete", policy, revision })),
  ];
});
