import { existsSync, readdirSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Line, listed, type Report, row } from "../output";
import { CONFIG_NAMES, TESTS } from "../project/project";
import { importsFor } from "../scaffold/imports";
import { UsageError } from "../usage";
import { CONFIG, POLICY, TEST } from "./starter";

/** It writes into no folder that is in use, since the example would join an application's real policies. */
export async function init(cwd: string, { dryRun }: { readonly dryRun?: true }): Promise<Report> {
  const taken = [
    ...CONFIG_NAMES.filter((name) => existsSync(join(cwd, name))),
    ...["policies", TESTS].filter((name) => existsSync(join(cwd, name)) && !isEmpty(join(cwd, name))),
  ];
  if (taken.length > 0) {
    throw new UsageError(
      `This folder already has ${listed(taken)}. Run bylaw init in another, and copy what you need.`,
    );
  }
  const imports = importsFor({ imports: { holders: ["createAuthority"] } }, cwd);
  const contents = {
    "bylaw.config.ts": `${imports.source}\n\n${CONFIG}`,
    [join("policies", "posts.yml")]: POLICY,
    [join(TESTS, "posts.yml")]: TEST,
  };
  for (const [file, content] of dryRun ? [] : Object.entries(contents)) {
    await mkdir(dirname(join(cwd, file)), { recursive: true });
    await writeFile(join(cwd, file), content, { flag: "wx" });
  }

  const files = Object.keys(contents).map((file) => ({ file, action: "created" }));
  const install = imports.lacking.filter((name) => name.startsWith("@bylaw/"));
  const lines: Line[] = [...files.map(({ file, action }) => row(["green", action], file)), ""];
  if (install.length > 0) lines.push(`Install what the config imports: ${install.join(" ")}`);
  lines.push(dryRun ? "This was a dry run: nothing was written." : "Next: npx bylaw test");
  return { ok: true, json: { ok: true, dryRun: dryRun === true, files, install }, lines };
}

function isEmpty(folder: string): boolean {
  try {
    return readdirSync(folder).every((name) => name.startsWith("."));
  } catch {
    return false;
  }
}
