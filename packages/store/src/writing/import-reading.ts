import { DefinitionError, InvalidError, LimitError, type Path, type Reason } from "@bylaw/core";
import { untilOf, withinOf } from "../bounds";
import { FORMATS } from "../database/formats";
import { fault, holderAt, idAt, nameAt, objectAt, refuse, tenantAt } from "../input";
import { identityOf, type LinkTable } from "../link";
import { APPLICATION, type Realm, tenancyOf } from "../realm";
import { checkLimit } from "../tenants/limits";
import { prepare, splitRevision } from "./documents";
import type { Prepared, WantedLink } from "./edit";
import { admit } from "./links";

export const MAX_FAULTS = 100;
const MAX_ITEMS = 1_000_000;
const MAX_CHARACTERS = 128 * 1024 * 1024;
const LISTS = ["policies", "attachments", "memberships"];

type Owner = Pick<Realm, "tools" | "tenant">;
type Given = Record<string, unknown>;

/** What the application, or one tenant, is to have. A list that was not given is left alone. */
export interface Wanted {
  readonly tenant: string;
  readonly path: Path;
  readonly policies: readonly Prepared[] | undefined;
  readonly attachments: readonly WantedLink[] | undefined;
  readonly memberships: readonly WantedLink[] | undefined;
}

function policyAt(owner: Owner, path: Path, given: unknown): Prepared {
  try {
    return prepare(owner, splitRevision(given)[0]);
  } catch (error) {
    if (!(error instanceof InvalidError)) throw error;
    return refuse("store.invalid_policy", path, {}, error.reasons);
  }
}

function linkAt(owner: Owner, table: LinkTable, path: Path, item: Given): WantedLink {
  const [key, targetAt] = table === "attachments" ? ["policy", nameAt] : ["memberOf", idAt];
  const [kind, id] = holderAt(path, item, key, "within", "until", ...(table === "memberships" ? ["role"] : []));
  const to = targetAt([...path, key], item[key]);
  const link = admit(owner, path, { table, kind, id, to, within: withinOf(path, item), until: untilOf(path, item) });
  // An export says which of the two it was, should a name have changed its meaning since.
  if (item.role === undefined || item.role === link.role) return link;
  return item.role === false
    ? { ...link, role: false }
    : refuse("store.tenant.no_role", [...path, "role"], { group: to });
}

/** Collects the faults of an import, and counts its size. */
class Reading {
  readonly faults: Reason[] = [];
  #items = 0;
  #characters = 0;

  count(items: number, characters = 0): void {
    this.#items += items;
    this.#characters += characters;
    if (this.#items <= MAX_ITEMS && this.#characters <= MAX_CHARACTERS) return;
    throw new LimitError(`An import has at most ${MAX_ITEMS} items and ${MAX_CHARACTERS} characters. Split it.`);
  }

  list<T>(path: Path, list: unknown, read: (path: Path, item: Given) => T): T[] | undefined {
    if (list === undefined) return undefined;
    if (!Array.isArray(list)) return refuse("store.not_list", path);
    this.count(list.length);
    const results: T[] = [];
    for (let i = 0; i < list.length && this.faults.length < MAX_FAULTS; i++) {
      try {
        results.push(read([...path, i], list[i]));
      } catch (error) {
        if (!(error instanceof InvalidError)) throw error;
        this.faults.push(...error.reasons);
      }
    }
    return results;
  }

  #links(owner: Owner, table: LinkTable, at: Path, given: unknown): WantedLink[] | undefined {
    const untils = new Map<string, WantedLink["until"]>();
    return this.list([...at, table], given, (path, item) => {
      const link = linkAt(owner, table, path, item);
      const identity = identityOf(link);
      this.count(0, link.id.length + link.to.length + (link.within?.length ?? 0));
      if (untils.has(identity) && untils.get(identity) !== link.until) refuse("store.repeated_link", path);
      untils.set(identity, link.until);
      return link;
    });
  }

  part(owner: Owner, at: Path, contents: Given): Wanted {
    const { tenant } = owner;
    const tenancy = tenancyOf(owner);
    const lengthOf = (list: unknown) => (Array.isArray(list) ? list.length : 0);
    if (tenancy) {
      checkLimit(tenancy, tenant, "policies", lengthOf(contents.policies));
      checkLimit(tenancy, tenant, "links", lengthOf(contents.attachments) + lengthOf(contents.memberships));
    }
    const names = new Set<string>();
    let characters = 0;
    const policies = this.list([...at, "policies"], contents.policies, (path, item) => {
      const prepared = policyAt(owner, path, item);
      if (names.has(prepared.policy)) refuse("store.repeated_policy", path, { policy: prepared.policy });
      names.add(prepared.policy);
      this.count(0, prepared.document.length);
      characters += prepared.document.length;
      if (tenancy) checkLimit(tenancy, tenant, "bytes", characters);
      return prepared;
    });
    const attachments = this.#links(owner, "attachments", at, contents.attachments);
    return {
      tenant,
      path: at,
      policies,
      attachments,
      memberships: this.#links(owner, "memberships", at, contents.memberships),
    };
  }
}

/** Checks all that can be checked without the database, and throws the faults together. The first part is the realm's. */
export function readImport(realm: Realm, given: unknown): Wanted[] {
  const keys = ["format", ...LISTS, ...(realm.tenant === APPLICATION ? ["tenants"] : [])];
  const contents = objectAt(["contents"], Array.isArray(given) ? { policies: given } : given, keys);
  const { format = 1 } = contents;
  if (!FORMATS.some((_, i) => format === i + 1)) refuse("store.unknown_format", ["format"], { last: FORMATS.length });

  const reading = new Reading();
  const own = reading.part(realm, [], contents);
  const ids = new Set<string>();
  const tenants = reading.list(["tenants"], contents.tenants, (path, item) => {
    if (!realm.tools.tenancy) throw new DefinitionError("To import tenants, give openStore the option tenants.");
    const tenant = tenantAt([...path, "id"], objectAt(path, item, ["id", ...LISTS]).id);
    if (ids.size === ids.add(tenant).size) reading.faults.push(fault("store.repeated_tenant", path, { tenant }));
    return reading.part({ tools: realm.tools, tenant }, path, item);
  });
  if (reading.faults.length > 0) throw new InvalidError(reading.faults);
  return [own, ...(tenants ?? [])];
}
