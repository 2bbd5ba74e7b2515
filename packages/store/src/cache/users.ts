import type { HolderKind } from "../input";
import { type Link, ownerOf } from "../link";
import { entryOf } from "../maps";
import type { Held } from "../reading/graph";
import { APPLICATION } from "../realm";

/** What a change was about. */
export type Touched = readonly [tenant: string, kind: HolderKind | "policy", name: string];

// A few users who each hold thousands of policies must not take the room of thousands of users each.
const LINKS_PER_USER = 200;
// So much of a `within` takes about the memory of a link.
const CHARACTERS_PER_LINK = 100;

type Names<List> = Record<"group" | "policy", List>;

interface Entry {
  readonly held: Held;
  /** The groups and policies that it depends on, by their tenant. */
  readonly names: ReadonlyMap<string, Names<string[]>>;
  readonly weight: number;
  used: boolean;
}

function entryFor(held: Held, links: readonly Link[]): Entry {
  const names = new Map<string, Names<string[]>>();
  let weight = links.length;
  for (const link of links) {
    const own = entryOf(names, ownerOf(link), () => ({ group: [], policy: [] }));
    own[link.table === "attachments" ? "policy" : "group"].push(link.to);
    weight += Math.floor((link.within?.length ?? 0) / CHARACTERS_PER_LINK);
  }
  return { held, names, weight, used: false };
}

/** Holdings by user. When full it drops the oldest entry that has not been used since it was last passed over. */
export class UserCache {
  readonly #entries = new Map<string, Entry>();
  /** The users of each tenant, so that its changes cost no look at the others. */
  readonly #tenants = new Map<string, Set<string>>();
  #weight = 0;

  constructor(readonly capacity: number) {}

  get size(): number {
    return this.#entries.size;
  }

  get(user: string): Held | undefined {
    const entry = this.#entries.get(user);
    if (entry) entry.used = true;
    return entry?.held;
  }

  /** `links` are all that were read for the user. */
  set(user: string, held: Held, links: readonly Link[]): void {
    const added = entryFor(held, links);
    const room = this.capacity * LINKS_PER_USER - added.weight;
    if (room < 0 || this.capacity === 0) return;
    this.#delete(user);
    for (const [oldest, entry] of this.#entries) {
      if (this.#entries.size < this.capacity && this.#weight <= room) break;
      if (entry.used) {
        this.#entries.delete(oldest);
        this.#entries.set(oldest, entry);
        entry.used = false;
      } else this.#delete(oldest);
    }
    this.#entries.set(user, added);
    this.#weight += added.weight;
    for (const tenant of added.names.keys()) {
      if (tenant !== APPLICATION) entryOf(this.#tenants, tenant, () => new Set()).add(user);
    }
  }

  /** Drops the users who depend on anything that was touched, and no others. */
  invalidate(touched: readonly Touched[]): void {
    const changed = new Map<string, Names<Set<string>>>();
    for (const [tenant, kind, name] of touched) {
      if (kind === "user") this.#delete(name);
      else entryOf(changed, tenant, () => ({ group: new Set(), policy: new Set() }))[kind].add(name);
    }
    for (const [tenant, names] of changed) {
      const isAmong = (kind: keyof typeof names, own: Names<string[]>) =>
        names[kind].size > 0 && own[kind].some((name) => names[kind].has(name));
      for (const user of tenant === APPLICATION ? this.#entries.keys() : (this.#tenants.get(tenant) ?? [])) {
        const own = this.#entries.get(user)?.names.get(tenant);
        if (own && (isAmong("group", own) || isAmong("policy", own))) this.#delete(user);
      }
    }
  }

  clear(): void {
    this.#entries.clear();
    this.#tenants.clear();
    this.#weight = 0;
  }

  #delete(user: string): void {
    const entry = this.#entries.get(user);
    if (entry === undefined) return;
    this.#entries.delete(user);
    this.#weight -= entry.weight;
    for (const tenant of entry.names.keys()) {
      const users = this.#tenants.get(tenant);
      if (users?.delete(user) && users.size === 0) this.#tenants.delete(tenant);
    }
  }
}
