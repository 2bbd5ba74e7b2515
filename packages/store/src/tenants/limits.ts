import { LimitError } from "@bylaw/core";
import { NUMBER } from "../database/formats";
import { bytesOf } from "../input";
import { LINK_TABLES } from "../link";
import { groupBy, keyOf } from "../maps";
import type { TenantLimits } from "../options";
import { APPLICATION, answerTo, listOf, type Realm, type Sql } from "../realm";
import type { Edit } from "../writing/edit";
import { costOf } from "./cost";
import type { Tenancy } from "./tenancy";

type Limit = Exclude<keyof TenantLimits, "transactionMs">;

const WORDS: Record<Limit, string> = {
  policies: "policies",
  documentBytes: "bytes of JSON in one policy",
  bytes: "bytes of JSON in all its policies",
  conditions: "targets and conditions, of which one on a related record counts 20",
  links: "attachments and memberships",
  groupLinks: "attachments and memberships of groups",
  userLinks: "attachments and memberships of one user",
  withinBytes: "bytes of JSON in one within",
  changesPerMinute: "changes in a minute",
  bytesPerMinute: "bytes of saved policies in a minute",
};

export function checkLimit({ limits }: Tenancy, tenant: string, limit: Limit, count: number): void {
  if (count <= limits[limit]) return;
  throw new LimitError(`The tenant "${tenant}" may have at most ${limits[limit]} ${WORDS[limit]} (limits.${limit}).`);
}

type Size = readonly [name: string, context: string | null, bytes: number, document: string | null];
type Usage = readonly [policies: Size[], links: number, groupLinks: number];
type Answer = readonly [tenants: Usage[], userLinks: number[], minute: [changes: number, bytes: number]];

const countLinks = ({ all }: Sql, where: string) =>
  LINK_TABLES.map((table) => `(select count(*) from ${all(table)} where ${where})`).join(" + ");

function usage(
  sql: Sql,
  tenants: readonly string[],
  users: readonly Edit[],
  lastChanges: number,
  saves: boolean,
): string {
  const { all, own, each, bind } = sql;
  const sizes = `select json_build_array(name, context, octet_length(document), ${saves ? "document" : "null"})
    from ${all("policies")} where tenant = t.id`;
  const pairs = bind(JSON.stringify(users.map(({ tenant, holder_id }) => [tenant, holder_id])));
  return `json_build_array(
    ${listOf(`select json_build_array(${listOf(sizes)}, ${countLinks(sql, "tenant = t.id")},
      ${countLinks(sql, "tenant = t.id and holder_kind = 'group'")}) from (${each(tenants)}) t (id)`)},
    ${listOf(`select ${countLinks(sql, "tenant = u ->> 0 and holder_kind = 'user' and holder_id = u ->> 1")}
      from json_array_elements(${pairs}::json) u`)},
    (select json_build_array(count(*), coalesce(sum(octet_length(document)), 0)) from ${own("changes")} c
      where ${NUMBER} > (select max(${NUMBER}) from ${own("changes")} c) - ${lastChanges}
        and made_at > clock_timestamp() - interval '1 minute')
  )`;
}

const adds = ({ type }: Edit) => type === "save" || type === "attach" || type === "join";
const sum = (numbers: readonly number[]) => numbers.reduce((total, one) => total + one, 0);
const growthOf = (edits: readonly Edit[]) =>
  sum(edits.map((edit) => (edit.holder_id === undefined || edit.renewed ? 0 : adds(edit) ? 1 : -1)));

/**
 * Refuses edits that would take a tenant past a limit, or further past one that was lowered. Gives how many other
 * changes may come in between without making that answer wrong.
 */
export async function checkLimits(realm: Realm, tenancy: Tenancy, edits: readonly Edit[]): Promise<number> {
  const growing = [...groupBy(edits, ({ tenant }) => tenant)].filter(
    ([id, own]) => id !== APPLICATION && own.some(adds),
  );
  if (growing.length === 0) return Number.POSITIVE_INFINITY;
  const ofUsers = growing.flatMap(([, own]) => own.filter(({ holder_kind }) => holder_kind === "user"));
  const users = [...groupBy(ofUsers, ({ tenant, holder_id }) => keyOf(tenant, holder_id)).values()];
  // The application may restore its tenants at any pace.
  const isPaced = realm.tenant !== APPLICATION;
  const [tenants, userLinks, [changes, bytes]] = await answerTo<Answer>(realm, (sql) =>
    usage(
      sql,
      growing.map(([id]) => id),
      users.map(([first]) => first as Edit),
      isPaced ? tenancy.limits.changesPerMinute : 0,
      edits.some(({ type }) => type === "save"),
    ),
  );

  let slack = Number.POSITIVE_INFINITY;
  function check(tenant: string, limit: Limit, before: number, growth: number): void {
    if (growth <= 0) return;
    checkLimit(tenancy, tenant, limit, before + growth);
    slack = Math.min(slack, /^(bytes|conditions)/.test(limit) ? 0 : tenancy.limits[limit] - before - growth);
  }
  const weigh = (sizes: readonly Size[]) =>
    sum(sizes.map(([, context, size]) => size * (context === "*" ? tenancy.subjects.size : 1)));

  for (const [i, [tenant, own]] of growing.entries()) {
    const [stored, links, groupLinks] = tenants[i] as Usage;
    const replaced = new Set(own.flatMap(({ policy, revision }) => (revision === undefined ? [] : policy)));
    const saved = own.flatMap(({ policy = "", context = null, document }): Size[] =>
      document === undefined ? [] : [[policy, context, bytesOf(document), document]],
    );
    const after = [...stored.filter(([name]) => !replaced.has(name)), ...saved];
    check(tenant, "policies", stored.length, after.length - stored.length);
    check(tenant, "bytes", weigh(stored), weigh(after) - weigh(stored));
    if (saved.length > 0) {
      const cost = (sizes: readonly Size[]) =>
        sum(sizes.map(([name, , , text]) => costOf(realm.tools, [tenant, name, null, text])));
      const before = cost(stored);
      check(tenant, "conditions", before, cost(after) - before);
    }
    check(tenant, "links", links, growthOf(own));
    check(tenant, "groupLinks", groupLinks, growthOf(own.filter(({ holder_kind }) => holder_kind === "group")));
    if (!isPaced) continue;
    check(tenant, "changesPerMinute", changes, own.filter(adds).length);
    check(tenant, "bytesPerMinute", bytes, sum(saved.map(([, , size]) => size)));
  }
  for (const [i, own] of users.entries())
    check(own[0]?.tenant as string, "userLinks", userLinks[i] as number, growthOf(own));
  return slack;
}
