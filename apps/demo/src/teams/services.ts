import { form, object } from "@bylaw/inspector";
import type { Updateable } from "kysely";
import type { Db, Tables } from "../database/tables";
import { baseService, type Treasury } from "../treasury";
import { line, money } from "../web/fields";

export function teamServices({ db }: Treasury) {
  /** The change is authorized as it was sent, so that whoever may not make it is not told how to correct it. */
  const editing = (field: "name" | "transferLimit") =>
    baseService(db)
      .input<Record<string, string>>()
      .use(({ input: { id = "", [field]: value = "" }, authorize }, next) => {
        authorize("Team", { id }, { action: "edit", changes: { [field]: value } });
        return next({ context: { teamId: id } });
      });
  const update = ({ tx, teamId }: { tx: Db; teamId: string }, changes: Updateable<Tables["teams"]>) =>
    tx.updateTable("teams").set(changes).where("id", "=", teamId).returningAll().executeTakeFirstOrThrow();

  return {
    rename: editing("name")
      .input(form(object({ name: line(40) })))
      .define("teams.rename", ({ input, context }) => update(context, input)),
    set_limit: editing("transferLimit")
      .input(form(object({ transferLimit: money })))
      .define("teams.set_limit", ({ input, context }) => update(context, input)),
  };
}
