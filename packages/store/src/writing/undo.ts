import { InvalidError } from "@bylaw/core";
import { NUMBER } from "../database/formats";
import { ConflictError } from "../errors";
import { optionsOf, revisionAt } from "../input";
import { type Link, type LinkRow, linkRows, linksOf } from "../link";
import { storeReason } from "../messages";
import type { WriteOptions } from "../options";
import { CHANGE_ROW, type ChangeRow } from "../reading/history";
import { ask, type Realm } from "../realm";
import { authorOf, write } from "./apply";
import { addition, type Edit, removal } from "./edit";
import { admit, linksBetween } from "./links";
import { planDeletion, planRevert, standing } from "./policies";

function conflict({ number, policy, revision }: ChangeRow, actual = 0): never {
  const reason = storeReason("store.conflict.undo", { version: number });
  throw new ConflictError(policy ?? "", revision ?? 0, actual, reason);
}

async function undoLink(realm: Realm, change: ChangeRow): Promise<Edit[]> {
  const { type, holder_kind: kind, holder_id: id, scope: within, until } = change;
  const table = change.policy === null ? "memberships" : "attachments";
  const link = { table, kind, id, to: change.policy ?? change.group_id, within } as const;
  const found = await linksBetween(realm, link).catch((error) =>
    error instanceof InvalidError ? conflict(change) : Promise.reject(error),
  );
  const stored = found[1].find((one) => one.within === within);
  const wasAdded = type === "attach" || type === "join";
  // Undone already, as by the undoing of the deletion that went with it.
  if (wasAdded ? !change.renewed && stored === undefined : stored?.until === until && stored.role === change.role)
    return [];
  if (wasAdded ? stored?.until !== until || stored.role !== change.role : stored !== undefined) conflict(change);
  if (wasAdded && !change.renewed) return [removal(stored as Link)];

  const wanted = admit(realm, [], { ...link, until: wasAdded ? change.previous_until : until });
  // The name has since come to mean a role, or has ceased to.
  return wanted.role === change.role ? addition(wanted, stored) : conflict(change);
}

type Past = readonly [document: string | null, savedBefore: number | null, detached: LinkRow[]];

async function undoPolicy(realm: Realm, change: ChangeRow): Promise<readonly Edit[]> {
  const policy = change.policy as string;
  const { current, extra } = await standing<Past>(realm, policy, undefined, ({ own }, name) => {
    const sameWrite = `exists (select from ${own("changes")} c
      where ${NUMBER} = ${change.number} and c.made_at = l.made_at and c.batch is not distinct from l.batch)`;
    const detached = `(select *, coalesce(scope, '') as scope_key from ${own("changes")} c where type = 'detach')`;
    return `json_build_array(
      (select document from ${own("policies")} p where name = ${name}),
      (select case when type = 'save' then revision end from ${own("changes")} c
        where policy = ${name} and revision < ${change.revision} order by c.revision desc limit 1),
      ${linkRows("attachments", detached, `${change.type === "delete"} and l.policy = ${name} and ${sameWrite}`)}
    )`;
  });
  const [document, savedBefore, detached] = extra;
  if (document !== change.document) conflict(change, current);
  if (savedBefore === null) return (await planDeletion(realm, policy)).edits;
  const links = linksOf("attachments", detached).flatMap((link) => addition(admit(realm, [], link), undefined));
  return [...(await planRevert(realm, policy, savedBefore)).edits, ...links];
}

/** It goes by what the change left, not by what came after, so changes can be undone one by one from the newest. */
export function undo(outer: Realm, given: unknown, options?: WriteOptions): Promise<{ changes: number }> {
  const number = revisionAt(["version"], given);
  return write(outer, authorOf(optionsOf("undo", options, ["by"]).by), async (realm) => {
    const { version, answer: change } = await ask<ChangeRow | null>(
      realm,
      ({ own }) =>
        `select to_json(c) from (select ${CHANGE_ROW} from ${own("changes")} c where ${NUMBER} = ${number}) c`,
    );
    if (change === null) throw new InvalidError([storeReason("store.unknown_version", { version: number })]);
    const edits = await (change.revision === null ? undoLink(realm, change) : undoPolicy(realm, change));
    return { version, edits, result: { changes: edits.length } };
  });
}
