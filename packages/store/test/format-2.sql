-- A store of format 2, with tenants and with links that have a scope or an end. Every later release must open it:
-- never edit this file.

create schema bylaw;

create table bylaw.state (
  only_row boolean not null default true,
  format integer not null,
  version bigint not null,
  tenant_scope text,
  constraint state_only_row_check CHECK (only_row),
  constraint state_pkey PRIMARY KEY (only_row)
);
create table bylaw.policies (
  name text collate "C" not null,
  context text collate "C",
  revision integer not null,
  document text not null,
  saved_at timestamp with time zone not null,
  tenant text collate "C" not null default ''::text,
  constraint policies_pkey PRIMARY KEY (tenant, name),
  constraint policies_revision_check CHECK ((revision > 0))
);
create table bylaw.attachments (
  holder_kind text collate "C" not null,
  holder_id text collate "C" not null,
  policy text collate "C" not null,
  tenant text collate "C" not null default ''::text,
  scope text,
  scope_key text collate "C" not null default ''::text,
  until timestamp with time zone,
  constraint attachments_holder_kind_check CHECK ((holder_kind = ANY (ARRAY['user'::text, 'group'::text]))),
  constraint attachments_pkey PRIMARY KEY (tenant, holder_kind, holder_id, policy, scope_key),
  constraint attachments_tenant_policy_fkey FOREIGN KEY (tenant, policy) REFERENCES bylaw.policies(tenant, name)
);
CREATE INDEX attachments_by_policy ON bylaw.attachments USING btree (tenant, policy, holder_kind, holder_id);
CREATE INDEX attachments_in_tenants ON bylaw.attachments USING btree (holder_id, tenant) WHERE ((tenant <> ''::text) AND (holder_kind = 'user'::text));
create table bylaw.memberships (
  holder_kind text collate "C" not null,
  holder_id text collate "C" not null,
  group_id text collate "C" not null,
  tenant text collate "C" not null default ''::text,
  scope text,
  scope_key text collate "C" not null default ''::text,
  until timestamp with time zone,
  role boolean not null default false,
  constraint memberships_holder_kind_check CHECK ((holder_kind = ANY (ARRAY['user'::text, 'group'::text]))),
  constraint memberships_pkey PRIMARY KEY (tenant, holder_kind, holder_id, group_id, scope_key)
);
CREATE INDEX memberships_by_group ON bylaw.memberships USING btree (tenant, group_id, holder_kind, holder_id);
CREATE INDEX memberships_by_role ON bylaw.memberships USING btree (group_id) WHERE role;
CREATE INDEX memberships_in_tenants ON bylaw.memberships USING btree (holder_id, tenant) WHERE ((tenant <> ''::text) AND (holder_kind = 'user'::text));
create table bylaw.changes (
  version bigint not null,
  made_at timestamp with time zone not null,
  made_by text,
  type text not null,
  policy text collate "C",
  revision integer,
  document text,
  reverted_to integer,
  holder_kind text collate "C",
  holder_id text collate "C",
  group_id text collate "C",
  tenant text collate "C" not null default ''::text,
  tenant_version bigint,
  batch bigint,
  scope text,
  until timestamp with time zone,
  role boolean not null default false,
  renewed boolean,
  previous_until timestamp with time zone,
  constraint changes_pkey PRIMARY KEY (version)
);
CREATE INDEX changes_by_group ON bylaw.changes USING btree (tenant, group_id, COALESCE(tenant_version, version)) WHERE (group_id IS NOT NULL);
CREATE INDEX changes_by_holder ON bylaw.changes USING btree (tenant, holder_kind, holder_id, COALESCE(tenant_version, version)) WHERE (holder_id IS NOT NULL);
CREATE INDEX changes_by_policy ON bylaw.changes USING btree (tenant, policy, COALESCE(tenant_version, version)) WHERE (policy IS NOT NULL);
CREATE UNIQUE INDEX changes_by_revision ON bylaw.changes USING btree (tenant, policy, revision) WHERE (revision IS NOT NULL);
CREATE UNIQUE INDEX changes_by_tenant ON bylaw.changes USING btree (tenant, COALESCE(tenant_version, version));

insert into bylaw.state (only_row, format, version, tenant_scope) values
  ('t', '2', '14', 'org');

