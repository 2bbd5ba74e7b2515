import type { Selectable } from "kysely";
import type { Rights } from "../authority";
import { allowed, type Db, type Tables } from "../database/tables";
import { rowId } from "../web/fields";

export type Account = Selectable<Tables["accounts"]> & { readonly teamName: string };

export const selectAccounts = (db: Db) =>
  db
    .selectFrom("accounts")
    .selectAll()
    .select((query) =>
      query.selectFrom("teams").select("teams.name").whereRef("teams.id", "=", "accounts.teamId").as("teamName"),
    )
    .$castTo<Account>()
    .orderBy("accounts.id");

/** Exactly the accounts for which `rights.can(action, …)` holds, chosen by the database. */
export const accountsFor = (db: Db, rights: Rights, action: "read" | "pay_into") =>
  selectAccounts(db).where(allowed(rights.filter(action, "Account")));

export const findAccount = async (db: Db, id: number): Promise<Account | undefined> =>
  rowId.is(id) ? selectAccounts(db).where("accounts.id", "=", id).executeTakeFirst() : undefined;

/** An account without the fields that the policies hide. */
export function visibleAccount(rights: Rights, account: Account) {
  const { teamId, name, number, balance, frozen } = rights.redact("read", "Account", account);
  return { id: account.id, name, team: teamId && account.teamName, number, balance, frozen };
}

export type VisibleAccount = ReturnType<typeof visibleAccount>;
