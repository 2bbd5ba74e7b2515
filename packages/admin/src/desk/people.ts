import { kinds } from "@bylaw/holders/internal";
import { Refusal } from "../http/refusal";
import type { AdminUser, AdminUsers } from "../options";
import type { Names, Page, Person } from "../wire";

const idOf = (id: unknown) => String(kinds.id(id));

/** The application's users. A tenant can link any id, so whoever does not list the tenant counts as unknown here. */
export class People {
  #waiting: { ids: string[]; found: Promise<Map<string, AdminUser>> } | undefined;

  constructor(
    readonly users: AdminUsers | undefined,
    readonly tenant: string | undefined,
  ) {}

  #visible(users: readonly AdminUser[]): AdminUser[] {
    const { tenant } = this;
    return users.filter(({ tenants }) => tenant === undefined || tenants?.some((id) => idOf(id) === tenant));
  }

  async get(ids: Iterable<string>): Promise<Map<string, AdminUser>> {
    const wanted = new Set(ids);
    const found = wanted.size > 0 ? ((await this.users?.get([...wanted], { tenant: this.tenant })) ?? []) : [];
    return new Map(this.#visible(found).flatMap((user) => (wanted.has(idOf(user.id)) ? [[idOf(user.id), user]] : [])));
  }

  /** The users that are asked for in one tick are fetched together. */
  async one(id: string): Promise<AdminUser | undefined> {
    if (this.#waiting === undefined) {
      const ids: string[] = [];
      const found = Promise.resolve().then(() => {
        this.#waiting = undefined;
        return this.get(ids);
      });
      this.#waiting = { ids, found };
    }
    this.#waiting.ids.push(id);
    return (await this.#waiting.found).get(id);
  }

  /** Refuses an id that the application's list, where there is one, does not have. */
  async check(ids: readonly string[]): Promise<void> {
    const known = await this.get(ids);
    const user = this.users && ids.find((id) => !known.has(id));
    if (user !== undefined) throw new Refusal(422, "error.no_user", { user });
  }

  async names(ids: readonly (string | null | undefined)[]): Promise<Names> {
    const found = await this.get(ids.filter((id) => typeof id === "string"));
    return [...found].flatMap(([id, { name }]) => (name ? [[id, String(name)] as const] : []));
  }

  async named(ids: readonly string[]): Promise<Person[]> {
    const names = new Map(await this.names(ids));
    return ids.map((id) => ({ id, name: names.get(id) ?? id }));
  }

  async person(id: string): Promise<Person> {
    return (await this.named([id]))[0] as Person;
  }

  async search(text: string, offset: number, limit: number): Promise<Page<Person>> {
    const found = (await this.users?.search(text, { limit: limit + 1, offset, tenant: this.tenant })) ?? [];
    const items = this.#visible(found.slice(0, limit)).map(({ id, name }) => ({
      id: idOf(id),
      name: String(name || idOf(id)),
    }));
    // Only a user whom the tenant may see can tell it that there is more.
    return { items, next: this.#visible(found.slice(limit)).length > 0 ? String(offset + limit) : null };
  }
}
