import { DefinitionError } from "@bylaw/core";
import type { GroupSummary, Page, StoredAttachment, StoredMembership, StoredPolicy } from "../data";
import { holderAt, idAt, nameAt } from "../input";
import { LINK_TABLES, type Link, type LinkRow, type LinkTable, linkRow, linksOf, storedLink, TARGET } from "../link";
import type { FindOptions } from "../options";
import { APPLICATION, type Realm, type Sql, tenancyOf } from "../realm";
import { groupIds } from "./contents";
import { POLICY_ROW, storedPolicy } from "./documents";
import { findOptions, findPage, type Listing } from "./pages";

type Options<Name extends string> = FindOptions & { readonly [Key in Name]?: unknown };

const byId = (rows: Listing["rows"]): Listing => ({ keys: ["id"], searched: ["id"], item: () => "id", rows });

/** The first ids of several queries together. Each is cut short by itself, so that it can stop early on its index. */
const firstOf = (queries: readonly string[], where: string, limit: number) =>
  queries
    .map((ids) => `(select distinct id from (${ids}) i (id) where ${where} order by id limit ${limit})`)
    .join(" union ");

export function findPolicies(realm: Realm, given?: Options<"context">): Promise<Page<StoredPolicy>> {
  const options = findOptions("findPolicies", given, "context");
  const context =
    options.context === undefined || options.context === null ? null : nameAt(["context"], options.context);
  const rows: Listing["rows"] = ({ own, bind }, where) =>
    `select * from ${own("policies")} p where ${where}
    and ${options.context === undefined ? "true" : `context is not distinct from ${bind(context)}`}`;
  return findPage(realm, options, { keys: ["name"], searched: ["name"], item: () => POLICY_ROW, rows }, storedPolicy);
}

export function findGroups(realm: Realm, given?: FindOptions): Promise<Page<GroupSummary>> {
  const roles = tenancyOf(realm)?.roles ?? new Set<string>();
  const listing = byId(
    (sql, where, limit) => `(${groupIds(sql, where, limit)}) union ${firstOf([sql.each([...roles])], where, limit)}`,
  );
  const item = ({ own }: Sql) => `json_build_object('id', id,
    'members', (select count(*) from ${own("memberships")} m where group_id = id),
    'policies', (select count(*) from ${own("attachments")} a where holder_kind = 'group' and holder_id = id))`;
  return findPage(realm, findOptions("findGroups", given), { ...listing, item }, (group: GroupSummary) =>
    roles.has(group.id) ? { ...group, role: true } : group,
  );
}

/** The holders below some first ones. The application also sees those to whom a tenant has handed its groups. */
function usersBelow(realm: Realm, sql: Sql, first: string): string {
  const memberships = realm.tenant === APPLICATION ? sql.all("memberships") : sql.own("memberships");
  const members = (kind: string) => `(
    select m.tenant, m.holder_kind, m.holder_id from ${memberships} m
    where m.tenant = b.tenant and m.group_id = b.id and m.holder_kind = '${kind}'
    union all select m.tenant, m.holder_kind, m.holder_id from ${memberships} m
    where b.tenant = '' and m.role and m.group_id = b.id and m.holder_kind = '${kind}' offset 0
  ) m`;
  return `with recursive below (tenant, kind, id) as (
      ${first} union select m.* from below b, lateral ${members("group")} where b.kind = 'group'
    )
    select id from below where kind = 'user'
    union all select m.holder_id from below b, lateral ${members("user")} where b.kind = 'group'`;
}

export function findUsers(realm: Realm, given?: Options<"policy" | "group">): Promise<Page<string>> {
  const options = findOptions("findUsers", given, "policy", "group");
  const { policy, group } = options;
  if (policy !== undefined && group !== undefined)
    throw new DefinitionError("findUsers takes a policy or a group, not both.");
  function queries(sql: Sql): string[] {
    const { own, bind } = sql;
    if (policy === undefined && group === undefined) {
      return LINK_TABLES.map((table) => `select holder_id from ${own(table)} l where holder_kind = 'user'`);
    }
    const first =
      policy === undefined
        ? `select ${bind(realm.tenant)} collate "C", 'group' collate "C", ${bind(idAt(["group"], group))} collate "C"`
        : `select tenant, holder_kind, holder_id from ${own("attachments")} a where policy = ${bind(nameAt(["policy"], policy))}`;
    return [usersBelow(realm, sql, first)];
  }
  return findPage(
    realm,
    options,
    byId((sql, where, limit) => firstOf(queries(sql), where, limit)),
    (id: string) => id,
  );
}

export function findLinks(
  realm: Realm,
  table: LinkTable,
  given?: Options<"holder" | "policy" | "memberOf">,
): Promise<Page<StoredAttachment & StoredMembership>> {
  const [caller, key, targetAt] =
    table === "attachments"
      ? (["findAttachments", "policy", nameAt] as const)
      : (["findMemberships", "memberOf", idAt] as const);
  const options = findOptions(caller, given, "holder", key);
  const rows: Listing["rows"] = ({ own, bind }, where) => {
    const tests = [where];
    if (options.holder !== undefined)
      tests.push(`(holder_kind, holder_id) = (${holderAt(["holder"], options.holder).map(bind)})`);
    if (options[key] !== undefined) tests.push(`${TARGET[table]} = ${bind(targetAt([key], options[key]))}`);
    return `select * from ${own(table)} l where ${tests.join(" and ")}`;
  };
  const keys = ["holder_kind", "holder_id", TARGET[table], "scope_key"];
  const listing = { keys, searched: ["holder_id", TARGET[table]], item: () => linkRow(table), rows };
  return findPage(realm, options, listing, (row: LinkRow) => storedLink(linksOf(table, [row])[0] as Link) as never);
}

/** Queries for the tenants, with repeats. Whoever has an attachment has a policy too. */
export const tenantIds = ({ all }: Sql): string[] =>
  (["policies", "memberships"] as const).map((table) => `select tenant from ${all(table)} where tenant > ''`);

/** The same for the tenants in which a user has a link. */
export const tenantsOfUser = ({ all }: Sql, user: string): string[] =>
  LINK_TABLES.map(
    (table) => `select tenant from ${all(table)} where tenant <> '' and holder_kind = 'user' and holder_id = ${user}`,
  );

export function findTenants(realm: Realm, given?: Options<"user">): Promise<Page<string>> {
  const options = findOptions("findTenants", given, "user");
  const queries = (sql: Sql) =>
    options.user === undefined ? tenantIds(sql) : tenantsOfUser(sql, sql.bind(idAt(["user"], options.user)));
  return findPage(
    realm,
    options,
    byId((sql, where, limit) => firstOf(queries(sql), where, limit)),
    (id: string) => id,
  );
}
