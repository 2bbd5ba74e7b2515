import { DefinitionError } from "@bylaw/core";
import { PrismaPg } from "@bylaw/peers/prisma";
import { expect, test, vi } from "vitest";
import { useDatabase } from "../../test/databases";
import { PrismaOnPostgres } from "../../test/libraries";
import { service, transactional } from "../index";
import { prismaTransactions } from "./index";

const { pool, stored } = useDatabase();
const client = (options?) => new PrismaOnPostgres({ adapter: new PrismaPg(pool()), ...options });
const on = (prisma, options?) => service().use(transactional(prismaTransactions(prisma, options)));
const add = (tx, text) => tx.note.create({ data: { text } });

test("what is no client, a transaction and a misspelt option are refused", async () => {
  const prisma = client();
  expect(() => prismaTransactions(pool())).toThrow(/takes a PrismaClient/);
  await expect(prisma.$transaction(async (tx) => prismaTransactions(tx))).rejects.toThrow(
    /not one that is a transaction/,
  );
  expect(() => prismaTransactions(prisma, { timeOut: 1 })).toThrow(/Did you mean "timeout"/);
  expect(() => prismaTransactions(prisma, { maxWait: "1s" })).toThrow(/milliseconds/);
});

test("on MySQL, a Prisma without nested transactions is refused before the handler runs", async () => {
  const meta = { driverAdapterError: { cause: { originalCode: "1295" } } };
  const connection = {
    $executeRawUnsafe: () => Promise.reject(Object.assign(new Error("Raw query failed"), { meta })),
  };
  const handler = vi.fn();
  const prisma = { _activeProvider: "mysql", $connect() {}, $transaction: (work) => work(connection) };
  await expect(on(prisma).define("x.y", handler).run()).rejects.toThrow(/Upgrade to 7.5/);
  expect(handler).not.toHaveBeenCalled();
});

test("Prisma's limits of time apply only when they were asked for", async () => {
  async function limits(prisma, options?) {
    const $transaction = vi.fn((work, given) => prisma.$transaction(work, given));
    const spied = new Proxy(prisma, { get: (_, key) => (key === "$transaction" ? $transaction : prisma[key]) });
    await on(spied, options).define("x.y", vi.fn()).call();
    const { timeout, maxWait } = $transaction.mock.calls[0][1];
    return [timeout, maxWait];
  }
  expect(await limits(client())).toEqual([2 ** 31 - 1, 2 ** 31 - 1]);
  expect(await limits(client({ transactionOptions: { timeout: 60_000 } }), { maxWait: 50_000 })).toEqual([
    60_000, 50_000,
  ]);
});

test("a transaction that runs out of time keeps nothing, and does not succeed", async () => {
  const slow = on(client(), { timeout: 20 }).define("x.y", async ({ context }) => {
    await add(context.tx, "a");
    await new Promise((resume) => setTimeout(resume, 60));
  });
  await expect(slow.run()).rejects.toMatchObject({ code: "P2028" });
  expect(await stored()).toEqual([]);
});

test("a query is sent once, when it is awaited, and a record that is not found aborts nothing", async () => {
  await on(client())
    .define("x.y", async ({ context: { tx } }) => {
      add(tx, "never awaited");
      const once = add(tx, "a");
      await Promise.all([once, once]);
      await expect(tx.note.update({ where: { text: "none" }, data: {} })).rejects.toMatchObject({ code: "P2025" });
      await tx.$executeRaw`insert into notes values (${"b"})`;
    })
    .call();
  expect(await stored()).toEqual(["a", "b"]);
});

test("tx.$transaction nests as a service does, in parallel too, and takes a list", async () => {
  const [app, mails] = [on(client()), []];
  const note = app
    .define("notes.add", ({ context, input }) => add(context.tx, input))
    .onSuccess(({ input }) => mails.push(input));
  const outer = app.define("x.y", ({ context: { tx } }) =>
    Promise.allSettled([
      tx.$transaction(() => note.call("undone").then(() => Promise.reject(new Error("no")))),
      tx.$transaction(() => note.call("kept")),
      tx.$transaction([add(tx, "twice"), add(tx, "twice")]),
      tx.$transaction([add(tx, "listed"), tx.note.count({ where: { text: "listed" } })]),
      tx.$transaction([Promise.resolve()]),
    ]),
  );
  const results = await outer.call();
  expect([results[3].value, results[4].reason.name]).toEqual([[{ text: "listed" }, 1], "DefinitionError"]);
  expect([mails, await stored()]).toEqual([["kept"], ["kept", "listed"]]);
});

test("extensions apply once, and their methods wait their turn", async () => {
  const shout = ({ args, query }) => query({ ...args, data: { text: `${args.data.text}!` } });
  const prisma = client().$extends({
    query: { note: { create: shout } },
    model: {
      note: {
        jot(text) {
          return this.create({ data: { text } });
        },
      },
    },
    client: {
      async $jot(text) {
        await this.note.jot(text);
      },
    },
  });
  const app = on(prisma);
  const undone = app.define("x.inner", ({ context, fail }) => context.tx.note.jot("undone").then(() => fail("no")));
  await app.define("x.y", ({ context: { tx } }) => Promise.all([undone.run(), tx.note.jot("a"), tx.$jot("b")])).call();
  expect(await stored()).toEqual(["a!", "b!"]);
});

test("a service on a client with other extensions neither joins nor commits apart", async () => {
  const prisma = client();
  const inner = on(prisma.$extends({})).define("x.inner", ({ context }) => add(context.tx, "a"));
  await expect(
    on(prisma)
      .define("x.y", () => inner.call())
      .run(),
  ).rejects.toThrow(DefinitionError);
  expect(await stored()).toEqual([]);
});
