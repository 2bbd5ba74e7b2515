import { beforeAll, expect, test, vi } from "vitest";
import { eachDriver, gate } from "../../test/drivers";
import { rescue } from "../index";

eachDriver(({ base, write, sql, stored, outside, onPostgres }) => {
  const raise = (code) =>
    onPostgres
      ? `do $$ begin raise exception using errcode = '${code}'; end $$`
      : `call raise(${code.startsWith("40") ? 1213 : 1062})`;

  // Prisma prepares every statement, and MySQL cannot prepare SIGNAL.
  beforeAll(async () => {
    if (!onPostgres)
      await outside("create procedure if not exists raise(n int) signal sqlstate '45000' set mysql_errno = n");
  });

  /** Runs two services that each do `first`, wait for the other, and then do `second` in a nested service. */
  async function collide(options, first, second) {
    const [mails, gates, attempts] = [[], [gate(), gate()], []];
    const app = base({ connections: 2, ...options }).onSuccess(({ name, input }) => mails.push(`${name} ${input}`));
    const early = app.define("early", ({ context, input }) => first(context, input));
    const late = app.define("late", ({ context, input }) => second(context, input));
    const both = app.define("both", async ({ input }) => {
      attempts.push(input);
      await early.call(input);
      gates[input].open();
      await gates[1 - input].opened;
      await late.call(input);
    });
    const results = await Promise.allSettled([both.call(0), both.call(1)]);
    return { errors: results.flatMap(({ reason }) => reason ?? []), attempts: attempts.length, mails: mails.sort() };
  }

  const ONCE_EACH = ["both 0", "both 1", "early 0", "early 1", "late 0", "late 1"];
  const read = (context) => sql(context, "select count(*) from notes");
  const number = (context, side) => sql(context, `insert into notes select concat(count(*), ' by ${side}') from notes`);

  test("a serialization failure is retried, and no callback repeats", async () => {
    const { errors, attempts, mails } = await collide({ isolationLevel: "serializable", retries: 10 }, read, number);
    expect([errors, mails]).toEqual([[], ONCE_EACH]);
    expect(attempts).toBeGreaterThan(2);
    expect((await stored()).map((text) => text[0])).toEqual(["0", "1"]);
  });

  test("without retries, one side loses", async () => {
    const { errors, attempts, mails } = await collide({ isolationLevel: "serializable" }, read, number);
    expect([errors.length, attempts, mails.length, (await stored()).length]).toEqual([1, 2, 3, 1]);
  });

  test("a deadlock is retried, and no callback repeats", async () => {
    await outside("insert into notes values ('0'), ('1')");
    const lock = (context, row) => sql(context, "select text from notes where text = $1 for update", [String(row)]);
    const { errors, attempts, mails } = await collide({ retries: 10 }, lock, (context, row) => lock(context, 1 - row));
    expect([errors, mails]).toEqual([[], ONCE_EACH]);
    expect(attempts).toBeGreaterThan(2);
  });

  test("nothing is written after a deadlock that was caught, though MySQL has ended the transaction", async () => {
    await outside("insert into notes values ('0'), ('1')");
    const [app, gates] = [base({ connections: 2 }), [gate(), gate()]];
    const lock = (context, row) => sql(context, "select text from notes where text = $1 for update", [String(row)]);
    const crossing = app.define("x.cross", ({ context, input }) => lock(context, 1 - input));
    const careless = app.define("x.y", async ({ context, input, fail }) => {
      await lock(context, input);
      gates[input].open();
      await gates[1 - input].opened;
      await crossing.call(input).catch(() => {});
      await write(context, `after ${input}`).catch(() => {});
      fail("no");
    });
    await Promise.all([careless.run(0), careless.run(1)]);
    expect(await stored()).toEqual(["0", "1"]);
  });

  test.runIf(onPostgres)("a conflict that only the commit reports is retried", async () => {
    await outside(`
      create sequence commits;
      create function refuse_first() returns trigger language plpgsql as $$ begin
        if nextval('commits') = 1 then raise exception using errcode = '40001'; end if; return null; end $$;
      create constraint trigger refuse after insert on notes initially deferred
        for each row execute function refuse_first()`);
    const [handler, callback] = [vi.fn(({ context }) => write(context, "a")), vi.fn()];
    await base({ retries: 1 }).define("x.y", handler).onSuccess(callback).call();
    await outside("drop function refuse_first cascade; drop sequence commits");
    expect([handler.mock.calls.length, callback.mock.calls.length, await stored()]).toEqual([2, 1, ["a"]]);
  });

  test("retries run out, and other errors and failures get none", async () => {
    const app = base({ retries: 2 });
    async function attempts(work) {
      const handler = vi.fn(work);
      await expect(app.define("x.y", handler).call()).rejects.toThrow();
      return handler.mock.calls.length;
    }
    expect(await attempts(({ context }) => sql(context, raise("40001")))).toBe(3);
    expect(await attempts(({ context }) => sql(context, raise("23505")))).toBe(1);
    expect(await attempts(({ fail }) => fail("no"))).toBe(1);
  });

  test("a conflict that rescue caught is retried too, with no onFailure for the lost attempt", async () => {
    const handler = vi.fn(() => "done").mockImplementationOnce(({ context }) => sql(context, raise("40P01")));
    const failed = vi.fn();
    expect(await base({ retries: 1 }).use(rescue()).define("x.y", handler).onFailure(failed).call()).toBe("done");
    expect(failed).not.toHaveBeenCalled();
  });
});
