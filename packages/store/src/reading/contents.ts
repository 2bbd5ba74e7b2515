import type {
  StoreContents,
  StoredAttachment,
  StoredGroup,
  StoredHolder,
  StoredMembership,
  StoredPolicy,
} from "../data";
import { FORMATS } from "../database/formats";
import { type HolderKind, idAt, nameAt, optionsOf, pageOf } from "../input";
import { holderRef, isPlain, LINK_TABLES, type Link, type LinkRow, linkRows, linksOf, storedLink } from "../link";
import { groupBy } from "../maps";
import type { PageOptions } from "../options";
import { APPLICATION, answerTo, listOf, type Realm, type Sql, type Table } from "../realm";
import { POLICY_ROW, type PolicyRow, parseDocument, storedPolicy } from "./documents";

export async function getPolicy(realm: Realm, given: unknown): Promise<StoredPolicy | null> {
  const name = nameAt(["name"], given);
  const row = await answerTo<PolicyRow | null>(
    realm,
    ({ own, bind }) => `select ${POLICY_ROW} from ${own("policies")} p where name = ${bind(name)}`,
  );
  return row && storedPolicy(row);
}

export async function listPolicies(realm: Realm, options?: PageOptions): Promise<StoredPolicy[]> {
  const { after, limit = "all" } = pageOf(optionsOf("listPolicies", options, ["after", "limit"]));
  const rows = await answerTo<PolicyRow[]>(realm, ({ own, bind }) =>
    listOf(`select ${POLICY_ROW} from ${own("policies")} p where name > ${bind(after)} order by name limit ${limit}`),
  );
  return rows.map(storedPolicy);
}

type HolderRow = readonly [id: string, attachments: LinkRow[], memberships: LinkRow[], members?: LinkRow[]];

function holderRow({ own }: Sql, kind: HolderKind, id: string): string {
  const lists = LINK_TABLES.map((table) =>
    linkRows(table, own(table), `holder_kind = '${kind}' and holder_id = ${id}`),
  );
  if (kind === "group") lists.push(linkRows("memberships", own("memberships"), `group_id = ${id}`));
  return `json_build_array(${id}, ${lists.join(", ")})`;
}

/** A link with bounds stands apart, so that no reader of `groups` takes it for one that holds everywhere. */
function storedHolder([id, attachments, memberships, below]: HolderRow): StoredHolder {
  const [policies, groups] = [linksOf("attachments", attachments), linksOf("memberships", memberships)];
  const members = linksOf("memberships", below ?? []);
  const others = members.filter((link) => link.kind === "user" || link.id !== id);
  const limited = [...policies, ...groups, ...others].filter((link) => !isPlain(link)).map(storedLink);
  const targets = (links: Link[]) => links.filter(isPlain).map(({ to }) => to);
  return {
    id,
    policies: targets(policies),
    groups: targets(groups),
    ...(below && { members: members.filter(isPlain).map((link) => holderRef(link.kind, link.id)) }),
    ...(limited.length > 0 && { limited }),
  };
}

export async function getHolder(realm: Realm, kind: HolderKind, given: unknown): Promise<StoredHolder> {
  const id = idAt([kind], given);
  return storedHolder(await answerTo(realm, (sql) => holderRow(sql, kind, sql.bind(id))));
}

/** A query for the first groups, in order, whose `id` meets a condition. */
export function groupIds({ own }: Sql, where: string, limit: number | "all"): string {
  const each = [
    `select group_id as id from ${own("memberships")} l`,
    ...LINK_TABLES.map((table) => `select holder_id as id from ${own(table)} l where holder_kind = 'group'`),
  ].map((ids) => `(select distinct id from (${ids}) g where ${where} order by id limit ${limit})`);
  return `${each.join(" union ")} order by id limit ${limit}`;
}

export async function listGroups(realm: Realm, options?: PageOptions): Promise<StoredGroup[]> {
  const { after, limit = "all" } = pageOf(optionsOf("listGroups", options, ["after", "limit"]));
  const rows = await answerTo<HolderRow[]>(realm, (sql) =>
    listOf(
      `select ${holderRow(sql, "group", "g.id")} from (${groupIds(sql, `id > ${sql.bind(after)}`, limit)}) g order by id`,
    ),
  );
  return rows.map(storedHolder) as StoredGroup[];
}

export async function exportContents(realm: Realm): Promise<StoreContents> {
  type Answer = [[tenant: string, name: string, document: string][], LinkRow[], LinkRow[]];
  const [policyRows, attachmentRows, membershipRows] = await answerTo<Answer>(realm, (sql) => {
    const rows = (table: Table) => (realm.tenant === APPLICATION ? sql.all(table) : sql.own(table));
    return `json_build_array(
      ${listOf(`select json_build_array(tenant, name, document) from ${rows("policies")} p order by tenant, name`)},
      ${LINK_TABLES.map((table) => linkRows(table, rows(table))).join(", ")}
    )`;
  });
  const policies = groupBy(policyRows, ([tenant]) => tenant);
  const attachments = groupBy(linksOf("attachments", attachmentRows), ({ tenant }) => tenant);
  const memberships = groupBy(linksOf("memberships", membershipRows), ({ tenant }) => tenant);

  function exported(link: Link): unknown {
    const { until, ...stored } = storedLink(link);
    const isOwn = link.table === "memberships" && link.tenant !== APPLICATION && !link.role;
    // A tenant's own group whose name has become a role's must not come back as that role.
    const isShadowed = isOwn && realm.tools.tenancy?.roles.has(link.to);
    return { ...stored, ...(until && { until: until.toISOString() }), ...(isShadowed && { role: false }) };
  }
  const rulesOf = (tenant: string) => ({
    policies: (policies.get(tenant) ?? []).map(([, name, text]) => parseDocument(name, text)),
    attachments: (attachments.get(tenant) ?? []).map(exported) as StoredAttachment<string, string>[],
    memberships: (memberships.get(tenant) ?? []).map(exported) as StoredMembership<string, string>[],
  });
  const ids = [...new Set([...policies.keys(), ...memberships.keys()])].filter((id) => id !== realm.tenant).sort();
  const tenants = ids.map((id) => ({ id, ...rulesOf(id) }));
  return { format: FORMATS.length, ...rulesOf(realm.tenant), ...(tenants.length > 0 && { tenants }) };
}
