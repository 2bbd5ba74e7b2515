import { expect, test } from "vitest";
import { configWith, EDITORS, project, refusal } from "../../test/project";

const policy = (targets, more) => ({ name: "p", context: "Post", targets, ...more });
const when = (conditions) => policy([{ actions: ["read"], conditions }]);
const changing = (before, after, files = {}, more = "") =>
  project({ "bylaw.config.mjs": configWith(more), "old.json": before, "new.json": after, ...files });
const DIFF = "diff old.json new.json";

const unlocking = (more) =>
  project({
    "bylaw.config.mjs": configWith(more),
    "old/editors.yml": EDITORS,
    "policies/editors.yml": EDITORS.replace("[edit, delete]\n    allow", "[edit]\n    allow"),
  });

test("says who may now do what, with an example and both deciders", async () => {
  expect(await unlocking().bylaw("diff old policies")).toEqual({
    code: 1,
    err: "",
    out: `+ a holder of "editors" may now delete Post
  record  {"status":"locked","teamId":"1"}
  holder  {"id":"1","attributes":{"teamIds":["1"]}}
  before  denied by "editors", targets[2] (old/editors.yml:8)
  after   allowed by "editors", targets[1] (policies/editors.yml:5)

1 newly allowed, 0 newly denied.
`,
  });
});

test("speaks of configured holders by name, with their own attributes, and of no one unaffected", async () => {
  const app = unlocking(`holders: {
    ida: { attributes: { teamIds: [4] }, policies: ["editors"] },
    joe: { attributes: { teamIds: [] }, policies: ["editors"] },
  }`);
  expect((await app.json("diff policies old")).changes).toMatchObject([
    { now: "denied", holder: "ida", actions: ["delete"], example: { record: { teamId: "4", status: "locked" } } },
  ]);
});

test("a configured holder's dotted attribute is missing, as for the engine, when its parent is no object", async () => {
  const authority = `authority: createAuthority({
    holder: { attributes: { "plan.seats": "number" } },
    subjects: { Post: { actions: ["read"] } },
  })`;
  const unlessSeats = policy([
    { actions: ["read"] },
    { actions: ["read"], allow: false, conditions: { at_least: { "*holder.plan.seats": 1 } } },
  ]);
  const holders = 'holders: { ida: { attributes: { plan: 0 }, policies: ["p"] } }';
  const app = changing(when(), unlessSeats, {}, `${authority}, ${holders}`);
  expect((await app.json(DIFF)).changes).toMatchObject([{ now: "denied", holder: "ida" }]);
});

test("the example of a configured holder lists a policy that was removed", async () => {
  const kept = policy([{ actions: ["edit"] }], { name: "kept" });
  const app = changing([when(), kept], [kept], {}, 'holders: { ida: { policies: ["p", "kept"] } }');
  expect(await app.json(DIFF)).toMatchObject({
    removed: ["p"],
    changes: [{ holder: "ida", example: { holder: { policies: ["kept", "p"] } } }],
  });
});

test("a rewrite that decides alike is no change", async () => {
  const app = changing(
    when({ not: { any: [{ equals: { status: "a" } }, { equals: { status: "b" } }] } }),
    when({ not_in: { status: ["b", "a"] } }),
  );
  expect(await app.bylaw(DIFF)).toEqual({ code: 0, out: "No change: both sides allow exactly the same.\n", err: "" });
});

test("a rewrite that differs only for null is a change", async () => {
  const app = changing(when({ at_least: { views: 5 } }), when({ not: { less_than: { views: 5 } } }));
  expect((await app.json(DIFF)).changes).toMatchObject([{ now: "allowed", example: { record: { views: null } } }]);
});

test("a new priority shows against the config's other policies", async () => {
  const wall = policy([{ actions: ["read"], allow: false }], { name: "wall" });
  const app = changing(when(), { ...when(), priority: 1 }, { "policies/wall.json": wall });
  expect((await app.json(DIFF)).changes).toMatchObject([{ before: { policy: "wall" }, after: { policy: "p" } }]);
  app.write({ "policies/wall.json": "{" });
  expect(await app.json(DIFF)).toMatchObject({ result: "undecided", undecided: [{ cause: "other_policies" }] });
});

test("a field is named only where it does not follow its record", async () => {
  const hiding = policy([{ actions: ["read"] }, { actions: ["read"], allow: false, fields: ["views", "due"] }]);
  expect((await changing(when(), hiding).bylaw(DIFF)).out).toMatch(
    /^- a holder of "p" may no longer read the fields views and due of Post\n[^+-]*$/,
  );
});

test("a record is found for a computed condition", async () => {
  const { changes } = await changing([], when({ equals: { "*owner": "*holder" } })).json(DIFF);
  expect(changes).toMatchObject([{ example: { holder: { id: "1" }, record: { blog: { ownerId: "1" } } } }]);
});

