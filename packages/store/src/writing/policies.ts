import { InvalidError } from "@bylaw/core";
import type { StoredPolicy } from "../data";
import { ConflictError } from "../errors";
import { nameAt, optionsOf, revisionAt } from "../input";
import { type LinkRow, linkRows, linksOf } from "../link";
import { storeReason } from "../messages";
import type { RevisionOptions } from "../options";
import { parseDocument, storedPolicy } from "../reading/documents";
import { ask, type Realm, type Sql } from "../realm";
import { authorOf, type Plan, write } from "./apply";
import { prepare, splitRevision } from "./documents";
import { type Prepared, removal, saveEdit } from "./edit";

/** The last revision among the `changes` that a condition picks, also that of a deletion. */
export const lastRevision = (changes: string, where: string): string =>
  `coalesce((select max(c.revision) from ${changes} c where ${where} and c.revision is not null), 0)`;

function settingsOf(caller: string, options: RevisionOptions | undefined, revision?: unknown) {
  const { by, expectedRevision } = optionsOf(caller, options, ["expectedRevision", "by"]);
  const [place, expected] =
    expectedRevision === undefined ? ["revision", revision] : ["expectedRevision", expectedRevision];
  return { by: authorOf(by), expected: expected === undefined ? undefined : revisionAt([place], expected) };
}

/** Reads where a policy stands, with `extra` in the same snapshot, and refuses a stale revision. */
export async function standing<Extra>(
  realm: Realm,
  policy: string,
  expected: number | undefined,
  extra: (sql: Sql, name: string) => string = () => "null",
) {
  const { version, answer } = await ask<[current: number, last: number, extra: Extra]>(realm, (sql) => {
    const name = sql.bind(policy);
    return `json_build_array(
      coalesce((select revision from ${sql.own("policies")} p where name = ${name}), 0),
      ${lastRevision(sql.own("changes"), `c.policy = ${name}`)}, (${extra(sql, name)})
    )`;
  });
  const [current, last] = answer;
  if (expected !== undefined && expected !== current) throw new ConflictError(policy, expected, current);
  return { version, current, next: Math.max(current, last) + 1, extra: answer[2] };
}

const saving = (version: number, prepared: Prepared, revision: number, revertedTo?: number) => ({
  version,
  edits: [saveEdit(prepared, revision, revertedTo)],
  result: storedPolicy([prepared.policy, prepared.document, revision]),
});

export function savePolicy(outer: Realm, given: unknown, options?: RevisionOptions): Promise<StoredPolicy> {
  const [document, revision] = splitRevision(given);
  const { by, expected } = settingsOf("savePolicy", options, revision);
  const prepared = prepare(outer, document);
  return write(outer, by, async (realm) => {
    const { version, next } = await standing(realm, prepared.policy, expected);
    return saving(version, prepared, next);
  });
}

export async function planRevert(
  realm: Realm,
  policy: string,
  revision: number,
  expected?: number,
): Promise<Plan<StoredPolicy>> {
  const earlier = ({ own }: Sql, name: string) =>
    `select document from ${own("changes")} c where policy = ${name} and revision = ${revision}`;
  const { version, next, extra: text } = await standing<string | null>(realm, policy, expected, earlier);
  if (text === null) throw new InvalidError([storeReason("store.unknown_revision", { policy, revision })]);
  return saving(version, prepare(realm, parseDocument(policy, text)), next, revision);
}

export function revert(outer: Realm, name: unknown, to: unknown, options?: RevisionOptions): Promise<StoredPolicy> {
  const [policy, revision] = [nameAt(["name"], name), revisionAt(["revision"], to)];
  const { by, expected } = settingsOf("revert", options);
  return write(outer, by, (realm) => planRevert(realm, policy, revision, expected));
}

export async function planDeletion(realm: Realm, policy: string, expected?: number): Promise<Plan<boolean>> {
  const holders = ({ own }: Sql, name: string) => linkRows("attachments", own("attachments"), `policy = ${name}`);
  const { version, current, next, extra } = await standing<LinkRow[]>(realm, policy, expected, holders);
  const edits = linksOf("attachments", extra).map(removal);
  if (current > 0) edits.push({ type: "delete", tenant: realm.tenant, policy, revision: next });
  return { version, edits, result: current > 0 };
}

export function deletePolicy(outer: Realm, name: unknown, options?: RevisionOptions): Promise<boolean> {
  const policy = nameAt(["name"], name);
  const { by, expected } = settingsOf("deletePolicy", options);
  return write(outer, by, (realm) => planDeletion(realm, policy, expected));
}
