import { reason, Verdict } from "@bylaw/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { authors, lines, OPEN, OWN, READ, save } from "./changes";
import { decisions, issues, openWorld } from "./world";

let world: Awaited<ReturnType<typeof openWorld>>;
beforeAll(async () => {
  world = await openWorld();
});
afterAll(() => world?.close());

describe("before a change is saved", () => {
  let site: Awaited<ReturnType<typeof world.fresh>>;
  beforeAll(async () => {
    site = await world.fresh();
  });
  async function impact(steps, users = ["bo"], { call } = site) {
    const answer = await call("impact", { steps, users });
    return [
      ...lines(answer),
      ...(answer.done < users.length ? await impact(steps, users.slice(answer.done), { call }) : []),
    ];
  }

  test("the database counts the rows that each user gains and loses, and nothing is written", async () => {
    const steps = authors(READ, OPEN);
    expect((await site.call("review", { steps })).audiences).toEqual([{ policy: "authors" }]);
    const { items } = await site.call("affected", { policy: "authors" });
    expect(await impact(steps, items)).toEqual([
      "ada gains edit 5 #6 #12 #18",
      "ada loses edit 10 #1 #5 #7",
      "bo gains edit 5 #3 #9 #15",
      "bo loses edit 10 #2 #4 #8",
    ]);
    expect((await site.store.getPolicy("authors")).revision).toBe(1);
  });

  test("also through a recursive relation, for a field, within a scope, and for a deletion", async () => {
    const owned = [{ equals: { ownerId: "*holder" } }, { some: { parent: { can: "edit" } } }];
    const steps = [
      save({ name: "owners", context: "Project", targets: [{ actions: ["edit"], conditions: { any: owned } }] }),
      { type: "link", holder: { user: "u3" }, policy: "owners" },
    ];
    expect(await impact(steps, ["u3"])).toEqual(["u3 gains edit 2 #1 #2"]);
    const hidden = { actions: ["read"], allow: false, fields: ["points"], conditions: { equals: { secret: true } } };
    expect(await impact(authors(READ, OWN, hidden))).toEqual(["bo loses read points 6 #5 #10 #15"]);
    const join = { type: "link", holder: { user: "dov" }, group: "staff", within: { org: "2" } };
    expect(await impact([join], ["dov"])).toEqual(["dov gains read 10 #21 #22 #23"]);
    expect(await impact([{ type: "delete", policy: "authors", revision: 1 }])).toEqual([
      "bo loses read 30 #1 #2 #3",
      "bo loses edit 15 #2 #4 #6",
    ]);
  });

  test("what cannot be counted is never reported as no change", async () => {
    expect(await impact(authors(READ, { actions: ["edit"], conditions: { equals: { "*shouted": true } } }))).toEqual([
      "bo differs edit",
    ]);
    expect(await impact(authors(OPEN), ["bo"], await world.fresh({ source: undefined }))).toEqual([
      "bo loses read",
      "bo differs edit",
    ]);
  });

  test("a rule on the time is no change, and guests are not forgotten", async () => {
    const own = await world.fresh({ source: undefined });
    const due = { actions: ["edit"], conditions: { less_than: { dueAt: "*now" } } };
    await own.store.savePolicy(issues("late", due));
    for (const group of ["staff", "public"]) await own.store.attach({ group }, "late");
    for (let i = 0; i < 5; i++) expect(await impact(authors(OWN, READ), ["ada", "bo"], own)).toEqual([]);
    expect(await impact([save(issues("late", due, READ), 1)], [null], own)).toEqual(["gains read"]);
  });

  test("the analysis says what is newly allowed and denied, beside the other policies", async () => {
    const analyse = async (document) =>
      (await site.call("analyse", { after: [document], deleted: [] })).changes.map(
        ({ now, actions }) => `${now} ${actions}`,
      );
    expect(new Set(await analyse(issues("authors", READ, OPEN)))).toEqual(new Set(["allowed edit", "denied edit"]));
    expect(await analyse(issues("authors", OWN, READ))).toEqual([]);
    expect(await analyse(issues("frozen", { actions: ["edit"], allow: false }))).toEqual(["denied edit"]);
  });

  test("what the analysis throws on is undecided", async () => {
    const { call } = await world.fresh({ onError() {} });
    const { undecided } = await call("analyse", { after: [issues("authors", { actions: ["fly"] })], deleted: [] });
    expect(undecided).toEqual([{ subject: null, action: null, cause: "failed" }]);
  });

  test("no question reaches onDecision", async () => {
    decisions.length = 0;
    const question = { action: "edit", subject: "Issue", key: "2" };
    await site.call("review", { steps: authors(READ) });
    await site.call("analyse", { after: [issues("authors", READ)], deleted: [] });
    await impact(authors(READ), ["ada"]);
    await site.call("abilities", { user: "ada" });
    expect(await site.call("why", { ...question, user: "bo" })).toMatchObject({
      allowed: true,
      holder: "staff",
      rules: [{ policy: "authors", index: 1 }],
    });
    expect((await site.call("who", question)).items).toEqual([{ id: "bo", name: "Bo Lindqvist" }]);
    expect(decisions).toEqual([]);
  });
});

