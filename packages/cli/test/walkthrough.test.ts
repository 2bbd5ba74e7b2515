import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, workspace } from "./project";

const page = readFileSync(join(workspace, "docs/policies-in-git.md"), "utf8");

test("each step of the page on policies in git prints what it shows", async () => {
  const app = project({ "package.json": { dependencies: { "@bylaw/holders": "*" } } });
  const git = (words) => execFileSync("git", words.split(" "), { cwd: app.cwd });
  const steps = [...page.matchAll(/^```(?:yaml title="(.+)"|console\n\$ npx bylaw (.+))\n([\s\S]*?)^```$/gm)];
  expect(steps.length).toBeGreaterThan(4);
  for (const [, file, words, text] of steps) {
    if (file) app.write({ [file]: text });
    else expect(await app.bylaw(words)).toMatchObject({ out: text, err: "" });
    if (words !== "init") continue;
    git("init -q -b main");
    git("add .");
    git("-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Start");
  }
});
