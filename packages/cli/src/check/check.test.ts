import { expect, test } from "vitest";
import { configWith, EDITORS, project, refusal } from "../../test/project";

const blog = (files = {}, more = "") =>
  project({ "bylaw.config.mjs": configWith(more), "policies/editors.yml": EDITORS, ...files });
const withTargets = (...targets) => ({ "policies/more.json": { name: "more", context: "Post", targets } });

test("sound files pass", async () => {
  expect(await blog().bylaw("check")).toEqual({ code: 0, out: "1 policy in 1 file: 0 faults, 0 warnings.\n", err: "" });
});

test("every fault of every file comes with its line, in aligned columns", async () => {
  const { code, out } = await blog({
    "policies/editors.yml": EDITORS.replace("[read]", "[raed]").replace("status:", "staus:"),
    "policies/z/broken.json": '{\n"name": "a",\n}',
  }).bylaw("check");
  expect(code).toBe(1);
  expect(out.split("\n")).toEqual([
    expect.stringMatching(/^policies\/editors\.yml:4 {4}fault {2}.*"raed".*"read"/),
    expect.stringMatching(/^policies\/editors\.yml:12 {3}fault {2}.*"staus".*"status"/),
    expect.stringMatching(/^policies\/z\/broken\.json:3 {2}fault {2}/),
    "",
    "1 policy in 2 files: 3 faults, 0 warnings.",
    "",
  ]);
});

test("a name used twice, and a holder's unknown policy, are faults", async () => {
  const app = blog({ "policies/twin.yml": EDITORS }, 'holders: { ida: { policies: ["editor"] } }');
  expect((await app.json("check")).faults).toEqual([
    { code: "repeated_name", file: "policies/twin.yml", line: 1, message: expect.stringContaining("editors.yml:1") },
    { code: "unknown_policy", file: "bylaw.config.mjs", line: null, message: expect.stringContaining('"editors"?') },
  ]);
});

test("unknown names are faults even where the application lets them pass", async () => {
  const config = configWith().replace("comparators:", "allowUnknownNames: true, comparators:");
  const app = blog({ "bylaw.config.mjs": config, ...withTargets({ actions: ["publish"] }) });
  expect((await app.json("check")).faults).toMatchObject([{ file: "policies/more.json" }]);
});

const read = (conditions, more) => ({ actions: ["read"], conditions, ...more });

test.each([
  ["it never matches", [read({ less_than: { views: 1 }, greater_than: { views: 2 } })]],
  ["it never matches", [read({ starts_with: { status: "a" }, matches: { status: "b*" } })]],
  ["whenever it matches, targets[1] comes first", [read({ equals: { views: 1 } }), { actions: ["*"], allow: false }]],
  [
    "whenever it matches, targets[1] or targets[3] comes first",
    [
      read({ in: { status: ["a", "b"] } }),
      ...["a", "c", "b"].map((status) => read({ equals: { status } }, { priority: 1 })),
    ],
  ],
])("a target can never decide: %s (%#)", async (why, targets) => {
  const app = blog(withTargets(...targets));
  const message = `targets[0] of "more" can never decide: ${why}`;
  expect(await app.json("check")).toMatchObject({
    ok: true,
    warnings: [{ code: "dead_target", file: "policies/more.json", line: 5, message }],
  });
  expect((await app.bylaw("check --strict")).code).toBe(1);
});

test.each([
  ["a denial of what is not loaded", [read({ less_than: { views: 1 }, at_least: { views: 1 } }, { allow: false })]],
  ["a target hidden for one field only", [read(), read(undefined, { allow: false, fields: ["views"] })]],
  ["a custom comparator", [read({ divisible_by: { views: 9973 }, greater_than: { views: 1 } })]],
])("%s is not called dead", async (_, targets) => {
  expect((await blog(withTargets(...targets)).json("check")).warnings).toEqual([]);
});

