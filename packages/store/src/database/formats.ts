/** The `version` that a change has in its own history: the application's, or its tenant's. */
export const NUMBER = "coalesce(tenant_version, version)";

/**
 * The statements that make each format from the one before, given the quoted name of the schema. Databases in use
 * were made by them: never edit a released entry, add one. `state.format` must stay where it is in all of them.
 */
export const FORMATS: readonly ((schema: string) => readonly string[])[] = [
  (schema) => [
    `create table ${schema}.state (
      only_row boolean primary key default true check (only_row),
      format integer not null,
      version bigint not null
    )`,
    `insert into ${schema}.state (format, version) values (1, 0)`,

    // The document is text: jsonb would reorder its keys, and refuse \u0000 and lone surrogates.
    `create table ${schema}.policies (
      name text collate "C" primary key,
      context text collate "C",
      revision integer not null check (revision > 0),
      document text not null,
      saved_at timestamptz not null
    )`,

    `create table ${schema}.attachments (
      holder_kind text collate "C" not null check (holder_kind in ('user', 'group')),
      holder_id text collate "C" not null,
      policy text collate "C" not null references ${schema}.policies,
      primary key (holder_kind, holder_id, policy)
    )`,
    `create index attachments_by_policy on ${schema}.attachments (policy)`,

    `create table ${schema}.memberships (
      holder_kind text collate "C" not null check (holder_kind in ('user', 'group')),
      holder_id text collate "C" not null,
      group_id text collate "C" not null,
      primary key (holder_kind, holder_id, group_id)
    )`,
    `create index memberships_by_group on ${schema}.memberships (group_id)`,

    `create table ${schema}.changes (
      version bigint primary key,
      made_at timestamptz not null,
      made_by text,
      type text not null,
      policy text collate "C",
      revision integer,
      document text,
      reverted_to integer,
      holder_kind text collate "C",
      holder_id text collate "C",
      group_id text collate "C"
    )`,
    `create unique index changes_by_revision on ${schema}.changes (policy, revision) where revision is not null`,
    `create index changes_by_policy on ${schema}.changes (policy, version) where policy is not null`,
    `create index changes_by_holder on ${schema}.changes (holder_kind, holder_id, version) where holder_id is not null`,
    `create index changes_by_group on ${schema}.changes (group_id, version) where group_id is not null`,
  ],

  // Tenants, and links with a scope or an end. The application's own rows have the tenant ''. No table is rewritten,
  // so a transaction with an older snapshot still sees its rows.
  (schema) => [
    `alter table ${schema}.state add tenant_scope text`,
    `alter table ${schema}.attachments drop constraint attachments_policy_fkey`,
    `alter table ${schema}.policies add tenant text collate "C" not null default '',
      drop constraint policies_pkey, add primary key (tenant, name)`,

    // A `within` can be too long for an index, so the key has its SHA-256.
    ...[
      ["attachments", "policy", "attachments_by_policy"],
      ["memberships", "group_id", "memberships_by_group"],
    ].flatMap(([table, target, index]) => [
      `alter table ${schema}.${table} add tenant text collate "C" not null default '',
        add scope text, add scope_key text collate "C" not null default '', add until timestamptz,
        drop constraint ${table}_pkey, add primary key (tenant, holder_kind, holder_id, ${target}, scope_key)`,
      `drop index ${schema}.${index}`,
      `create index ${index} on ${schema}.${table} (tenant, ${target}, holder_kind, holder_id)`,
      `create index ${table}_in_tenants on ${schema}.${table} (holder_id, tenant)
        where tenant <> '' and holder_kind = 'user'`,
    ]),
    `alter table ${schema}.attachments add foreign key (tenant, policy) references ${schema}.policies`,
    `alter table ${schema}.memberships add role boolean not null default false`,
    `create index memberships_by_role on ${schema}.memberships (group_id) where role`,

    // `batch` is the same for the changes of one write.
    `alter table ${schema}.changes add tenant text collate "C" not null default '', add tenant_version bigint,
      add batch bigint, add scope text, add until timestamptz, add role boolean not null default false,
      add renewed boolean, add previous_until timestamptz`,
    ...["revision", "policy", "holder", "group"].map((by) => `drop index ${schema}.changes_by_${by}`),
    `create unique index changes_by_tenant on ${schema}.changes (tenant, coalesce(tenant_version, version))`,
    `create unique index changes_by_revision on ${schema}.changes (tenant, policy, revision) where revision is not null`,
    ...[
      ["policy", "policy", "policy"],
      ["holder", "holder_kind, holder_id", "holder_id"],
      ["group", "group_id", "group_id"],
    ].map(
      ([by, columns, present]) => `create index changes_by_${by} on ${schema}.changes
        (tenant, ${columns}, coalesce(tenant_version, version)) where ${present} is not null`,
    ),
  ],
];
