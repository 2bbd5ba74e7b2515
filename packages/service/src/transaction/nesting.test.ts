import { ambientLender, ambientTransaction } from "@bylaw/core/internal";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { codeOf, eachDriver, gate } from "../../test/drivers";
import { currentTransaction, detached, service, transactional } from "../index";

eachDriver(({ base, write, sql, stored, outside, pool, driverOn, kind }) => {
  /** `add` writes its input twice over, fails when that ends in "!", and mails it on success. */
  function setUp(options?) {
    const [app, mails] = [base(options), []];
    const add = app
      .define("notes.add", async ({ input, context, fail }) => {
        await write(context, `${input} draft`);
        await sql(context, "update notes set text = $1 where text = $2", [input, `${input} draft`]);
        if (input.endsWith("!")) fail("refused");
      })
      .onSuccess(({ input }) => mails.push(input));
    return { app, add, mails, outer: (handler) => app.define("notes.outer", handler) };
  }

  test("an inner failure undoes only itself, and only the kept work is announced, after the commit", async () => {
    const { add, mails, outer } = setUp();
    const before = await outer(async ({ context }) => {
      await write(context, "outer");
      await add.run("a");
      await add.run("b!");
      return [...mails];
    })
      .onSuccess(async () => mails.push(await stored()))
      .call();
    expect([before, mails]).toEqual([[], ["a", ["a", "outer"]]]);
  });

  test("an outer failure undoes the inner successes, and drops their callbacks", async () => {
    const { add, mails, outer } = setUp();
    const outcome = await outer(async () => {
      for (const text of ["a", "b", "c!"]) await add.call(text);
    }).run();
    expect([outcome.status, mails, await stored()]).toEqual(["refused", [], []]);
  });

  test("a handler that returns a nested failure fails with it, and rolls back", async () => {
    const { add, mails, outer } = setUp();
    const relay = (inner) => outer(({ context, input }) => write(context, "outer").then(() => inner.run(input)));
    for (const inner of [add, add.onFailure(() => {})]) expect((await relay(inner).run("a!")).status).toBe("refused");
    expect([mails, await stored()]).toEqual([[], []]);
  });

  test("parallel siblings do not undo each other, or their caller", async () => {
    const { add, mails, outer } = setUp();
    await outer(({ context }) =>
      Promise.all([add.run("a!"), add.run("b"), write(context, "outer"), add.run("c!"), add.run("d")]),
    ).call();
    expect([mails.sort(), await stored()]).toEqual([
      ["b", "d"],
      ["b", "d", "outer"],
    ]);
  });

  test("a branch that inserts after the other's failure rolled back is refused", async () => {
    const { app, add, mails, outer } = setUp();
    const [ended, late] = [gate(), []];
    const slow = (context) => ended.opened.then(() => write(context, "late"));
    const nested = app.define("notes.slow", ({ context }) => slow(context)).onSuccess(() => mails.push("late"));
    const outcome = await outer(({ context }) => {
      late.push(
        slow(context),
        nested.call(),
        ended.opened.then(() => add.call("later")),
      );
      return Promise.all([...late, add.call("a!")]);
    }).run();
    ended.open();
    const refusals = (await Promise.allSettled(late)).map(({ reason }) => codeOf(reason));
    expect(refusals).toEqual(Array(3).fill("transaction_ended"));
    expect([outcome.status, mails, await stored()]).toEqual(["refused", [], []]);
  });

  test("a nested service that is half done when its caller ends is undone, and does not succeed", async () => {
    const { app, outer } = setUp();
    const [written, resume, callback] = [gate(), gate(), vi.fn()];
    const half = app.define("x.y", ({ context }) =>
      write(context, "half")
        .then(written.open)
        .then(() => resume.opened),
    );
    const { running } = await outer(async ({ context }) => {
      await write(context, "outer");
      const running = half.onSuccess(callback).run();
      return written.opened.then(() => ({ running }));
    }).call();
    resume.open();
    await expect(running).rejects.toMatchObject({ code: "transaction_ended" });
    expect([callback.mock.calls, await stored()]).toEqual([[], ["outer"]]);
  });

  test("the caller carries on after a nested SQL error, whether or not the nested service caught it", async () => {
    const { app, add, outer } = setUp();
    const clash = app.define("notes.clash", ({ context, input }) => write(context, "a").catch(input));
    const codes = await outer(async () => {
      await add.call("a");
      const codes = [await clash.call(undefined).catch(codeOf), await clash.call(() => "caught").catch(codeOf)];
      await add.call("b");
      return codes;
    }).call();
    expect([codes, await stored()]).toEqual([
      [kind.codes.duplicate, "transaction_aborted"],
      ["a", "b"],
    ]);
  });

  test("a service with no transaction of its own gets a savepoint, even through its caller's tx", async () => {
    await setUp()
      .outer(async ({ context }) => {
        const plain = service().define("x.y", async (call) => {
          await Promise.all([write(call.context, "inherited"), write(context, "closure")]);
          call.fail("no");
        });
        await plain.run();
        await write(context, "outer");
      })
      .call();
    expect(await stored()).toEqual(["outer"]);
  });

  test("a nested onFailure runs after its rollback, inside the caller's transaction", async () => {
    const { add, outer } = setUp();
    await outer(async () => void (await add.onFailure(() => add.call("why")).run("a!"))).call();
    expect(await stored()).toEqual(["why"]);
  });

  test("detached work has its own transaction, and stays", async () => {
    const { add, mails, outer } = setUp({ connections: 2 });
    await outer(async () => {
      await detached(() => add.call("attempt"));
      await add.call("a!");
    }).run();
    expect([mails, await stored()]).toEqual([["attempt"], ["attempt"]]);
  });

  test("other packages can tell the caller's transaction, and send statements in it", async () => {
    const driver = driverOn(pool());
    const app = service().use(transactional(driver));
    const inner = app.define("x.inner", async ({ fail }) => {
      await ambientLender(driver.source)((connection) => driver.execute(connection, "insert into notes values ('b')"));
      fail("no", { identity: ambientTransaction() });
    });
    const outer = app.define("x.outer", async () => {
      const identity = ambientTransaction();
      await ambientLender(driver.source)((connection) => driver.execute(connection, "insert into notes values ('a')"));
      const nested = (await inner.run()).response.identity;
      expect(new Set([identity, ambientTransaction(), nested, undefined]).size).toBe(3);
      expect(detached(() => [ambientTransaction(), ambientLender(driver.source)])).toEqual([undefined, undefined]);
      expect([ambientLender({}), detached(() => currentTransaction(driver))]).toEqual([undefined, undefined]);
      await write({ tx: currentTransaction(driver) }, "c");
    });
    await outer.call();
    expect([ambientTransaction(), currentTransaction(driver), await stored()]).toEqual([
      undefined,
      undefined,
      ["a", "c"],
    ]);
  });

  test("a nested service may not need a stricter level than it joins", async () => {
    const driver = driverOn(pool());
    const at = (isolationLevel) => service().use(transactional(driver, { isolationLevel }));
    const nest = (outer, inner) => at(outer).define("x.outer", () => at(inner).define("x.inner", vi.fn()).call());
    await expect(nest(undefined, "serializable").run()).rejects.toThrow(/x.inner needs serializable/);
    expect((await nest("serializable", "repeatable read").run()).ok).toBe(true);
  });

  test("two databases each get a transaction, under their own names", async () => {
    const both = base().use(transactional(driverOn(pool()), { as: "archive" }));
    const copy = both.define("notes.copy", async ({ input, context, fail }) => {
      await Promise.all([write(context, `${input}1`), write({ tx: context.archive }, `${input}2`)]);
      if (input === "b") fail("no");
    });
    await both.define("x.y", async () => [await copy.run("a"), await copy.run("b")]).call();
    expect(await stored()).toEqual(["a1", "a2"]);
  });

  test("in any tree of services, a note is stored and announced exactly when no service above it failed", async () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.record({
        ending: fc.constantFrom("ok", "ok", "ok", "ok", "fail", "throw", "sql"),
        parallel: fc.boolean(),
        children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("tree"), { minLength: 1, maxLength: 3 })),
      }),
    }));
    const kept = ({ ending, children }, id) =>
      ending === "ok" ? [id, ...children.flatMap((child, index) => kept(child, `${id}${index}`))] : [];

    const mails = [];
    const visit = base()
      .define("trees.visit", async ({ input: { id, ending, parallel, children }, context, fail }) => {
        const steps = children.map((child, index) => () => visit.run({ ...child, id: `${id}${index}` }).catch(codeOf));
        steps.splice(1, 0, () => write(context, id));
        if (parallel) await Promise.all(steps.map((step) => step()));
        else for (const step of steps) await step();
        if (ending === "fail") fail("no");
        if (ending === "throw") throw new Error("boom");
        if (ending === "sql") await sql(context, "select missing").catch(codeOf);
      })
      .onSuccess(({ input }) => mails.push(input.id));

    const holds = fc.asyncProperty(fc.array(tree, { minLength: 2, maxLength: 3 }), async (children) => {
      await outside("delete from notes");
      const root = { id: "0", ending: "ok", parallel: true, children };
      await visit.call(root);
      expect([await stored(), mails.splice(0).sort()]).toEqual([kept(root, "0"), kept(root, "0")]);
    });
    await fc.assert(holds, { seed: 6, numRuns: 12 });
  });
});
