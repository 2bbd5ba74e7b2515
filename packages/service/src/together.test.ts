import { access, createGate } from "@bylaw/access";
import { reason } from "@bylaw/core";
import { policy } from "@bylaw/policy";
import { expect, test } from "vitest";
import { z } from "zod";
import { useDatabase } from "../test/databases";
import { defaults, falsyFails, mustAuthorize, requireUser, service, transactional, withContext } from "./index";
import { pgTransactions } from "./pg";

const { pool, outside, stored } = useDatabase();
const keys = (outcome) => outcome.reasons.map(({ key }) => key);

const notebooks = access("Notebook")
  .rule("share", ({ agent, record }) => record.owner === agent.name, { denyWith: "not_the_owner" })
  .rule("shred", ({ agent, record }) => record.owner === agent.name, { denyWith: "not_the_owner" })
  .rule("shred", ({ record }) => !record.onLoan, { denyWith: "on_loan" });
const as = (name) => ({ user: { name }, permissions: createGate({ policies: [notebooks] }).for({ name }) });

test("a shared base authorizes by name, and removes a whole with its parts or not at all", async () => {
  const app = service().use(requireUser()).use(mustAuthorize()).use(falsyFails());
  const base = app.use(transactional(pgTransactions(pool())));
  const tear = base.define("pages.tear", async ({ input, context, skipAuthorization }) => {
    skipAuthorization();
    return (await context.tx.query("delete from notes where text = $1", [input])).rowCount;
  });
  const told = [];
  const shred = base
    .attributes("notebook", "force")
    .define("notebooks.shred", async ({ input: { notebook, force }, authorize, skipAuthorization }) => {
      if (force) skipAuthorization();
      else authorize("Notebook", notebook);
      for (const page of notebook.pages) await tear.call(page);
      return true;
    })
    .onSuccess(({ context }) => told.push(context.user.name));
  await outside("insert into notes values ('a'), ('b')");
  const notebook = { owner: "ida", pages: ["a", "b"] };

  expect(keys(await shred.prepare([notebook]).run(as("noor")))).toEqual(["not_the_owner"]);
  expect(keys(await shred.prepare([{ ...notebook, onLoan: true }]).run(as("ida")))).toEqual(["on_loan"]);
  expect((await shred.prepare([{ ...notebook, pages: ["a", "lost"] }]).run(as("ida"))).status).toBe("failed");
  expect([await stored(), told]).toEqual([["a", "b"], []]);

  expect(await withContext(as("noor"), () => shred.prepare([notebook], { force: true }).call())).toBe(true);
  expect([await stored(), told]).toEqual([[], ["noor"]]);
});

test("a service answers with all of a record's permissions, and why one is missing", async () => {
  const options = service().define("notebooks.options", ({ input, context: { permissions } }) => ({
    ...permissions.capabilities("Notebook", input),
    why: permissions.whyCant("shred", "Notebook", input),
  }));
  expect(await options.call({ owner: "ida", onLoan: true }, as("ida"))).toEqual({
    share: true,
    shred: false,
    why: "on_loan",
  });
});

test("a listing is checked, filtered and then given its defaults", async () => {
  await outside("insert into notes values ('a'), ('b'), ('c')");
  const list = service()
    .input(z.object({ take: z.number().int().min(1).max(50).optional(), skip: z.number().int().optional() }))
    .use(defaults({ take: 2, skip: 0 }))
    .use(transactional(pgTransactions(pool())))
    .define("notes.list", async ({ input: { take, skip }, context }) => {
      const { rows } = await context.tx.query("table notes order by text limit $1 offset $2", [take, skip]);
      return rows.map(({ text }) => text).join();
    });
  expect([await list.call({}), await list.call({ skip: 2 })]).toEqual(["a,b", "c"]);
  expect((await list.run({ take: 51 })).status).toBe("invalid");
});

test("a policy's verdict and a model's own faults reach the caller as one list", async () => {
  const fits = policy("fits").rule("too_long", ({ title }) => title.length <= 5);
  const faults = [];
  const rename = service()
    .use(falsyFails())
    .attributes("notebook", "changes")
    .define("notebooks.rename", ({ input: { notebook, changes }, assert }) => {
      assert(fits(changes));
      if (changes.title !== notebook.title) return { ...notebook, ...changes };
      faults.push(reason("unchanged"));
    })
    .onFailure(() => faults.splice(0));
  const to = (title) => rename.prepare([{ title: "Maps" }], { changes: { title } }).run();

  expect((await to("Atlas")).value).toEqual({ title: "Atlas" });
  expect(keys(await to("Gazetteer"))).toEqual(["policy.fits.too_long"]);
  expect(keys(await to("Maps"))).toEqual(["service.failed", "unchanged"]);
});

test("a call to another system needs no transaction, and decides its own outcome", async () => {
  const reported = [];
  const ship = service()
    .statuses({ success: ["shipped"], failure: ["carrier_down"] })
    .define("parcels.ship", async ({ input: carrier, success, fail }) => {
      try {
        return success("shipped", await carrier());
      } catch (error) {
        reported.push(error.message);
        return fail("carrier_down");
      }
    });
  expect(await ship.run(async () => "label 1")).toEqual({ ok: true, status: "shipped", value: "label 1" });
  expect((await ship.run(() => Promise.reject(new Error("503")))).status).toBe("carrier_down");
  expect(reported).toEqual(["503"]);
});
