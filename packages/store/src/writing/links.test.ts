import { DefinitionError, InvalidError } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import { expect, onTestFinished, test, vi } from "vitest";
import { newSchema, usePostgres } from "../../test/databases";
import {
  allow,
  authority,
  clock,
  declaration,
  deny,
  issueOf,
  issues,
  orgsOf,
  roles,
  TOMORROW,
} from "../../test/tracker";

const server = usePostgres();
const [ann, staff] = [{ user: "ann" }, { group: "staff" }];

async function open(options = {}) {
  const store = await server.open({ authority, maxStalenessMs: 600_000, ...options });
  await store.import(roles);
  return store;
}

test("a link is its holder, its group and its scope, however that is written", async () => {
  const store = await open();
  const joins = [];
  for (const org of [5, "5", [5n, 5], [6, 7], new Set(["7", 6])])
    joins.push(await store.join(ann, "viewers", { within: { org } }));
  expect(joins).toEqual([true, false, false, true, false]);
  expect(await orgsOf(store, "ann")).toEqual([5, 6, 7]);

  expect(await store.leave(ann, "viewers", { within: { org: 6 } })).toBe(false);
  expect(await store.leave(ann, "viewers", { within: { org: [7, 6] } })).toBe(true);
  await store.join(ann, "viewers");
  expect(await store.leave(ann, "viewers", { unscoped: true })).toBe(true);
  expect(await orgsOf(store, "ann")).toEqual([5]);
  await store.join(ann, "viewers");
  expect(await store.leave(ann, "viewers")).toBe(true);
  expect([await orgsOf(store, "ann"), await store.getUser("ann")]).toEqual([
    [],
    { id: "ann", policies: [], groups: [] },
  ]);
});

test("along one way all bounds must hold, and any one way is enough", async () => {
  const store = await open();
  await store.join(ann, "staff", { within: { org: [5, 6] } });
  await store.join(staff, "desk", { within: { org: [6, 7] } });
  await store.join({ group: "desk" }, "staff");
  await store.attach({ group: "desk" }, "viewing", { until: TOMORROW });
  expect(await orgsOf(store, "ann")).toEqual([6]);
  await store.attach(ann, "viewing", { within: { org: 7, project: 70 } });
  await store.attach(ann, "viewing", { within: { org: 5, project: 60 } });
  await store.attach(ann, "everything", { within: { org: [] } });
  expect(await orgsOf(store, "ann")).toEqual([6, 7]);
  expect((await store.load("ann")).explain("read", "Issue", issueOf(6)).decidedBy.holder).toBe("desk");
});

test("a link runs out in cached permissions, and joining again changes its end only if one is given", async () => {
  const store = await open();
  const { now } = clock;
  onTestFinished(() => void Object.assign(clock, { now }));
  await store.join(ann, "viewers", { until: "2031-05-02T14:00:00+02:00" });
  const loaded = await store.load("ann");
  expect([await store.join(ann, "viewers"), await store.join(ann, "viewers", { until: TOMORROW })]).toEqual([
    false,
    false,
  ]);
  expect(await store.whoCan("read", "Issue", issueOf(5))).toEqual(["ann"]);

  clock.now = TOMORROW;
  expect([loaded.can("read", "Issue", issueOf(5)), await orgsOf(store, "ann")]).toEqual([false, []]);
  expect([store.stats().misses, await store.whoCan("read", "Issue", issueOf(5))]).toEqual([1, []]);
  expect(await store.join(ann, "viewers", { until: null })).toBe(true);
  expect(await orgsOf(store, "ann")).toEqual([5, 6, 7]);
  const link = { type: "join", holder: ann, group: "viewers", at: expect.any(Date), by: null };
  expect(await store.history(ann)).toEqual([
    { ...link, version: 6, previousUntil: TOMORROW },
    { ...link, version: 5, until: TOMORROW },
  ]);
});

test("getUser, getGroup, export and import know bounds, and never show such a link as a plain one", async () => {
  const [store, copy] = [await open(), await open()];
  const until = new Date("0001-01-01T00:00:00.001Z");
  const ids = Array.from({ length: 10_000 }, (_, i) => `${i}`).sort();
  await store.join(ann, "viewers", { within: { org: ids } });
  await store.attach(ann, "viewing", { until });
  const membership = { ...ann, memberOf: "viewers", within: { org: ids } };
  expect(await store.getUser("ann")).toEqual({
    id: "ann",
    policies: [],
    groups: [],
    limited: [{ ...ann, policy: "viewing", until }, membership],
  });
  expect(await store.getGroup("viewers")).toMatchObject({ members: [], limited: [membership] });

  const exported = JSON.parse(JSON.stringify(await store.export()));
  await copy.import(exported);
  expect([await copy.export(), await orgsOf(copy, "ann")]).toEqual([exported, [5, 6, 7]]);
  const attachments = [{ ...ann, policy: "viewing" }];
  expect(await copy.import({ format: 1, attachments })).toEqual({ changes: 0 });
  await copy.import({ attachments }, { replace: true });
  expect((await copy.getUser("ann")).policies).toEqual(["viewing"]);
  await expect(copy.import({ attachments: [...attachments, { ...attachments[0], until }] })).rejects.toThrow("twice");
});

