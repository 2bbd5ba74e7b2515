import { DefinitionError, InvalidError, type Reason } from "@bylaw/core";
import { fault, optionsOf } from "../input";
import { identityOf, LINK_TABLES, type Link, type LinkRow, type LinkTable, linkRows, linksOf } from "../link";
import { groupBy, keyOf } from "../maps";
import type { ImportOptions } from "../options";
import { ask, listOf, type Realm } from "../realm";
import { authorOf, type Plan, write } from "./apply";
import { addition, type Edit, removal, saveEdit, type WantedLink } from "./edit";
import { MAX_FAULTS, readImport, type Wanted } from "./import-reading";
import { unknownPolicy } from "./links";
import { lastRevision } from "./policies";

type PolicyRow = readonly [tenant: string, name: string, revision: number, document: string | null];

/** What the application, or one tenant, has now. */
interface Present {
  readonly policies: readonly PolicyRow[];
  readonly links: readonly Link[];
  /** The last revision that a wanted policy has had. */
  last(policy: string): number;
}

/** With `everyone`, also the tenants that the import leaves out. */
async function readPresent(realm: Realm, parts: readonly Wanted[], replace: boolean, everyone: boolean) {
  const names = parts.flatMap(({ tenant, policies = [] }) => policies.map(({ policy }) => [tenant, policy]));
  const reads = (table: LinkTable) => (part: Wanted) =>
    part[table] || (table === "attachments" && replace && part.policies);
  type Answer = [policies: PolicyRow[], last: number[], attachments: LinkRow[], memberships: LinkRow[]];
  const { version, answer } = await ask<Answer>(realm, ({ all, each, bind }) => {
    const among = (some: readonly Wanted[]) =>
      everyone ? "true" : `tenant in (${each(some.map(({ tenant }) => tenant))})`;
    return `with wanted as (
      select (value ->> 0) collate "C" as tenant, (value ->> 1) collate "C" as name, ordinality
      from json_array_elements(${bind(JSON.stringify(names))}::json) with ordinality
    ) select json_build_array(
      ${listOf(`select json_build_array(tenant, name, revision, case when ordinality is not null then document end)
        from ${all("policies")} left join wanted using (tenant, name) where ${among(parts)} order by tenant, name`)},
      ${listOf(`select ${lastRevision(all("changes"), "c.tenant = w.tenant and c.policy = w.name")}
        from wanted w order by ordinality`)},
      ${LINK_TABLES.map((table) => linkRows(table, all(table), among(parts.filter(reads(table))))).join(", ")}
    )`;
  });
  const policies = groupBy(answer[0], ([tenant]) => tenant);
  const last = new Map(names.map((name, i) => [keyOf(...name), answer[1][i]]));
  const links = groupBy(
    [...linksOf("memberships", answer[3]), ...linksOf("attachments", answer[2])],
    (link) => link.tenant,
  );
  const presentOf = (tenant: string): Present => ({
    policies: policies.get(tenant) ?? [],
    links: links.get(tenant) ?? [],
    last: (policy) => last.get(keyOf(tenant, policy)) ?? 0,
  });
  return { version, presentOf, tenants: new Set([...policies.keys(), ...links.keys()]) };
}

function checkAttachments({ attachments = [], path }: Wanted, known: ReadonlySet<string>): void {
  const faults: Reason[] = [];
  for (const [i, { to }] of attachments.entries()) {
    if (known.has(to) || faults.length === MAX_FAULTS) continue;
    faults.push(fault("store.invalid_policy", [...path, "attachments", i], {}, [unknownPolicy(to, known, ["policy"])]));
  }
  if (faults.length > 0) throw new InvalidError(faults);
}

function editsFor(wanted: Wanted, present: Present, replace: boolean): Edit[] {
  const { tenant, policies = [], attachments = [], memberships = [] } = wanted;
  const stored = new Map(present.policies.map(([, name, revision, document]) => [name, { revision, document }]));
  const kept = new Set(policies.map(({ policy }) => policy));
  if (!replace || !wanted.policies) for (const name of stored.keys()) kept.add(name);
  checkAttachments(wanted, kept);

  const links = new Map<string, WantedLink>([...attachments, ...memberships].map((link) => [identityOf(link), link]));
  const existing = new Map(present.links.map((link) => [identityOf(link), link]));
  const edits: Edit[] = [];
  for (const [identity, link] of replace ? existing : []) {
    const stays = wanted[link.table] ? links.has(identity) : link.table === "memberships" || kept.has(link.to);
    if (!stays) edits.push(removal(link));
  }
  for (const [policy, { revision }] of stored) {
    if (!kept.has(policy)) edits.push({ type: "delete", tenant, policy, revision: revision + 1 });
  }
  for (const prepared of policies) {
    const { revision = 0, document } = stored.get(prepared.policy) ?? {};
    if (document !== prepared.document)
      edits.push(saveEdit(prepared, Math.max(revision, present.last(prepared.policy)) + 1));
  }
  for (const [identity, link] of links) {
    edits.push(...addition(replace ? { ...link, until: link.until ?? null } : link, existing.get(identity)));
  }
  return edits;
}

async function plan(realm: Realm, given: readonly Wanted[], replace: boolean): Promise<Plan<{ changes: number }>> {
  const everyone = replace && given.length > 1;
  const { version, presentOf, tenants } = await readPresent(realm, given, replace, everyone);
  for (const { tenant } of given) tenants.delete(tenant);
  const emptied = Array.from(tenants, (tenant) => ({
    tenant,
    path: [],
    policies: [],
    attachments: [],
    memberships: [],
  }));
  const edits = [...given, ...emptied].flatMap((wanted) => editsFor(wanted, presentOf(wanted.tenant), replace));
  return { version, edits, result: { changes: edits.length } };
}

export function importContents(outer: Realm, contents: unknown, options?: ImportOptions): Promise<{ changes: number }> {
  const { by, replace = false } = optionsOf("import", options, ["replace", "by"]);
  if (typeof replace !== "boolean") throw new DefinitionError("import: replace must be true or false.");
  const parts = readImport(outer, contents);
  return write(outer, authorOf(by), (realm) => plan(realm, parts, replace));
}