insert into bylaw.policies (name, context, revision, document, saved_at, tenant) values
  ('viewing', 'Issue', '1', '{"name":"viewing","context":"Issue","targets":[{"actions":["read"]}]}', '2026-12-21 18:10:58.556312+00', ''),
  ('everything', '*', '1', '{"name":"everything","context":"*","targets":[{"actions":["*"]}]}', '2026-12-21 18:10:58.556312+00', ''),
  ('triage', 'Issue', '1', '{"name":"triage","context":"Issue","targets":[{"actions":["edit"]}]}', '2026-12-21 18:10:58.624999+00', '5');

insert into bylaw.attachments (holder_kind, holder_id, policy, tenant, scope, scope_key, until) values
  ('group', 'viewers', 'viewing', '', null, '', null),
  ('group', 'root', 'everything', '', null, '', null),
  ('group', 'triage', 'triage', '5', '{"project":"50"}', 'e9c5313c0b3a32f1a51903fc5d91f8e3a7048c7f7dcd0c4568245fb24693fc79', null);

insert into bylaw.memberships (holder_kind, holder_id, group_id, tenant, scope, scope_key, until, role) values
  ('user', 'ann', 'viewers', '', '{"org":["5","7"]}', '4a5a0c775b5510163c6d4ab011664b608fee9157ebeb26ff9e5cfba3c65350e4', '2031-05-02 12:00:00+00', 'f'),
  ('user', 'bo', 'triage', '5', null, '', null, 'f'),
  ('user', 'bo', 'viewers', '6', null, '', null, 't');

insert into bylaw.changes (version, made_at, made_by, type, policy, revision, document, reverted_to, holder_kind, holder_id, group_id, tenant, tenant_version, batch, scope, until, role, renewed, previous_until) values
  ('1', '2026-12-21 18:10:58.556312+00', 'setup', 'save', 'viewing', '1', '{"name":"viewing","context":"Issue","targets":[{"actions":["read"]}]}', null, null, null, null, '', null, '0', null, null, 'f', null, null),
  ('2', '2026-12-21 18:10:58.556312+00', 'setup', 'save', 'everything', '1', '{"name":"everything","context":"*","targets":[{"actions":["*"]}]}', null, null, null, null, '', null, '0', null, null, 'f', null, null),
  ('3', '2026-12-21 18:10:58.556312+00', 'setup', 'attach', 'viewing', null, null, null, 'group', 'viewers', null, '', null, '0', null, null, 'f', null, null),
  ('4', '2026-12-21 18:10:58.556312+00', 'setup', 'attach', 'everything', null, null, null, 'group', 'root', null, '', null, '0', null, null, 'f', null, null),
  ('5', '2026-12-21 18:10:58.583948+00', null, 'join', null, null, null, null, 'user', 'ann', 'viewers', '', null, '4', '{"org":["5","7"]}', '2031-04-30 12:00:00+00', 'f', null, null),
  ('6', '2026-12-21 18:10:58.604423+00', null, 'join', null, null, null, null, 'user', 'ann', 'viewers', '', null, '5', '{"org":["5","7"]}', '2031-05-02 12:00:00+00', 'f', 't', '2031-04-30 12:00:00+00'),
  ('7', '2026-12-21 18:10:58.624999+00', 'cy', 'save', 'triage', '1', '{"name":"triage","context":"Issue","targets":[{"actions":["edit"]}]}', null, null, null, null, '5', '1', '6', null, null, 'f', null, null),
  ('8', '2026-12-21 18:10:58.644251+00', null, 'attach', 'triage', null, null, null, 'group', 'triage', null, '5', '2', '7', '{"project":"50"}', null, 'f', null, null),
  ('9', '2026-12-21 18:10:58.670204+00', null, 'join', null, null, null, null, 'user', 'bo', 'triage', '5', '3', '8', null, null, 'f', null, null),
  ('10', '2026-12-21 18:10:58.688887+00', null, 'join', null, null, null, null, 'user', 'bo', 'viewers', '6', '1', '9', null, null, 't', null, null),
  ('11', '2026-12-21 18:10:58.706402+00', null, 'save', 'triage', '1', '{"name":"triage","context":"Issue","targets":[{"actions":["read"]}]}', null, null, null, null, '7', '1', '10', null, null, 'f', null, null),
  ('12', '2026-12-21 18:10:58.716954+00', null, 'attach', 'triage', null, null, null, 'user', 'bo', null, '7', '2', '11', null, null, 'f', null, null),
  ('13', '2026-12-21 18:10:58.72776+00', null, 'detach', 'triage', null, null, null, 'user', 'bo', null, '7', '3', '12', null, null, 'f', null, null),
  ('14', '2026-12-21 18:10:58.72776+00', null, 'delete', 'triage', '2', null, null, null, null, null, '7', '4', '12', null, null, 'f', null, null);
