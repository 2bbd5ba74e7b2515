import { DefinitionError, InvalidError, type Path, type Reason } from "@bylaw/core";
import { closest } from "@bylaw/core/internal";
import { checkScopes, untilOf, withinOf } from "../bounds";
import { bytesOf, holderAt, idAt, nameAt, optionsOf, refuse } from "../input";
import { type Link, type LinkRow, type LinkTable, linkRows, linksOf, TARGET } from "../link";
import { storeReason } from "../messages";
import type { LinkOptions, UnlinkOptions } from "../options";
import { ask, listOf, type Realm, tenancyOf } from "../realm";
import { checkLimit } from "../tenants/limits";
import { authorOf, write } from "./apply";
import { addition, removal, type WantedLink } from "./edit";

type Ends = Pick<Link, "table" | "kind" | "id" | "to">;

export function unknownPolicy(policy: string, known: Iterable<string>, path: Path): Reason {
  const suggestion = closest(policy, known);
  if (suggestion === undefined) return storeReason("store.unknown_policy", { policy }, path);
  return storeReason("store.misspelt_policy", { policy, suggestion }, path);
}

/** Checks a link that is to be made, by any route, and gives it its tenant. `path` is that of its options. */
export function admit(
  realm: Pick<Realm, "tools" | "tenant">,
  path: Path,
  link: Omit<WantedLink, "tenant" | "role">,
): WantedLink {
  const { tenant, tools } = realm;
  checkScopes(path, link.within, tools.vocabulary.scopes);
  const tenancy = tenancyOf(realm);
  if (tenancy === undefined) return { ...link, tenant, role: false };

  const { scope, roles } = tenancy;
  if (link.kind === "group" && roles.has(link.id)) refuse("store.tenant.role", [...path, "group"], { group: link.id });
  checkLimit(tenancy, tenant, "withinBytes", bytesOf(link.within ?? ""));
  const named: unknown = new Map(Object.entries(JSON.parse(link.within ?? "{}"))).get(scope);
  if (named !== undefined && named !== tenant) refuse("store.tenant.outside", [...path, "within", scope], { tenant });
  return { ...link, tenant, role: link.table === "memberships" && roles.has(link.to) };
}

function endsOf(table: LinkTable, holder: unknown, target: unknown): Ends {
  const [kind, id] = holderAt(["holder"], holder);
  return { table, kind, id, to: table === "attachments" ? nameAt(["policy"], target) : idAt(["group"], target) };
}

/** The links between two ends, in every scope. An unknown policy throws: a misspelt revocation must not look done. */
export async function linksBetween(realm: Realm, { table, kind, id, to }: Ends): Promise<[number, Link[]]> {
  const { version, answer } = await ask<[rows: LinkRow[], known: string[] | null]>(realm, ({ own, bind }) => {
    const target = bind(to);
    const where = `holder_kind = ${bind(kind)} and holder_id = ${bind(id)} and ${TARGET[table]} = ${target}`;
    const known = `case when not exists (select from ${own("policies")} p where name = ${target})
      then ${listOf(`select name from ${own("policies")} p order by name`)} end`;
    return `json_build_array(${linkRows(table, own(table), where)}, ${table === "attachments" ? known : "null"})`;
  });
  if (answer[1]) throw new InvalidError([unknownPolicy(to, answer[1], ["policy"])]);
  return [version, linksOf(table, answer[0])];
}

export function link(
  outer: Realm,
  table: LinkTable,
  holder: unknown,
  to: unknown,
  given?: LinkOptions,
): Promise<boolean> {
  const ends = endsOf(table, holder, to);
  const options = optionsOf(table === "attachments" ? "attach" : "join", given, ["within", "until", "by"]);
  const wanted = admit(outer, [], { ...ends, within: withinOf([], options), until: untilOf([], options) });
  return write(outer, authorOf(options.by), async (realm) => {
    const [version, stored] = await linksBetween(realm, ends);
    const edits = addition(
      wanted,
      stored.find(({ within }) => within === wanted.within),
    );
    return { version, edits, result: edits.length > 0 };
  });
}

export function unlink(
  outer: Realm,
  table: LinkTable,
  holder: unknown,
  to: unknown,
  given?: UnlinkOptions,
): Promise<boolean> {
  const ends = endsOf(table, holder, to);
  const caller = table === "attachments" ? "detach" : "leave";
  const options = optionsOf(caller, given, ["within", "unscoped", "by"]);
  const within = withinOf([], options);
  if ("unscoped" in options && (options.unscoped !== true || within !== null)) {
    throw new DefinitionError(`${caller}: unscoped can only be true, and not beside within.`);
  }
  return write(outer, authorOf(options.by), async (realm) => {
    const [version, stored] = await linksBetween(realm, ends);
    const links = within === null && !options.unscoped ? stored : stored.filter((one) => one.within === within);
    // Only now, so that a link can be removed after its scope has left the declaration.
    if (links.length === 0) checkScopes([], within, realm.tools.vocabulary.scopes);
    return { version, edits: links.map(removal), result: links.length > 0 };
  });
}
