import { expect, test } from "vitest";
import { useTenants } from "../test/tenancy";
import { allow, issues, roles, TOMORROW, YESTERDAY } from "../test/tracker";
import { ConflictError } from "./index";

const { open } = useTenants();
const [ann, staff] = [{ user: "ann" }, { group: "staff" }];

test.each(["the application", "a tenant"])(
  "undoing all changes of %s, newest first, passes through each earlier state",
  async (who) => {
    const { store } = await open();
    const rules = who === "a tenant" ? store.tenant(5) : store;
    const steps = [
      () => rules.savePolicy(issues("triage", allow("read"))),
      () => rules.attach(staff, "triage", { within: { project: 50 }, until: TOMORROW }),
      () => rules.attach(ann, "triage"),
      () => rules.savePolicy(issues("triage", allow("edit"))),
      () => rules.join(ann, "viewers", { until: YESTERDAY }),
      () => rules.join(ann, "viewers", { until: null }),
      () => rules.leave(ann, "viewers"),
      () => rules.transaction(async (inner) => (await inner.detach(ann, "triage")) && inner.deletePolicy("triage")),
    ];
    const states = [];
    for (const step of steps) {
      const [contents, [last]] = [await rules.export(), await rules.history({ limit: 1 })];
      await step();
      states.unshift({
        contents,
        changes: (await rules.history()).filter(({ version }) => version > (last?.version ?? 0)),
      });
    }
    expect(new Set(states[0].changes.map(({ at }) => +at)).size).toBe(1);
    await expect(rules.undo(states[4].changes[0].version)).rejects.toThrow(ConflictError);
    await rules.preview(async (inner) => {
      expect(await inner.undo(states[0].changes[0].version)).toEqual({ changes: 2 });
      await inner.join(ann, "viewers", { until: TOMORROW });
      await expect(inner.undo(states[1].changes[0].version)).rejects.toThrow("cannot be undone");
    });
    for (const { contents, changes } of states) {
      for (const { version } of changes) await rules.undo(version, { by: "bo" });
      expect(await rules.export()).toEqual(contents);
    }
    await expect(rules.undo(999)).rejects.toThrow("there is no change 999");
  },
);

test("lists are searched and paged", async () => {
  const { store } = await open();
  const users = ["Ann", "anna", "b%", "bo", "é'\\"];
  await store.import(
    { memberships: [...users.map((user) => ({ user, memberOf: "staff" })), { ...staff, memberOf: "viewers" }] },
    { by: "cy" },
  );
  await store.join({ user: "bo" }, "staff", { within: { org: 5 } });
  await store.attach({ user: "di" }, "everything");
  await store.tenant(5).join({ user: "ed" }, "viewers");
  async function all(find, options = {}) {
    const items = [];
    for (let after: string | undefined | null; after !== null; ) {
      const page = await find({ ...options, after, limit: 2 });
      expect(page.next ?? "").toMatch(/^[\w-]*$/);
      items.push(...page.items);
      after = page.next;
    }
    return items;
  }

  expect(await all(store.findUsers)).toEqual(["Ann", "anna", "b%", "bo", "di", "é'\\"]);
  expect(await all(store.findUsers, { policy: "viewing" })).toEqual(["Ann", "anna", "b%", "bo", "ed", "é'\\"]);
  expect(await all(store.findUsers, { group: "viewers", search: "AN" })).toEqual(["Ann", "anna"]);
  expect([await all(store.findUsers, { search: "%" }), await all(store.findUsers, { search: "\0" })]).toEqual([
    ["b%"],
    [],
  ]);
  expect(await all(store.findMemberships, { memberOf: "staff" })).toHaveLength(6);
  expect(await all(store.findMemberships, { holder: { user: "bo" } })).toEqual([
    { user: "bo", memberOf: "staff" },
    { user: "bo", memberOf: "staff", within: { org: "5" } },
  ]);
  expect(await all(store.findAttachments, { policy: "everything", search: "oo" })).toEqual([roles.attachments[1]]);
  expect(await all(store.findPolicies, { context: "Issue", search: "VIEW" })).toEqual([
    { ...roles.policies[0], revision: 1 },
  ]);
  expect(await all(store.findPolicies, { context: null })).toEqual([]);
  expect(await all(store.findGroups)).toEqual([
    { id: "root", members: 0, policies: 1 },
    { id: "staff", members: 6, policies: 0 },
    { id: "viewers", members: 1, policies: 1 },
  ]);
  expect(await all(store.tenant(6).findGroups)).toEqual([{ id: "viewers", members: 0, policies: 0, role: true }]);
  expect([await all(store.findTenants), await all(store.findTenants, { user: "bo" })]).toEqual([["5"], []]);
  expect(await store.history({ by: "cy", search: "ANN" })).toHaveLength(2);
  await expect(store.findUsers({ after: "bo" })).rejects.toThrow("the next of an earlier page");
  await expect(store.findUsers({ limit: 1001 })).rejects.toThrow("from 1 to 1000");
});
