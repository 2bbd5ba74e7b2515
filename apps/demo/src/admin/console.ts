import { admin } from "@bylaw/admin";
import { reason, Verdict } from "@bylaw/core";
import { kyselySource } from "@bylaw/sql/kysely";
import type { Context } from "hono";
import { type Expression, sql } from "kysely";
import { authority } from "../authority";
import { SCHEMA } from "../database/tables";
import { chosenLanguage } from "../session/viewer";
import type { Treasury } from "../treasury";
import { i18n } from "../web/i18n";
import { mayExpire } from "./draft";
import { administers, hasKeeper } from "./keepers";

const nameOf = (id: Expression<unknown>) => sql`(select name from ${sql.id(SCHEMA, "accounts")} where id = ${id})`;
const route = (column: (name: string) => Expression<unknown>) =>
  sql`${nameOf(column("from_id"))} || ' → ' || ${nameOf(column("to_id"))}`;

export function adminConsole({ db, store, users }: Treasury) {
  const people = users.map((user) => ({ id: user.id, name: user.name, attributes: user }));
  return admin({
    authority,
    store,
    administrator: (_, { var: { viewer } }: Context) => (administers(viewer.rights) ? viewer.user : null),
    administers,
    source: kyselySource(db, {
      dialect: "postgres",
      naming: "snake_case",
      subjects: {
        Account: { table: [SCHEMA, "accounts"] },
        Transfer: { table: [SCHEMA, "transfers"], columns: { route } },
      },
    }),
    // An administrator need not be someone who may read a transfer, so its title tells only which one it is.
    records: { Account: { key: "id", title: "name" }, Transfer: { key: "id", title: "route" } },
    users: {
      search: (text, { limit, offset }) =>
        people
          .filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(text.toLowerCase()))
          .slice(offset, offset + limit),
      get: (ids) => people.filter(({ id }) => ids.includes(id)),
    },
    async invariant(rules) {
      if ((await rules.listPolicies()).some(mayExpire)) return Verdict.fail(reason("invalid.expiring"));
      return (await hasKeeper(rules, users)) ? Verdict.pass() : Verdict.fail(reason("service.locked_out"));
    },
    home: { name: "Treasury", href: "/" },
    locale: (_, c) => chosenLanguage(c),
    i18n,
  });
}
