import { NUMBER } from "../database/formats";
import { type LinkTable, TARGET } from "../link";

function linkWrites(schema: string, table: LinkTable, adds: string, removes: string): string {
  const key = ["tenant", "holder_kind", "holder_id", TARGET[table], "scope_key"];
  const keyOf = (row: string) => `(${key.map((column) => `${row}.${column}`).join(", ")})`;
  const rest = table === "memberships" ? ["until", "role"] : ["until"];
  const columns = [...key, "scope", ...rest].join(", ");
  // One statement may not touch a row twice, so a link that is removed and added again is only updated.
  return `${table}_added as (
    insert into ${schema}.${table} (${columns}) select ${columns} from edits where type = '${adds}'
    on conflict (${key.join(", ")}) do update set ${rest.map((column) => `${column} = excluded.${column}`).join(", ")}
  ), ${table}_removed as (
    delete from ${schema}.${table} l using (
      select ${key.join(", ")} from edits where type = '${removes}'
      except select ${key.join(", ")} from edits where type = '${adds}'
    ) e where ${keyOf("l")} = ${keyOf("e")}
  )`;
}

const RECORDED = `tenant, type, policy, revision, document, reverted_to, holder_kind, holder_id, group_id, scope, until,
  role, renewed, previous_until`;

/**
 * Applies and records the edits `$1`, unless the store has changed in a way that matters since the version `$2`: in what
 * they are about, or more than `$5` times. `$3` is who makes them, `$4` the channel, and `$6` the tenants' scope.
 * The writes of one transaction share the time of its first. Without the LIMIT, the planner would guess at hundreds of rows of
 * `state`, and spend a tenth of a second on compiling the statement.
 */
export const statement = (schema: string): string => `
  with wanted as materialized (
    select * from rows from (json_to_recordset($1::text::json) as (
      type text, tenant text, policy text, context text, revision integer, document text, reverted_to integer,
      holder_kind text, holder_id text, group_id text, scope text, until timestamptz, role boolean, renewed boolean,
      previous_until timestamptz
    )) with ordinality
  ), counted as (
    update ${schema}.state
    set version = version + (select count(*) from wanted), tenant_scope = coalesce(tenant_scope, $6::text)
    where version = $2::text::bigint or version - $2::text::bigint <= $5::text::bigint and not exists (
      select from ${schema}.changes c, wanted w
      where c.version > $2::text::bigint and c.tenant = w.tenant
        and c.policy is not distinct from w.policy and c.group_id is not distinct from w.group_id
        and (c.holder_id is null or w.holder_id is null or c.holder_id = w.holder_id)
    )
    returning version, version - (select count(*) from wanted) as before, coalesce((
      select c.made_at from ${schema}.state s join ${schema}.changes c on c.version = s.version
      where s.xmin = pg_current_xact_id()::xid
    ), clock_timestamp()) as now
  ), edits as materialized (
    select type, tenant, policy, context, revision, document, reverted_to, holder_kind, holder_id, group_id, scope, until,
      coalesce(role, false) as role, renewed, previous_until, before, now, before + ordinality as version,
      coalesce(encode(sha256(convert_to(scope, 'UTF8')), 'hex'), '') as scope_key,
      case when tenant <> '' then row_number() over (partition by tenant order by ordinality)
        + (select coalesce(max(${NUMBER}), 0) from ${schema}.changes where tenant = w.tenant)
      end as tenant_version
    from wanted w, (select * from counted limit 1) counted
  ), saved as (
    insert into ${schema}.policies (tenant, name, context, revision, document, saved_at)
    select tenant, policy, context, revision, document, now from edits where type = 'save'
    on conflict (tenant, name) do update set
      context = excluded.context, revision = excluded.revision, document = excluded.document, saved_at = excluded.saved_at
  ), deleted as (
    delete from ${schema}.policies p using edits e
    where e.type = 'delete' and (p.tenant, p.name) = (e.tenant, e.policy)
  ), ${linkWrites(schema, "attachments", "attach", "detach")}, ${linkWrites(schema, "memberships", "join", "leave")},
  recorded as (
    insert into ${schema}.changes (version, tenant_version, batch, made_at, made_by, ${RECORDED})
    select version, tenant_version, before, now, $3::text, ${RECORDED} from edits
  )
  select pg_notify($4::text, version::text)::text as sent from counted`;
