import { readPolicies } from "@bylaw/holders/files";
import { expect, test } from "vitest";
import { reads, usePostgres } from "../../test/databases";
import { allowing, readers } from "../../test/rules";

const { open } = usePostgres();
const editors = allowing("editors", "edit");
const contents = {
  format: 2,
  policies: [editors, readers],
  attachments: [
    { group: "staff", policy: "readers" },
    { user: "bo", policy: "editors" },
  ],
  memberships: [{ user: "ann", memberOf: "staff" }],
};

test("an export survives JSON and an import, and a second import changes nothing", async () => {
  const [first, second] = [await open(), await open()];
  expect(await first.import(contents, { by: "setup" })).toEqual({ changes: 5 });
  await second.import(JSON.parse(JSON.stringify(await first.export())));
  expect(await second.export()).toEqual(contents);
  expect(await reads(second)).toBe(true);
  expect(await first.import(contents, { replace: true })).toEqual({ changes: 0 });
  expect(await first.import(await first.listPolicies())).toEqual({ changes: 0 });
  expect((await first.history()).map(({ by }) => by)).toEqual(Array(5).fill("setup"));
});

test("an import adds and overwrites, and takes a repeated link once", async () => {
  const store = await open();
  await store.import(contents);
  const link = { user: 7, memberOf: "staff" };
  expect(await store.import({ policies: [{ ...readers, priority: 1 }], memberships: [link, link] })).toEqual({
    changes: 2,
  });
  expect((await store.listPolicies()).map(({ revision }) => revision)).toEqual([1, 2]);
  expect((await store.getGroup("staff")).members).toEqual([{ user: "7" }, { user: "ann" }]);
});

test("replace removes what a given list leaves out, and leaves the other lists", async () => {
  const store = await open();
  await store.import(contents);
  await store.import([readers], { replace: true });
  expect(await store.export()).toEqual({ ...contents, policies: [readers], attachments: [contents.attachments[0]] });
  expect(await reads(store)).toBe(true);
  await store.import({ memberships: [] }, { replace: true });
  expect(await reads(store)).toBe(false);
  await store.import(contents, { replace: true });
  expect(await store.export()).toEqual(contents);
  expect((await store.getPolicy("editors")).revision).toBe(3);
});

test.each([
  [{ ...contents, policies: [readers, allowing("x", "raed")] }, /policies\[1\]: targets\[0\].actions\[0\]: unknown/],
  [{ ...contents, policies: [editors, readers, readers] }, /policies\[2\]: the policy "readers" is given twice/],
  [{ ...contents, policies: [readers] }, /attachments\[1\]: there is no policy "editors"/],
  [{ ...contents, memberships: [{ user: "ann", group: "staff" }] }, /memberships\[0\]: must have either/],
  [{ ...contents, memberships: [null, { user: "ann" }] }, /memberships\[0\].*memberships\[1\].memberOf/],
  [{ ...contents, membership: [] }, /unknown key "membership"/],
  [{ ...contents, attachments: {} }, /attachments: must be a list/],
  [{ ...contents, format: 3 }, /formats 1 to 2 only/],
  [{ memberships: Array(1_000_001) }, /at most 1000000 items/],
  ["{}", /must be an object/],
  [readPolicies("name: a\ncontext: Psot\n", { filename: "a.yaml" }), /a.yaml:2: context/],
])("a faulty import stores nothing: %#", async (faulty, message) => {
  const store = await open();
  await expect(store.import(faulty)).rejects.toThrow(message);
  expect(await store.history()).toEqual([]);
});
