import type { Within } from "../data";
import { isPlain, type Link } from "../link";
import { groupBy, keyOf } from "../maps";

/** Links of one holder that one holder with bounds can stand for. */
export interface Bundle {
  readonly link: Link;
  readonly bounds: { readonly within?: Within<string>; readonly until?: Date };
}

/**
 * Takes together the links that differ only in the ids of one scope, so that a role in a thousand organisations costs
 * a request one holder. Plain links are left out.
 */
export function bundlesOf(links: readonly Link[]): Bundle[] {
  const limited = links.filter((link) => !isPlain(link));
  if (limited.length === 0) return [];
  const parsed = limited.map((link) => ({
    link,
    scopes: Object.entries<string | string[]>(JSON.parse(link.within ?? "{}")),
  }));
  const alike = groupBy(parsed, ({ link: { table, to, role, until, within }, scopes }) =>
    keyOf(table, to, role, until, scopes.length, scopes.length === 1 ? scopes[0]?.[0] : within),
  );
  return Array.from(alike.values(), (all) => {
    const { link, scopes } = all[0] as (typeof all)[number];
    const within = scopes.map(([scope], i) => [scope, all.flatMap((one) => one.scopes[i]?.[1] ?? [])]);
    const until = link.until !== null && { until: new Date(link.until) };
    // An empty `within` can only come of an edit by hand. It is passed on, for the authority to refuse.
    return { link, bounds: { ...(link.within !== null && { within: Object.fromEntries(within) }), ...until } };
  });
}
