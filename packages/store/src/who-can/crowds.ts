import type { Link } from "../link";
import { entryOf, groupBy, keyOf } from "../maps";
import { APPLICATION } from "../realm";
import type { Rules } from "./query";

/** Users whose links come to the same, as far as one question goes. */
export interface Crowd {
  readonly links: readonly Link[];
}

const boundsOf = ({ within, until }: Link) => keyOf(within, until);

/** For each of the application's groups that leads to a relevant policy, a number that it shares with its likes. */
function kindsOfGroups(links: readonly Link[], matters: (policy: string) => boolean): Map<string, number> {
  const own = links.filter(({ tenant }) => tenant === APPLICATION);
  const below = groupBy(
    own.filter(({ table }) => table === "memberships"),
    ({ to }) => to,
  );
  const useful = groupBy(
    own.filter(({ table, to }) => table === "attachments" && matters(to)),
    ({ id }) => id,
  );
  // The map grows while it is walked.
  for (const group of useful.keys())
    for (const link of below.get(group) ?? []) entryOf(useful, link.id, () => []).push(link);

  const numbers = new Map<string, number>();
  const numberOf = (held: Link[]) =>
    entryOf(
      numbers,
      JSON.stringify(held.map((link) => keyOf(link.table, link.to, boundsOf(link))).sort()),
      () => numbers.size,
    );
  return new Map(Array.from(useful, ([group, held]) => [group, numberOf(held)]));
}

/**
 * The crowd of each user who has a link that may matter. `matters` is asked about the application's policies. Every
 * link in a tenant counts, since any of them could make that tenant's grants void.
 */
export function crowdsOf({ ofGroups, ofUsers }: Rules, matters: (policy: string) => boolean): Map<string, Crowd> {
  const groups = kindsOfGroups(ofGroups, matters);
  function kindOf(link: Link): string | undefined {
    const { tenant, table, to, role } = link;
    if (tenant !== APPLICATION) return keyOf(tenant, table, to, role, boundsOf(link));
    const target = table === "attachments" ? matters(to) && to : groups.get(to);
    return target === false || target === undefined ? undefined : keyOf(tenant, table, target, boundsOf(link));
  }

  const crowds = new Map<string, Crowd>();
  const nobody: Crowd = { links: [] };
  for (const [kind, shared] of groupBy(ofUsers, ({ link }) => kindOf(link))) {
    if (kind === undefined) continue;
    // What each crowd becomes with a link of this kind. A second such link adds nothing.
    const becomes = new Map<Crowd, Crowd>();
    for (const { link, users } of shared) {
      for (const user of users) {
        const crowd = crowds.get(user) ?? nobody;
        let wider = becomes.get(crowd);
        if (wider === undefined) {
          wider = { links: [...crowd.links, link] };
          becomes.set(crowd, wider).set(wider, wider);
        }
        crowds.set(user, wider);
      }
    }
  }
  return crowds;
}
