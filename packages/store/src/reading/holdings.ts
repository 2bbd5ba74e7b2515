import { DefinitionError } from "@bylaw/core";
import type { Position } from "../database/snapshot";
import { LINK_TABLES, type Link, type LinkRow, linkRow, linksOf } from "../link";
import { entryOf, groupBy, keyOf } from "../maps";
import { APPLICATION, ask, listOf, type ReadOnlyRealm, type Sql } from "../realm";
import type { Prepared } from "../writing/edit";
import { type Compiled, type DocumentRow, documentRow, type Known } from "./compiler";
import { tenantsOfUser } from "./finding";
import { Graph, type Held } from "./graph";

/** Stands for the guest among ids, none of which is empty. */
export const GUEST = "";

export interface Holdings extends Position {
  /** All the links that were read. */
  readonly links: readonly Link[];
  of(user: string): Held;
}

type Answer = readonly [attachments: LinkRow[], memberships: LinkRow[], documents: DocumentRow[]];

/** Where the walk begins: each user in the realm, and for the application, in each tenant that has a link for them. */
function starts(
  sql: Sql,
  { tenant, tools }: ReadOnlyRealm,
  users: readonly string[],
  groups: readonly string[],
): string {
  const named = users.filter((user) => user !== GUEST);
  const ids = named.length === 1 ? `select ${sql.bind(named[0] as string)} collate "C"` : sql.each(named);
  const guest = groups.length > 0 ? `union select '', 'group', id from (${sql.each(groups)}) g (id)` : "";
  const tenants = [`select ${sql.bind(tenant)} collate "C"`];
  if (tenant === APPLICATION && tools.tenancy) tenants.push(...tenantsOfUser(sql, "u.id"));
  return `select t.id, 'user' collate "C", u.id from (${ids}) u (id), lateral (${tenants.join(" union all ")} offset 0) t (id) ${guest}`;
}

// UNION ends a cycle of groups. OFFSET 0 keeps each step an index lookup, even before the tables have statistics.
function query({ all, each }: Sql, first: string, known: Known): string {
  const heldIn = (table: string) => `reached r, lateral (
    select * from ${table} where tenant = r.tenant and holder_kind = r.kind and holder_id = r.id offset 0
  ) l`;
  return `with recursive reached (tenant, kind, id) as (
      ${first}
      union select case when l.role then '' else l.tenant end, 'group' collate "C", l.group_id from ${heldIn(all("memberships"))}
    ), attached as materialized (select l.* from ${heldIn(all("attachments"))})
    select json_build_array(
      ${listOf(`select ${linkRow("attachments")} from attached l order by l.policy, l.scope_key`)},
      ${listOf(`select ${linkRow("memberships")} from ${heldIn(all("memberships"))} order by l.group_id, l.scope_key`)},
      ${listOf(`select ${documentRow(each([...known.keys()]))} from (select distinct tenant, policy from attached) a,
        lateral (select * from ${all("policies")} where tenant = a.tenant and name = a.policy offset 0) p`)}
    )`;
}

/** Gives what an attachment leads to. A document is compiled only when a holder reaches it. */
export function policiesAmong(
  { tools }: ReadOnlyRealm,
  rows: readonly DocumentRow[],
  known: Known,
): (link: Pick<Link, "tenant" | "to">) => Compiled {
  const documents = new Map(rows.map((row) => [keyOf(row[0], row[1]), row]));
  const compiled = new Map<DocumentRow, Compiled>();
  return ({ tenant, to }) => {
    const row = documents.get(keyOf(tenant, to));
    if (row === undefined) throw new DefinitionError(`The policy "${to}" is attached, but not stored.`);
    return entryOf(compiled, row, () => tools.compiler.compile(row, known));
  };
}

/** Reads all that some users hold, in one statement. */
export async function readHoldings(
  realm: ReadOnlyRealm,
  users: readonly string[],
  draft?: Prepared,
): Promise<Holdings> {
  const { tools, tenant } = realm;
  const known = tools.compiler.known();
  const groups = tenant === APPLICATION && users.includes(GUEST) ? tools.guestGroups : [];
  const { version, stamp, answer } = await ask<Answer>(realm, (sql) =>
    query(sql, starts(sql, realm, users, groups), known),
  );

  const guest = groups.map((to): LinkRow => [APPLICATION, "user", GUEST, to, null, null, false]);
  const [attachments, memberships, documents] = answer;
  const links = LINK_TABLES.flatMap((table) =>
    linksOf(table, table === "attachments" ? attachments : [...guest, ...memberships]),
  );
  if (draft) documents.push([draft.tenant, draft.policy, null, draft.document]);
  const graph = new Graph(
    tools,
    links.filter(({ kind }) => kind === "group"),
    policiesAmong(realm, documents, known),
  );
  const own = groupBy(
    links.filter(({ kind }) => kind === "user"),
    ({ id }) => id,
  );
  return { version, stamp, links, of: (user) => graph.heldBy(user === GUEST ? undefined : user, own.get(user) ?? []) };
}