test("bounds that are unclear are refused by every route, and never read as none", async () => {
  const store = await open();
  const withins = [
    undefined,
    null,
    {},
    [],
    5,
    { org: undefined },
    { org: null },
    { org: [5, null] },
    { org: {} },
    { orgs: 5 },
  ];
  const untils = ["tomorrow", "2031-05-02T12:00", 1e12, new Date(Number.NaN), new Date(3e14), false];
  for (const bounds of [...withins.map((within) => ({ within })), ...untils.map((until) => ({ until }))]) {
    const calls = [
      store.join(ann, "root", bounds),
      store.attach(ann, "everything", bounds),
      store.import({ memberships: [{ ...ann, memberOf: "root", ...bounds }] }),
      ...("within" in bounds ? [store.leave(ann, "root", bounds)] : []),
    ];
    for (const { reason } of await Promise.allSettled(calls))
      expect(reason, JSON.stringify(bounds)).toBeInstanceOf(InvalidError);
  }
  await expect(store.join({ ...ann, within: { org: 5 } }, "root")).rejects.toThrow('unknown key "within"');
  await expect(store.join(ann, "root", { untill: TOMORROW })).rejects.toThrow('Did you mean "until"');
  await expect(store.leave(ann, "root", { unscoped: false })).rejects.toThrow(DefinitionError);
  await expect(store.load("ann", { attributes: Promise.resolve({}) })).rejects.toThrow("not awaited");
  await expect(store.whoCan("read", "Issue", { attributes: () => ({}) })).rejects.toThrow("in the record's place");
  await expect(store.transaction()).rejects.toThrow("take a function");
  expect(await store.history(ann)).toEqual([]);
});

test("a link whose scope is no longer declared fails the load, and can be removed", async () => {
  const schema = newSchema();
  await (await open({ schema })).join(ann, "viewers", { within: { project: 50 } });
  const store = await server.open({ schema, authority: createAuthority({ subjects: { Issue: {} } }) });
  await expect(store.load("ann")).rejects.toThrow('unknown scope "project"');
  expect(await store.leave(ann, "viewers", { within: { project: 50 } })).toBe(true);
});

test("a guest is in the groups of the option, has no id, and is cached like a user", async () => {
  const store = await open({ guestGroups: ["public"] });
  await store.join({ user: "null" }, "root");
  expect(await orgsOf(store, null)).toEqual([]);
  await store.savePolicy(issues("own", allow("edit", { equals: { authorId: "*holder" } })));
  await store.attach({ group: "public" }, "own");
  await store.join({ group: "public" }, "viewers", { within: { org: 5 } });
  expect([await orgsOf(store, null), await orgsOf(store, null, "edit"), store.stats().hits]).toEqual([[5], [], 1]);
  expect(await orgsOf(store, "ann")).toEqual([]);
  expect(await orgsOf(await open(), null)).toEqual([]);
  await expect(open({ guestGroups: "public" })).rejects.toThrow("guestGroups must be a list");
});

test("loadMany shows what a draft would do, unheard by onDecision, and a stored policy serves as a document", async () => {
  const onDecision = vi.fn();
  const store = await open({ authority: createAuthority({ ...declaration, onDecision }), guestGroups: ["viewers"] });
  await store.join(ann, "viewers");
  const stored = await store.getPolicy("viewing");
  const draft = { ...stored, targets: [allow("read", { at_least: { "*holder.level": 2 } })] };
  const reading = async (options) =>
    (await store.loadMany(["ann", "bo", null], options)).map((one) => one.can("read", "Issue", issueOf(5)));
  expect(await reading()).toEqual([true, false, true]);
  expect(await reading({ draft })).toEqual([false, false, false]);
  expect(await reading({ draft, attributes: async () => ({ level: 2 }) })).toEqual([true, false, false]);
  await store.whoCan("read", "Issue");
  expect(onDecision).not.toHaveBeenCalled();
  expect(authority.for({ policies: [stored] }).can("read", "Issue")).toBe(true);
});

test("a negative cycle of can across documents is refused by every route, whoever holds them", async () => {
  const store = await open();
  const [implies, opposes] = [
    issues("implies", allow("read", { can: "edit" })),
    issues("opposes", deny("edit", { can: "read" })),
  ];
  await expect(store.import([implies, opposes])).rejects.toThrow(/in the policy "opposes".*implies/);
  await store.savePolicy(opposes);
  await store.deletePolicy("opposes");
  await store.savePolicy(implies);

  const [reason] = (await store.validate(opposes)).reasons;
  expect(reason).toMatchObject({ path: ["targets", 0], params: { policies: ["implies", "opposes"] } });
  for (const call of [() => store.savePolicy(opposes), () => store.revert("opposes", 1), () => store.undo(6)]) {
    await expect(call()).rejects.toThrow(reason.message);
  }
  await store.import([opposes], { replace: true });
  await store.deletePolicy("opposes");
  const both = await store.transaction((rules) =>
    Promise.allSettled([implies, opposes].map((one) => rules.savePolicy(one))),
  );
  expect(both.map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
});
