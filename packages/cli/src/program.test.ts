import { expect, test } from "vitest";
import { configWith, EDITORS, project, refusal } from "../test/project";
import { render, row } from "./output";

test.each(["init", "check", "test", "explain", "diff", "policy new", "assertion new", "service new"])(
  "%s has --help and --json, with no config",
  async (command) => {
    const { code, out } = await project().bylaw(`${command} --help`);
    expect([code, out]).toEqual([0, expect.stringMatching(new RegExp(`^Usage: bylaw ${command} .*--json`, "s"))]);
  },
);

test.each([
  ["chek", "Did you mean check?"],
  ["check --jsno", "Did you mean --json?"],
  ["diff", "missing required argument"],
  ["check -c gone.ts", "There is no gone.ts"],
])("%s is a wrong use", async (words, text) => {
  expect(await project().bylaw(words)).toEqual(refusal(text));
});

test.each([
  ["export default {", "bylaw.config.mjs did not load"],
  ['import "./gone.js";', "gone.js"],
  ['throw new Error("no\\ndatabase");', "did not load: no database"],
  ["export const authority = 1;", "must default-export { authority, policies }"],
  [configWith("locale: []"), 'Did you mean "locales"?'],
  [configWith("policies: 1"), 'set "policies" to a path'],
  [configWith("holders: []"), '"holders" must map names'],
  [configWith('holders: { ida: { aggregates: ["desk"] } }'), 'holders.ida has the unknown aggregate "desk"'],
])("a config that will not do gets one line (%#)", async (config, text) => {
  expect(await project({ "bylaw.config.mjs": config }).bylaw("check")).toEqual(refusal(text));
});

test("the paths of a config named with --config are relative to it", async () => {
  const app = project({ "api/rules.js": configWith(), "api/policies/editors.yml": EDITORS });
  expect(await app.json("check -c api/rules.js")).toMatchObject({ ok: true, files: ["api/policies/editors.yml"] });
});

test("colour does not count towards the width of a column", () => {
  const lines = [row(["red", "a"], "one"), row("long", "two")];
  expect(render(lines, true)).toBe("\u001b[31ma\u001b[0m     one\nlong  two\n");
});
