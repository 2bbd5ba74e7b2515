import { DefinitionError, LimitError } from "@bylaw/core";
import { isThenable } from "@bylaw/core/internal";
import type { Holder, HolderId, HolderPermissions } from "@bylaw/holders";
import { QUIET } from "@bylaw/holders/internal";
import { idAt, optionsOf, refuse } from "../input";
import type { LoadManyOptions } from "../options";
import type { ReadOnlyRealm } from "../realm";
import { prepare, splitRevision } from "../writing/documents";
import { GUEST, readHoldings } from "./holdings";

const MAX_USERS = 1000;

/** Anything else would leave every attribute unknown, without a word. */
export function attributesOf(caller: string, given: unknown): Holder["attributes"] {
  if (given === undefined || given === null) return undefined;
  if (typeof given === "object" && !isThenable(given)) return given;
  throw new DefinitionError(`${caller}: a user's attributes must be an object. Is a promise not awaited?`);
}

/** The option `attributes` of a call that is about many users. */
export function attributesFrom(
  caller: string,
  given: unknown,
): ((user: string) => Promise<Holder["attributes"]>) | undefined {
  if (given === undefined) return undefined;
  if (typeof given === "function") return async (user) => attributesOf(caller, await given(user));
  throw new DefinitionError(`${caller}: attributes must be a function from a user's id to that user's attributes.`);
}

export async function loadMany(
  realm: ReadOnlyRealm,
  given: readonly (HolderId | null)[],
  options?: LoadManyOptions,
): Promise<HolderPermissions[]> {
  const { attributes, draft } = optionsOf("loadMany", options, ["attributes", "draft"]);
  const read = attributesFrom("loadMany", attributes);
  if (!Array.isArray(given)) refuse("store.not_list", ["users"]);
  if (given.length > MAX_USERS) throw new LimitError(`loadMany takes at most ${MAX_USERS} users.`);
  const users = Array.from(given, (user, i) => (user === null ? GUEST : idAt(["users", i], user)));
  const holdings = await readHoldings(
    realm,
    users,
    draft === undefined ? draft : prepare(realm, splitRevision(draft)[0]),
  );

  return Promise.all(
    users.map(async (user) => {
      const own = user === GUEST ? { id: null } : { id: user, attributes: await read?.(user) };
      const holder = { ...own, ...holdings.of(user), [QUIET]: true };
      return realm.tools.authority.for(holder);
    }),
  );
}
