import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { eachDriver } from "../../test/drivers";
import { service, transactional } from "../index";

const FAULTS = ["input", "debit", "between", "credit", "record", "end", "caught", "commit"];
const transfers = fc
  .sample(fc.noBias(fc.tuple(fc.nat(9), fc.nat(8), fc.nat(399), fc.nat(FAULTS.length * 3))), { seed: 6, numRuns: 1000 })
  .map(([from, step, amount, fault], id) => ({
    id,
    from,
    to: (from + step + 1) % 10,
    amount: FAULTS[fault] === "input" ? -1 : amount + 1,
    fault: FAULTS[fault],
  }));

eachDriver(
  ({ sql, outside, pool, driverOn }) => {
    test("1,000 concurrent transfers keep the total, and get one receipt for each commit", async () => {
      await outside(`
      drop table if exists transfers, accounts;
      create table accounts as select generate_series(0, 9) as id, 1000 as balance;
      create table transfers (id int unique deferrable initially deferred, sender int, receiver int, amount int)`);
      const [receipts, notices] = [[], []];
      const app = service()
        .input(z.looseObject({ amount: z.number().positive() }))
        .use(transactional(driverOn(pool(10))));

      const move = app
        .define("accounts.move", async ({ input: { side, account, amount, fault }, context, fail }) => {
          const change = "update accounts set balance = balance + $1 where id = $2 returning balance";
          const rows = await sql(context, change, [side === "debit" ? -amount : amount, account]);
          if (rows[0].balance < 0) fail("insufficient_funds");
          if (fault === side) fail(side);
        })
        .onSuccess(({ input }) => notices.push(input.id));

      const transfer = app
        .define("transfers.create", async ({ input, context, fail }) => {
          const { id, from, to, amount, fault } = input;
          const record = () => sql(context, "insert into transfers values ($1, $2, $3, $4)", [id, from, to, amount]);
          await sql(context, "select from accounts where id in ($1, $2) order by id for update", [from, to]);
          const debit = move.call({ ...input, side: "debit", account: from });
          if (fault === "between") await debit.then(() => Promise.reject(new Error("between")));
          await Promise.all([debit, move.call({ ...input, side: "credit", account: to }), record()]);
          if (fault === "record") await sql(context, "insert into transfers values ('text')");
          if (fault === "caught") await sql(context, "select 1 / 0").catch(() => {});
          if (fault === "commit") await record();
          if (fault === "end") fail("end");
        })
        .onSuccess(({ input }) => receipts.push(input.id));

      const ending = (input) =>
        transfer.run(input).then(
          ({ status }) => status,
          (error) => error.code ?? error.message,
        );
      const endings = await Promise.all(transfers.map(ending));

      const failures = ["invalid", "insufficient_funds", "debit", "between", "credit", "end"];
      expect(new Set(endings)).toEqual(new Set(["ok", ...failures, "22P02", "transaction_aborted", "23505"]));
      const committed = await outside("select * from transfers order by id");
      const ids = committed.map(({ id }) => id);
      expect(ids.length).toBeGreaterThan(400);
      expect(transfers.filter(({ id }) => endings[id] === "ok").map(({ id }) => id)).toEqual(ids);
      expect(receipts.sort((a, b) => a - b)).toEqual(ids);
      expect(notices.sort((a, b) => a - b)).toEqual(ids.flatMap((id) => [id, id]));

      const expected = Array(10).fill(1000);
      for (const { sender, receiver, amount } of committed) {
        expected[sender] -= amount;
        expected[receiver] += amount;
      }
      expect((await outside("select balance from accounts order by id")).map(({ balance }) => balance)).toEqual(
        expected,
      );
      expect(await outside("select sum(balance)::int as total from accounts")).toEqual([{ total: 10_000 }]);
    });
  },
  ["pg", "Kysely", "Drizzle"],
);