describe("locking oneself out", () => {
  const mine = { holder: { user: "ada" }, group: "admins" };
  const administers = (rights) => rights.can("manage", "console");

  test("is refused until it is accepted", async () => {
    const { call, attempt } = await world.fresh({ administers });
    const steps = [{ type: "unlink", ...mine }];
    expect((await call("review", { steps })).lockOut).toEqual({ isCertain: true, lost: [] });
    expect((await call("review", { steps: authors(OWN) })).lockOut).toBeNull();
    expect([
      (await attempt("apply", { steps })).status,
      (await attempt("apply", { steps, despiteLockOut: true })).status,
    ]).toEqual([409, 200]);
  });

  test("is seen without `administers`, and when it lies in the future", async () => {
    const { call } = await world.fresh();
    const until = "2999-01-01T00:00:00.000Z";
    expect((await call("review", { steps: [{ type: "link", ...mine, until }] })).lockOut).toEqual({
      isCertain: false,
      lost: [{ action: "manage", subject: "console", isPermission: true }],
      at: until,
    });
  });

  test("is taken back, with all its steps, by an invariant", async () => {
    const invariant = async (rules) =>
      (await rules.whoCan("manage", "console")).length > 0 ? Verdict.pass() : Verdict.fail(reason("app.nobody_left"));
    const { attempt, store } = await world.fresh({ invariant });
    const steps = [save(issues("other")), { type: "unlink", ...mine }];
    expect(await attempt("apply", { steps, despiteLockOut: true })).toEqual({
      status: 422,
      body: { message: "nobody left" },
    });
    expect(await store.getPolicy("other")).toBeNull();
  });
});

test("the history keeps a batch together across pages, and each is undone as one", async () => {
  const { call, store } = await world.fresh();
  const start = await store.export();
  const links = Array.from({ length: 30 }, (_, i) => ({ type: "link", holder: { group: `g${i}` }, policy: "many" }));
  await call("apply", { steps: [save(issues("many", READ)), ...links] });
  const made = await store.export();
  await call("apply", { steps: [{ type: "delete", policy: "many", revision: 1 }] });

  const first = await call("history");
  const second = await call("history", { after: first.next });
  expect([first, second].map(({ items }) => items.map(({ versions }) => versions.length))).toEqual([[31], [31]]);
  const undo = ([{ versions }]) =>
    call("apply", { steps: versions.toReversed().map((version) => ({ type: "undo", version })) });
  await undo(first.items);
  expect(await store.export()).toEqual(made);
  await undo(second.items);
  expect(await store.export()).toEqual(start);
});

test("a member is found by name, and a role's grid never takes over a policy that others hold", async () => {
  const { call, store } = await world.fresh();
  await store.join({ user: "u3" }, "staff");
  expect((await call("memberships", { group: "staff", search: "hadd" })).names).toEqual([["u3", "Cyra Haddad"]]);
  await store.savePolicy(issues("staff-Issue", READ));
  for (const group of ["staff", "viewers"]) await store.attach({ group }, "staff-Issue");
  expect(new Map((await call("role", { group: "staff" })).gridPolicies).get("Issue")).toBe("staff-Issue-2");
});

test("a role shows what it inherits and its grid's history, and is deleted with its grid", async () => {
  const { call, store } = await world.fresh();
  const start = await store.export();
  const holder = { group: "night" };
  await call("apply", { steps: [save(issues("night-Issue", READ)), { type: "link", holder, policy: "night-Issue" }] });
  await store.savePolicy(issues("night-Issue", OPEN));
  await store.join(holder, "staff", { within: { org: 1 } });
  await store.join({ user: "bo" }, "night");
  await store.savePolicy(issues("night-shift"));
  expect((await call("role", holder)).policies.map(({ document, limited }) => [document.name, limited])).toEqual([
    ["night-Issue", false],
    ["authors", true],
  ]);
  expect((await call("history", holder)).items.map(({ entries }) => `${entries.map(({ type }) => type)}`)).toEqual([
    "join",
    "join",
    "save",
    "save,attach",
  ]);
  await store.deletePolicy("night-shift");
  await call("apply", { steps: await call("roleRemoval", holder) });
  expect([await call("roleExists", holder), await store.export()]).toEqual([false, start]);
});

test("a stored policy that no longer validates can be seen and mended", async () => {
  const { call, store, schema } = await world.fresh({ onError() {} });
  await world.pool.query(`update ${schema}.policies set document = $1 where name = 'authors'`, [
    JSON.stringify(issues("authors", { actions: ["fly"] })),
  ]);
  const { document } = await call("policy", { name: "authors" });
  expect((await call("check", { document })).faults).toMatchObject([{ path: ["targets", 0, "actions", 0] }]);
  await call("review", { steps: authors(READ) });
  await call("apply", { steps: authors(READ) });
  expect((await store.getPolicy("authors")).targets).toEqual([READ]);
});
