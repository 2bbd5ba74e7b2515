import { DefinitionError } from "@bylaw/core";
import pg from "pg";
import { expect, test, vi } from "vitest";
import { codeOf, eachDriver } from "../../test/drivers";
import { falsyFails, mustAuthorize, rescue, service, TransactionError, transactional } from "../index";

eachDriver(({ base, write, sql, stored, outside, pool, driverOn, kind, onPostgres, onPg, library }) => {
  /** A service that writes a note, and then does as told. */
  const noting = (app, then) =>
    app.define("notes.add", async (call) => {
      await write(call.context, "a");
      return then(call);
    });

  test("a success commits, and nothing shows before", async () => {
    expect(await noting(base(), stored).call()).toEqual([]);
    expect(await stored()).toEqual(["a"]);
  });

  test("plain SQL runs in the same transaction, with its values bound", async () => {
    const odd = "'); drop table notes; --";
    await noting(base(), ({ context }) => sql(context, "update notes set text = $1", [odd])).call();
    expect(await stored()).toEqual([odd]);
  });

  test("a failure rolls back, even one that the handler catches", async () => {
    expect((await noting(base(), ({ fail }) => fail("no")).run()).status).toBe("no");
    expect((await noting(base(), ({ fail }) => (async () => fail("no"))().catch(() => 1)).run()).status).toBe("no");
    expect(await stored()).toEqual([]);
  });

  test("an error rolls back, and arrives as it was thrown", async () => {
    const error = new Error("boom");
    await expect(noting(base(), () => Promise.reject(error)).run()).rejects.toBe(error);
    expect((await noting(base().use(rescue()), () => Promise.reject(error)).run()).status).toBe("error");
    expect(await stored()).toEqual([]);
  });

  test("mustAuthorize and falsyFails roll back, even when written before the transaction", async () => {
    const before = (layer) =>
      service()
        .use(layer)
        .use(transactional(driverOn(pool())));
    await expect(noting(before(mustAuthorize()), () => true).run()).rejects.toThrow(/without authorizing/);
    expect((await noting(before(falsyFails()), () => false).run()).status).toBe("failed");
    expect(await stored()).toEqual([]);
  });

  test("onSuccess runs after the commit, with the connection given back and tx closed", async () => {
    const [app, seen] = [base(), []];
    const audit = app.define("notes.audit", ({ context }) => write(context, "b"));
    await noting(app, () => 1)
      .onSuccess(async () => seen.push(await stored()))
      .onSuccess(({ context }) => write(context, "late").catch((error) => seen.push(codeOf(error))))
      .onSuccess(() => audit.call())
      .run();
    expect(seen).toEqual([["a"], "transaction_ended"]);
    expect(await stored()).toEqual(["a", "b"]);
  });

  test("onFailure runs after the rollback, and what it writes stays", async () => {
    const app = base();
    const audit = app.define("notes.audit", ({ context }) => write(context, "refused"));
    await noting(app, ({ fail }) => fail("no"))
      .onFailure(() => audit.call())
      .run();
    expect(await stored()).toEqual(["refused"]);
  });

  test("a caught SQL error has aborted the transaction: no success, no callback", async () => {
    const callback = vi.fn();
    const careless = noting(base(), ({ context }) => sql(context, "select missing").catch(() => "fine"));
    const error = await careless
      .onSuccess(callback)
      .run()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TransactionError);
    expect([error.code, codeOf(error.cause)]).toEqual(["transaction_aborted", kind.codes.unknownColumn]);
    expect([callback.mock.calls, await stored()]).toEqual([[], []]);
  });

  test("a statement that was not awaited still counts", async () => {
    const hasty = (text) => noting(base(), ({ context }) => void sql(context, text).catch(() => {}));
    await expect(hasty("select missing").run()).rejects.toThrow(TransactionError);
    await hasty("insert into notes values ('b')").call();
    expect(await stored()).toEqual(["a", "b"]);
  });

  test.runIf(onPostgres)("a commit that fails rejects, calls no callback, and leaves the pool usable", async () => {
    const [app, callback] = [base().onSuccess(() => callback()), vi.fn()];
    const inner = app.define("notes.again", ({ context }) => write(context, "a"));
    const twice = app.define("notes.twice", async ({ context }) => {
      await sql(context, "set constraints all deferred");
      return [await inner.call(), await inner.call(), callback.mockClear()];
    });
    expect(await twice.run().catch(codeOf)).toBe("23505");
    expect([callback.mock.calls, await stored()]).toEqual([[], []]);
    expect((await inner.run()).ok).toBe(true);
  });

  const kill = async (context) => {
    const [{ id }] = await sql(context, kind.ownId);
    await outside(kind.kill(id));
  };

  test.each([
    ["during a statement", ({ context }) => sql(context, kind.killOwn)],
    ["between statements", ({ context }) => kill(context).then(() => write(context, "b"))],
    ["just before the commit", ({ context }) => kill(context)],
  ])("a connection killed %s keeps nothing, and the next run gets another", async (_, then) => {
    const [app, callback] = [base({ retries: 2 }), vi.fn()];
    const handler = vi.fn(then);
    await expect(noting(app, handler).onSuccess(callback).run()).rejects.toThrow();
    expect([handler.mock.calls.length, callback.mock.calls, await stored()]).toEqual([1, [], []]);
    await noting(app, () => 1).call();
    expect(await stored()).toEqual(["a"]);
  });

  test("a failure on a dead connection is still that failure", async () => {
    const doomed = noting(base(), ({ context, fail }) => kill(context).then(() => fail("no")));
    expect((await doomed.run()).status).toBe("no");
  });

  test.runIf(onPg && library !== "Prisma")(
    "a driver that cannot hold a transaction open is refused before any write",
    async () => {
      const real = pool();
      const query = (text, values) => real.query(text === "begin" ? "select" : text, values);
      const stateless = { connect: async () => ({ query, release() {} }), query, on() {} };
      const handler = vi.fn();
      const driver = driverOn(Object.assign(new (class Pool {})(), stateless));
      await expect(service().use(transactional(driver)).define("x.y", handler).run()).rejects.toThrow(DefinitionError);
      expect(handler).not.toHaveBeenCalled();
    },
  );

  test("the isolation level is the one asked for", async () => {
    const seen = async (isolationLevel) => {
      await outside("delete from notes");
      const twice = base({ isolationLevel }).define("x.y", async ({ context }) => {
        await sql(context, "select text from notes");
        await outside("insert into notes values ('meanwhile')");
        return sql(context, "select text from notes");
      });
      return (await twice.call()).length;
    };
    expect([await seen("read committed"), await seen("repeatable read")]).toEqual([1, 0]);
    expect(await seen(undefined)).toBe(onPostgres ? 1 : 0);
  });

  /** Runs `test` while committing a note runs `statement` first. */
  async function whileCommitting(statement, test) {
    await outside(`
      create function at_commit() returns trigger language plpgsql as $$ begin perform ${statement}; return null; end $$;
      create constraint trigger at_commit after insert on notes initially deferred
        for each row execute function at_commit()`);
    await test().finally(() => outside("drop function at_commit cascade"));
  }

  async function expectUnknown(driver) {
    const [handler, callback] = [vi.fn(), vi.fn()];
    const app = service()
      .use(rescue())
      .use(transactional(driver, { retries: 2 }));
    const running = noting(app, handler).onSuccess(callback).onFailure(callback).run();
    await expect(running).rejects.toMatchObject({ name: "TransactionError", code: "transaction_unknown" });
    expect([handler.mock.calls.length, callback.mock.calls]).toEqual([1, []]);
  }

  test.runIf(onPostgres)("a connection lost during COMMIT leaves the outcome unknown", () =>
    whileCommitting("pg_terminate_backend(pg_backend_pid())", () => expectUnknown(driverOn(pool()))),
  );

  /** Runs `test` with a driver that gives up on a statement, while whatever asks for the lock has to wait. */
  async function impatiently(test) {
    const impatient = pool(1, { query_timeout: 250 });
    const query = pg.Client.prototype.query;
    // The limit is for the statements that wait for the lock, and must not strike others on a busy machine.
    impatient.on("connect", (client) => {
      client.query = (...given) => {
        const slow = /lock|commit|rollback/i.test(given[0].text ?? given[0]) && locked;
        client.connectionParameters.query_timeout = slow ? 30 : 0;
        return query.apply(client, given);
      };
    });
    let locked = true;
    await outside("select pg_advisory_lock(1)");
    async function unlock() {
      locked = false;
      await outside("select pg_advisory_unlock_all()");
    }
    await test(driverOn(impatient), unlock).finally(unlock);
  }

  test.runIf(onPg)("so does a timeout, after which the work may well be kept", () =>
    whileCommitting("pg_advisory_xact_lock(1)", async () => {
      await impatiently(expectUnknown);
      await vi.waitFor(async () => expect(await stored()).toEqual(["a"]), 10_000);
    }),
  );

  test.runIf(onPg)("a statement that timed out is committed neither by its service nor by the next", () =>
    impatiently(async (driver, unlock) => {
      const [app, late] = [
        service().use(transactional(driver)),
        "insert into notes select 'late' from pg_advisory_xact_lock(1)",
      ];
      const swallowing = noting(app, ({ context }) => sql(context, late).catch(() => void setTimeout(unlock, 100)));
      await expect(swallowing.run()).rejects.toMatchObject({ code: "transaction_aborted" });
      await unlock();
      await app.define("x.y", ({ context }) => write(context, "next")).call();
      expect(await stored()).toEqual(["next"]);
    }),
  );

  test("concurrent runs share a pool of one", async () => {
    const add = base().define("notes.add", async ({ input, context, fail }) => {
      await write(context, String(input));
      if (input % 2) fail("odd");
    });
    await Promise.all([0, 1, 2, 3, 4, 5].map((n) => add.run(n)));
    expect(await stored()).toEqual(["0", "2", "4"]);
  });
});
