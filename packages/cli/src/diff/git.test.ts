import { execFileSync } from "node:child_process";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { configWith, EDITORS, project, refusal } from "../../test/project";

const UNLOCKED = EDITORS.replace("[edit, delete]\n    allow", "[edit]\n    allow");

/** The application is a folder of the repository. */
function repository(files = {}, more = "") {
  const app = project({ "bylaw.config.mjs": configWith(more), "policies/editors.yml": EDITORS, ...files });
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((one) => [
    "-c",
    one,
  ]);
  const git = (...args) => execFileSync("git", [...settings, ...args], { cwd: join(app.cwd, ".."), encoding: "utf8" });
  const commit = () => {
    git("add", "app");
    git("commit", "-qm", "Change");
  };
  git("init", "-q", "-b", "main");
  commit();
  return { ...app, git, commit };
}

test("a commit is compared with the working tree, which stays as it is", async () => {
  const app = repository();
  expect(await app.json("diff main")).toMatchObject({ result: "same" });
  app.write({ "policies/editors.yml": UNLOCKED, "policies/né w.json": { name: "new", targets: [] } });
  const status = app.git("status", "--porcelain");
  expect(await app.json("diff HEAD")).toMatchObject({
    added: ["new"],
    changes: [{ before: { file: "HEAD:policies/editors.yml", line: 8 }, after: { file: "policies/editors.yml" } }],
  });
  expect(app.git("status", "--porcelain")).toBe(status);
  app.commit();
  rmSync(join(app.cwd, "policies"), { recursive: true });
  expect(await app.json("diff main")).toMatchObject({ removed: ["editors", "new"], result: "changed" });
});

test("a policy that moves out of the config's sight is lost, and a changed config is no proof", async () => {
  const app = repository({ "policies/drafts/.keep": "" }, 'policies: ["policies", "!**/drafts/**"]');
  app.write({ "bylaw.config.mjs": configWith('policies: ["policies/*.yml"]') });
  expect(await app.json("diff main")).toMatchObject({ result: "undecided", undecided: [{ cause: "config_changed" }] });
  app.git("checkout", "--", "app");
  renameSync(join(app.cwd, "policies/editors.yml"), join(app.cwd, "policies/drafts/editors.yml"));
  expect(await app.json("diff main")).toMatchObject({ removed: ["editors"], undecided: [] });
});

test("a link is followed within the commit", async () => {
  const app = repository({ "shared/editors.yml": EDITORS });
  rmSync(join(app.cwd, "policies"), { recursive: true });
  symlinkSync("shared", join(app.cwd, "policies"));
  app.commit();
  app.write({ "shared/editors.yml": UNLOCKED });
  expect(await app.json("diff main")).toMatchObject({ added: [], changes: [{ actions: ["delete"] }] });
});

test("--merge-base leaves out what the other branch has done since", async () => {
  const app = repository();
  app.git("branch", "work");
  app.write({ "policies/editors.yml": UNLOCKED });
  app.commit();
  app.git("checkout", "-q", "work");
  expect([(await app.json("diff main")).result, (await app.json("diff main --merge-base")).result]).toEqual([
    "changed",
    "same",
  ]);
});

test("what is no commit, and a folder outside git, are wrong uses", async () => {
  const app = repository();
  expect(await app.bylaw("diff policies")).toEqual(refusal('"policies" is no commit here'));
  expect(await app.bylaw("diff -- --output=x")).toEqual(refusal("is no commit here"));
  rmSync(join(app.cwd, "../.git"), { recursive: true });
  expect(await app.bylaw("diff main")).toEqual(refusal("bylaw needs git"));
});

test("in Markdown, names stay text, and a long report fits a comment", async () => {
  const app = repository();
  const name = "`@all <img>\n# [x](y)";
  app.write({ "policies/a.json": { name, context: "Post", targets: [{ actions: ["read"] }] } });
  const { code, out } = await app.bylaw("diff main --markdown");
  expect([code, out]).toEqual([
    1,
    expect.stringContaining("- a holder of `` `@all <img>\\u000a# [x](y) `` may now `read` `Post`\n"),
  ]);

  const targets = Array.from({ length: 300 }, (_, n) => ({
    actions: [`a${n}`],
    conditions: { equals: { path: `${n}`.repeat(99) } },
  }));
  app.write({ "policies/a.json": { name: "a", context: "Bucket", targets } });
  const long = (await app.bylaw("diff main --markdown")).out;
  expect(long.length).toBeLessThan(65_536);
  expect(long).toMatch(/300 newly allowed.*- and \d+ more/s);
});
