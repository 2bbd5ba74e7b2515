import { randomUUID } from "node:crypto";
import { reason } from "@bylaw/core";
import { form, object } from "@bylaw/inspector";
import { sql } from "kysely";
import type { Db } from "../database/tables";
import { baseService, type Treasury } from "../treasury";
import { line, money, rowId } from "../web/fields";
import { writeReceipt } from "./receipts";
import { fourEyes, isPending, type Side, transferRules } from "./rules";

const transferForm = form(
  object({
    from: rowId,
    to: rowId,
    amount: money,
    reference: line(80),
    /** Sent again with the same details, it gives the same transfer: a double submit asks only once. */
    token: line(80).default(() => randomUUID()),
  }),
);

/** Both accounts of a transfer. Locks are taken in the order of the ids, so that two transfers cannot deadlock. */
export async function sidesOf(db: Db, ids: readonly [number, number], lock = false): Promise<(Side | undefined)[]> {
  const rows = await db
    .selectFrom("accounts")
    .select(["id", "teamId", "balance", "frozen"])
    .select((query) =>
      query.selectFrom("teams").select("transferLimit").whereRef("teams.id", "=", "teamId").as("transferLimit"),
    )
    .where("id", "in", ids)
    .orderBy("id")
    .$if(lock, (query) => query.forNoKeyUpdate())
    .execute();
  const sides = rows.map((row) => ({ ...row, balance: Number(row.balance), transferLimit: Number(row.transferLimit) }));
  return ids.map((id) => sides.find((side) => side.id === id));
}

export function transferServices({ db }: Treasury) {
  const create = baseService(db)
    .input(transferForm)
    .define("transfers.create", async ({ input, context: { tx, user }, authorize, assert, fail, success }) => {
      const { from: fromId, to: toId, amount, reference, token } = input;
      const accounts = await tx.selectFrom("accounts").selectAll().where("id", "in", [fromId, toId]).execute();
      const [source, target] = [fromId, toId].map((id) => accounts.find((account) => account.id === id));
      if (!source || !target)
        return fail("invalid", undefined, reason("invalid.account", {}, { path: [source ? "to" : "from"] }));

      const transfer = { teamId: source.teamId, fromId, toId, amount, reference, token, requestedBy: user.id };
      authorize("Transfer", { ...transfer, status: "pending" });
      authorize("Account", target, { action: "pay_into" });

      const saved = await tx
        .insertInto("transfers")
        .values(transfer)
        .onConflict((on) => on.doNothing())
        .returning("id")
        .executeTakeFirst();
      if (!saved) {
        const earlier = await tx
          .selectFrom("transfers")
          .select("id")
          .where((query) => query.and(transfer))
          .executeTakeFirst();
        return earlier ? success("ok", earlier) : fail("conflict", undefined, reason("invalid.token_used"));
      }
      // A failure here takes the new row back with it.
      const [from, to] = (await sidesOf(tx, [fromId, toId])) as [Side, Side];
      assert(transferRules({ from, to, amount: Number(amount) }, { all: true }));
      return success("created", saved);
    });

  /** The row stays locked, so of two decisions that race, the second finds the transfer no longer pending. */
  const deciding = baseService(db)
    .input(form(object({ id: rowId })))
    .use(async ({ input, context: { tx }, authorize, fail }, next) => {
      const transfer = await tx
        .selectFrom("transfers")
        .selectAll()
        .where("id", "=", input.id)
        .forNoKeyUpdate()
        .executeTakeFirst();
      if (!transfer) return fail("not_found", undefined, reason("http.not_found"));
      // Without `changes`: a stored rule such as "approve if the status is pending" would not hold afterwards.
      authorize("Transfer", transfer);
      const pending = isPending(transfer);
      return pending.ok ? next({ input: transfer }) : fail("conflict", pending);
    });

  const settle = (tx: Db, id: number, status: "approved" | "rejected", decidedBy: string) =>
    tx
      .updateTable("transfers")
      .set({ status, decidedBy })
      .where("id", "=", id)
      .returning(["id", "status"])
      .executeTakeFirstOrThrow();

  const approve = deciding
    .define("transfers.approve", async ({ input: transfer, context: { tx, user }, assert }) => {
      assert(fourEyes(user.id, transfer));
      const [from, to] = (await sidesOf(tx, [transfer.fromId, transfer.toId], true)) as [Side, Side];
      assert(transferRules({ from, to, amount: Number(transfer.amount) }));

      const add = (id: number, amount: string) =>
        tx
          .updateTable("accounts")
          .set({ balance: sql`balance + ${amount}` })
          .where("id", "=", id)
          .execute();
      await add(from.id, `-${transfer.amount}`);
      await add(to.id, transfer.amount);
      return settle(tx, transfer.id, "approved", user.id);
    })
    .onSuccess(({ value }) => writeReceipt(db, value.id));

  const reject = deciding.define("transfers.reject", ({ input, context }) =>
    settle(context.tx, input.id, "rejected", context.user.id),
  );

  return { create, approve, reject };
}
