import type { HolderRef, LinkBounds, StoredAttachment, StoredMembership } from "./data";
import type { HolderKind } from "./input";
import { keyOf } from "./maps";
import { APPLICATION } from "./realm";

export type LinkTable = "attachments" | "memberships";
export const LINK_TABLES: readonly LinkTable[] = ["attachments", "memberships"];

/** The column that names what a link leads to. */
export const TARGET = { attachments: "policy", memberships: "group_id" } as const;

/** An attachment to a policy, or a membership of a group. */
export interface Link {
  readonly table: LinkTable;
  readonly tenant: string;
  readonly kind: HolderKind;
  readonly id: string;
  readonly to: string;
  /** As JSON, in one form for all ways to write the same. */
  readonly within: string | null;
  /** In milliseconds. */
  readonly until: number | null;
  /** Whether a tenant's link leads to a group of the application. */
  readonly role: boolean;
}

export type LinkRow = readonly [string, HolderKind, string, string, string | null, number | null, boolean];

export const millisecondsOf = (column: string): string => `round(extract(epoch from ${column}) * 1000)`;

/** SQL for the `LinkRow` of the row `l`. `holder` stands in for its holder's id. */
export const linkRow = (table: LinkTable, holder = "l.holder_id"): string =>
  `json_build_array(l.tenant, l.holder_kind, ${holder}, l.${TARGET[table]}, l.scope, ${millisecondsOf("l.until")},
    ${table === "memberships" ? "l.role" : "false"})`;

export const linkOrder = (table: LinkTable): string => `l.holder_kind, l.holder_id, l.${TARGET[table]}, l.scope_key`;

/** SQL for a JSON list of the `LinkRow`s that meet a condition on `l`. */
export const linkRows = (table: LinkTable, from: string, where = "true"): string =>
  `to_json(array(select ${linkRow(table)} from ${from} l where ${where} order by l.tenant, ${linkOrder(table)}))`;

export const linksOf = (table: LinkTable, rows: readonly LinkRow[]): Link[] =>
  rows.map(([tenant, kind, id, to, within, until, role]) => ({ table, tenant, kind, id, to, within, until, role }));

/** What tells one link from another. */
export const identityOf = ({ table, tenant, kind, id, to, within }: Omit<Link, "until">): string =>
  keyOf(table, tenant, kind, id, to, within);

export const isPlain = ({ within, until }: Link): boolean => within === null && until === null;

/** The tenant of the group or policy that a link leads to. */
export const ownerOf = ({ tenant, role }: Link): string => (role ? APPLICATION : tenant);

export const holderRef = (kind: HolderKind, id: string): HolderRef<string> =>
  kind === "user" ? { user: id } : { group: id };

export const boundsOf = ({ within, until }: Pick<Link, "within" | "until">): LinkBounds => ({
  ...(within !== null && { within: JSON.parse(within) }),
  ...(until !== null && { until: new Date(until) }),
});

export function storedLink(link: Link): StoredAttachment | StoredMembership {
  const target = link.table === "attachments" ? { policy: link.to } : { memberOf: link.to };
  return { ...holderRef(link.kind, link.id), ...target, ...boundsOf(link), ...(link.role && { role: true }) };
}
