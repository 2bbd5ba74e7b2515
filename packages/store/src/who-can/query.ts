import { LINK_TABLES, type Link, type LinkRow, type LinkTable, linkRow, linksOf, TARGET } from "../link";
import { CAN } from "../reading/asking";
import { type DocumentRow, documentRow, type Known } from "../reading/compiler";
import { APPLICATION, answerTo, listOf, type ReadOnlyRealm, type Sql } from "../realm";
import type { Subject } from "../tenants/tenancy";

/** A link that several users have alike. */
export interface SharedLink {
  readonly link: Link;
  readonly users: readonly string[];
}

export interface Rules {
  readonly documents: readonly DocumentRow[];
  readonly ofGroups: readonly Link[];
  readonly ofUsers: readonly SharedLink[];
}

/** A condition on the application's policies: those for the subject, and if one has a `can`, for all it may lead to. */
function contextsOf({ all, bind, each }: Sql, { tools }: ReadOnlyRealm, subject: Subject): string {
  if (subject.name === null) return "context is null";
  // The set grows while it is walked.
  const related = new Set([subject.name]);
  for (const name of related)
    for (const { to } of tools.vocabulary.subjects.get(name)?.relations.values() ?? []) related.add(to);
  const name = bind(subject.name);
  if (related.size === 1) return `context in (${name}, '*')`;
  return `context in (${name}, '*') or context in (${each([...related])}) and exists (
    select from ${all("policies")} where tenant = '' and context = ${name} and strpos(document, '${CAN}') > 0
  )`;
}

// OFFSET 0 keeps each step an index lookup, even before the tables have statistics.
function query(
  sql: Sql,
  realm: ReadOnlyRealm,
  subject: Subject,
  tenants: readonly string[] | undefined,
  known: Known,
): string {
  const { all, each } = sql;
  const lookUp = (table: LinkTable, where: string) => `lateral (select * from ${all(table)} where ${where} offset 0) l`;
  const heldBy = (table: LinkTable) =>
    `roles r, ${lookUp(table, "tenant = '' and holder_kind = 'group' and holder_id = r.id")}`;
  const leadingTo = (table: LinkTable, kind: string) =>
    `tenant = '' and ${TARGET[table]} = t.id and holder_kind = '${kind}'`;
  const targets = { attachments: "wanted t", memberships: "below t" };
  const inTenants = tenants === undefined ? "tenant > ''" : `tenant = any(array(${each(tenants)}))`;
  const roles = tenants?.length === 0 ? [] : [...(realm.tools.tenancy?.roles ?? [])];

  const ofGroups = (table: LinkTable) => `select ${linkRow(table)} from (
    select l.* from ${targets[table]}, ${lookUp(table, leadingTo(table, "group"))} union select l.* from ${heldBy(table)}
    union all select * from ${all(table)} where ${inTenants} and holder_kind = 'group'
  ) l`;
  const shared = (table: LinkTable, where: string) => `select ${linkRow(table, "json_agg(l.holder_id)")} as row
    from ${all(table)} l where ${where}
    group by l.tenant, l.holder_kind, l.${TARGET[table]}, l.scope, l.until${table === "memberships" ? ", l.role" : ""}`;
  const ofUsers = (
    table: LinkTable,
  ) => `select s.row from ${targets[table]}, lateral (${shared(table, leadingTo(table, "user"))}) s
    union all ${shared(table, `${inTenants} and holder_kind = 'user'`)}`;

  // A tenant's users hold nothing of the application's but its roles.
  const wanted = realm.tenant === APPLICATION ? contextsOf(sql, realm, subject) : "false";
  return `with recursive roles (id) as (
      ${each(roles)} union select l.group_id from ${heldBy("memberships")}
    ), documents as materialized (
      select * from ${all("policies")} where tenant = '' and (${wanted})
    ), wanted (id) as (
      select name from documents
    ), below (id) as (
      select l.holder_id from wanted t, ${lookUp("attachments", leadingTo("attachments", "group"))}
      union select l.holder_id from below t, ${lookUp("memberships", leadingTo("memberships", "group"))}
    ) select json_build_array(
      ${listOf(`select ${documentRow(each([...known.keys()]))} from (
        select * from documents union all select * from ${all("policies")} where ${inTenants}
        union all select * from ${all("policies")}
        where tenant = '' and name = any(array(select l.policy from ${heldBy("attachments")}))
      ) p`)},
      ${[ofGroups, ofUsers].flatMap((links) => LINK_TABLES.map((table) => listOf(links(table)))).join(", ")}
    )`;
}

/**
 * Reads in one statement what may bear on a subject. Nobody is allowed without a policy, so of the application's links
 * it reads those that lead to one for the subject. Of the given tenants, and of the roles, it reads everything.
 */
export async function readRules(
  realm: ReadOnlyRealm,
  subject: Subject,
  tenants: readonly string[] | undefined,
  known: Known,
): Promise<Rules> {
  type Answer = [DocumentRow[], ...LinkRow[][]];
  const [documents, ...lists] = await answerTo<Answer>(realm, (sql) => query(sql, realm, subject, tenants, known));
  const linksFrom = (first: number) => LINK_TABLES.flatMap((table, i) => linksOf(table, lists[first + i] as LinkRow[]));
  const ofUsers = linksFrom(2).map((link) => ({ link: { ...link, id: "" }, users: link.id as unknown as string[] }));
  return { documents, ofGroups: linksFrom(0), ofUsers };
}