test("a reason, or a text of another locale, that a locale lacks is a warning", async () => {
  const locales = {
    "locales/en.yml": "en:\n  post: { locked: Locked }\n  hello: Hello",
    "locales/fr.yml": 'fr:\n  hello: ""',
  };
  expect((await blog(locales, 'locales: "locales"').json("check")).warnings).toMatchObject([
    { file: "policies/editors.yml", line: 10, message: '"post.locked" has no translation in fr' },
    { file: "locales", line: null, message: '"hello" has no translation in fr' },
  ]);
});

test("each broken locale file is a fault", async () => {
  const locales = { "locales/de.json": '{\n"a": }', "locales/fr.yml": "fr:\n  a: un\n b: deux" };
  expect((await blog(locales, 'locales: "locales"').json("check")).faults).toMatchObject([
    { code: "unreadable_locale", file: "locales/de.json", line: 2 },
    { code: "unreadable_locale", file: "locales/fr.yml", line: 3 },
  ]);
});

test("arguments choose the files, and ! leaves some out", async () => {
  const app = blog({ "policies/bad.yml": "{" });
  expect(await app.json("check policies/editors.yml")).toMatchObject({ ok: true, files: ["policies/editors.yml"] });
  expect(await app.json("check policies/*.yml !**/bad.yml")).toMatchObject({ ok: true, policies: ["editors"] });
});

test("finding no file is not a pass", async () => {
  const app = blog({ "notes/a.txt": "" });
  expect(await app.bylaw("check gone.yml")).toEqual(refusal('No policy file matches "gone.yml"'));
  expect(await app.bylaw("check notes")).toEqual(refusal('No policy file is in "notes"'));
});

test("a name in a file cannot forge a line or move the cursor", async () => {
  const { out } = await blog(withTargets({ actions: ["a\n\u001b[2Jb"] })).bylaw("check");
  expect(out).not.toContain("\u001b");
  expect(out.split("\n")).toHaveLength(4);
});

test.each([
  [{ equals: { authorId: "holder" } }, 'authorId with the plain text "holder": did you mean "*holder"?'],
  [{ not: { in: { teamId: [1, "holder.teamIds"] } } }, 'did you mean "*holder.teamIds"?'],
  [{ includes: { "*holder.teamIds": "teamId" } }, "an attribute stands only before the colon"],
])("a name that is read as plain text is a warning: %j", async (conditions, text) => {
  const { faults, warnings } = await blog(withTargets(read(conditions, { allow: false }))).json("check");
  expect([faults, warnings]).toMatchObject([[], [{ code: "literal_name", message: expect.stringContaining(text) }]]);
});

test("text may spell a name", async () => {
  const app = blog(withTargets(read({ in: { status: ["holder", "due", "now"] } })));
  expect((await app.json("check")).warnings).toEqual([]);
});

test("a policy without a context is a warning, unless it is plainly about string permissions", async () => {
  const codes = async (document) =>
    (await blog({ "policies/more.json": { name: "more", ...document } }).json("check")).warnings.map(
      ({ code }) => code,
    );
  expect(await codes({ targets: [{ actions: ["edit"], allow: false }] })).toEqual(["no_context"]);
  expect(await codes({ targets: [{ actions: ["*"], allow: false }] })).toEqual(["no_context"]);
  expect(await codes({ context: null, targets: [{ actions: ["edit"] }] })).toEqual([]);
  expect(await codes({ targets: [read({ equals: { "*target_name": "stats" } })] })).toEqual([]);
  expect(await codes({ targets: [{ actions: ["peek"] }] })).toEqual([]);
});

test.each([
  [{ authorId: "*holder" }, "The comparator comes first"],
  [{ greater_than: { due: "*now - 15m" } }, "a time such as *now-15m"],
  [{ equals: { teamId: "*holder.teamIds" } }, "use in, not_in or overlaps"],
])("the fault of %j says what to write", async (conditions, text) => {
  const { faults } = await blog(withTargets(read(conditions))).json("check");
  expect(faults).toMatchObject([{ message: expect.stringContaining(text) }]);
});
