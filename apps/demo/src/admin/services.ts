import { reason } from "@bylaw/core";
import { beAtLeast, form, integer, object, oneOf, string } from "@bylaw/inspector";
import { ConflictError } from "@bylaw/store";
import { findUser } from "../session/users";
import { baseService, type Treasury } from "../treasury";
import { line, rowId } from "../web/fields";
import { readDraft } from "./draft";
import { hasKeeper } from "./keepers";

const revision = integer().should(beAtLeast(0));
const draftForm = form(object({ name: line(60).optional(), text: string().default(""), revision }));

/** Changes of the rules through the API. */
export function adminServices({ db, store, users }: Treasury) {
  /**
   * Administrators take turns at the rules, and a change that leaves none of them is rolled back. So two who remove
   * each other at the same moment cannot both succeed.
   */
  const changingRules = baseService(db).use(async ({ context: { tx, user }, authorize, fail }, next) => {
    authorize("administration", undefined, { action: "manage" });
    const rules = store.within(tx);
    await rules.lock();
    const outcome = await next({ context: { rules, by: user.id } }).catch((error: unknown) => {
      if (!(error instanceof ConflictError)) throw error;
      return fail("conflict", undefined, error.reasons);
    });
    return outcome.ok && !(await hasKeeper(rules, users)) ? fail("locked_out") : outcome;
  });

  const save = changingRules
    .input(draftForm)
    .define("policies.save", ({ input, context: { rules, by } }) =>
      rules.savePolicy(readDraft(input.text, input.name), { expectedRevision: input.revision, by }),
    );

  const revert = changingRules
    .input(form(object({ name: line(60), to: rowId, revision })))
    .define("policies.revert", ({ input, context: { rules, by } }) =>
      rules.revert(input.name, input.to, { expectedRevision: input.revision, by }),
    );

  const link = changingRules
    .input(form(object({ group: line(40), change: oneOf("join", "leave", "attach", "detach"), target: line(60) })))
    .define("groups.change", async ({ input: { group, change, target }, context: { tx, rules, by }, assert }) => {
      if (change === "attach" || change === "detach") return rules[change]({ group }, target, { by });
      assert((await findUser(tx, target)) !== null, reason("invalid.user"));
      return rules[change]({ user: target }, group, { by });
    });

  return { save, revert, link };
}