test.each([
  ["custom_comparator", "", when({ any: [] }), when({ divisible_by: { views: 9973 }, greater_than: { views: 9973 } })],
  ["pattern", "", when({ matches: { status: "?*" } }), when({ matches: { status: "*?" } })],
  ["search_cut_short", " --steps 1", when({ at_least: { views: 1 } }), when({ at_least: { views: 2 } })],
])("what it cannot decide is not called no change: %s", async (cause, flags, before, after) => {
  const app = changing(before, after);
  expect(await app.json(DIFF + flags)).toMatchObject({ result: "undecided", changes: [], undecided: [{ cause }] });
  expect(await app.bylaw(DIFF + flags)).toMatchObject({ code: 1, out: expect.stringMatching(/^\? read Post: /) });
});

test("a rename is harmless only if holders follow it", async () => {
  const sides = [when(), { ...when(), name: "q" }];
  expect(await changing(...sides).json(DIFF)).toMatchObject({ result: "undecided", renamed: [{ from: "p", to: "q" }] });
  const left = changing(...sides, {}, 'holders: { ida: { policies: ["p"] } }');
  expect((await left.json(DIFF)).changes).toMatchObject([{ now: "denied", holder: "ida" }]);
});

const bucket = (name, actions, path, allow = true) => ({
  name,
  context: "Bucket",
  targets: [{ actions, allow, conditions: { matches: { path } } }],
});

test("many actions are counted in the heading and listed under it", async () => {
  const { out } = await changing([], bucket("p", [..."abcdef"], "*")).bylaw(DIFF);
  expect(out).toContain("may now take 6 actions on Bucket\n  actions  a, b, c, d\n           e, f\n");
});

test("many policies with wildcards that change at once are all decided", async () => {
  const side = (more) =>
    Array.from({ length: 60 }, (_, n) =>
      bucket(`p${n}`, [`s${n}:Get*`, `s${n + 1}:*Tags`, ...more(n)], `b${n % 7}/*`, n % 10 !== 0),
    );
  const app = changing(
    side(() => []),
    side((n) => [`s${n}:List*`]),
  );
  const { changes, undecided } = await app.json(`${DIFF} --steps 20000`);
  expect(undecided).toEqual([]);
  expect(changes.filter(({ now }) => now === "allowed")).toHaveLength(54);
});

test("faults on either side are shown in place of a comparison", async () => {
  const app = changing(when({ equals: { nope: 1 } }), when());
  expect(await app.json(DIFF)).toMatchObject({ ok: false, faults: [{ file: "old.json" }] });
});

test("nothing to compare is a wrong use", async () => {
  const app = changing([], [], { "notes/a.txt": "" });
  expect(await app.bylaw("diff gone.json new.json")).toEqual(refusal('No policy file matches "gone.json"'));
  expect(await app.bylaw("diff notes notes")).toEqual(refusal("has a policy file"));
  expect(await app.bylaw(`${DIFF} --steps 0`)).toEqual(refusal("whole number"));
});

test.each([
  [["now", "!**/drafts/**"], "drafts/p.json"],
  [["now", "!now/drafts"], "drafts/p.json"],
  [["./now/", "!**/*.draft.json"], "p.draft.json"],
  [["now/*.json"], "drafts/p.json"],
  [["now/**/p.json"], "q.json"],
])("under %j, a policy that moves to %s is lost, and one that moves back is gained", async (policies, hidden) => {
  const config = { "bylaw.config.mjs": configWith(`policies: ${JSON.stringify(policies)}`) };
  const kept = { "now/kept/p.json": [] };
  const hiding = project({ ...config, ...kept, "old/p.json": when(), [`now/${hidden}`]: when() });
  for (const words of ["diff old now", "diff old/** now/**"]) {
    expect(await hiding.json(words)).toMatchObject({ removed: ["p"], changes: [{ now: "denied" }] });
  }
  expect((await hiding.bylaw("diff old now")).out).toContain(`now/${hidden} is left out`);
  const showing = project({ ...config, [`../old/${hidden}`]: when(), "now/p.json": when() });
  expect(await showing.json("diff ../old now")).toMatchObject({ added: ["p"], changes: [{ now: "allowed" }] });
});

test("exclusions hold between two copies, and a folder that is left out can be compared by name", async () => {
  const app = project({
    "bylaw.config.mjs": configWith('policies: ["now", "!now/drafts/**"]'),
    "a/p.json": when(),
    "b/drafts/p.json": when(),
    "now/p.json": when({ equals: { views: 1 } }),
    "now/drafts/p.json": when(),
  });
  expect((await app.json("diff a b")).changes).toMatchObject([{ now: "denied" }]);
  expect(await app.json("diff now now/drafts")).toMatchObject({ changes: [{ now: "allowed" }], leftOut: [] });
});
