import { expect, test } from "vitest";
import { useDatabase } from "../../test/databases";
import { gate } from "../../test/drivers";
import { service, transactional, withContext } from "../index";
import { pgTransactions } from "../pg";

const { pool } = useDatabase();
const whoAmI = service().define("users.me", ({ context }) => context.user);

/** Who a service is run as in the callback of a query of Bob's, at once and after an await. */
const inCallback = (shared) =>
  withContext(
    { user: "bob" },
    () =>
      new Promise((resolve) =>
        shared.query("select 1", async () => resolve([await whoAmI.call(), await whoAmI.call()])),
      ),
  );

test.each([
  [
    "a run",
    (shared) =>
      service()
        .define("x.y", () => shared.query("select 1"))
        .call(null, { user: "alice" }),
  ],
  ["withContext", (shared) => withContext({ user: "alice" }, () => shared.query("select 1"))],
  [
    "a middleware",
    (shared) => new Promise((done) => withContext({ user: "alice" }, () => void shared.query("select 1", done))),
  ],
])("a callback on a connection that %s opened does not get its user once that has ended", async (_, open) => {
  const shared = pool();
  await open(shared);
  expect(await inCallback(shared)).toEqual([undefined, undefined]);
});

test("a connection that a transaction opened never has a user, even while that run goes on", async () => {
  const [shared, committed, resume] = [pool(), gate(), gate()];
  const save = service()
    .use(transactional(pgTransactions(shared)))
    .define("x.y", () => {});
  const request = withContext({ user: "alice" }, () =>
    save
      .call()
      .then(committed.open)
      .then(() => resume.opened),
  );
  await committed.opened;
  expect(await inCallback(shared)).toEqual([undefined, undefined]);
  resume.open();
  await request;
});

test("a run's own callbacks, and the timers and promises that outlive it, keep its context", async () => {
  expect(await inCallback(pool())).toEqual(["bob", "bob"]);

  const ended = gate();
  const start = service().define("x.y", () => [
    ended.opened.then(() => whoAmI.call()),
    new Promise((resolve) => setTimeout(() => resolve(whoAmI.call()), 5)),
  ]);
  const later = await start.call(null, { user: "alice" });
  ended.open();
  expect(await Promise.all(later)).toEqual(["alice", "alice"]);
});
