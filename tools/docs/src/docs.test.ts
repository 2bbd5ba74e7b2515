import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startDatabase } from "@bylaw/test-kit/postgres";
import { afterAll, expect, test } from "vitest";
import { commentExamplesOf, examplesOf, projectFiles, root } from "./examples";
import { generateIn, makeTables, PRISMA_SCHEMA } from "./prisma";
import { withAssertions, withImports } from "./rewrite";

mkdirSync(join(root, "tools/docs/.tmp"), { recursive: true });
const folder = mkdtempSync(join(root, "tools/docs/.tmp/examples-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

/** Resolves to "" when the program succeeds, and otherwise to what it printed. */
const failureOf = (args, options) =>
  new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, out, err) => resolve(error ? out + err || String(error) : ""));
  });

const pages = projectFiles(/^(?!\.changeset).*(?<!CHANGELOG)\.md$/);
const examples = pages.flatMap(examplesOf);
for (const { name, source, files } of examples) {
  write(`${name}/example.ts`, `${source}\nexport {};\n`);
  for (const [path, content] of files) write(`${name}/${path}`, content);
  if (files.has(PRISMA_SCHEMA)) await generateIn(join(folder, name));
}
const compilerOptions = { jsxImportSource: "react", experimentalDecorators: true };
write("tsconfig.json", JSON.stringify({ extends: join(root, "tsconfig.base.json"), compilerOptions }));
let inComments = 0;
for (const path of projectFiles(/^packages\/[^/]+\/src\/.*(?<!\.test|\.test-d)\.ts$/)) {
  for (const [index, source] of commentExamplesOf(path).entries()) {
    const packages = [path.split("/src/")[0], "packages/core"];
    write(`comments/${path.replace(/\W/g, "-")}-${index + 1}.ts`, withImports(source, packages));
    inComments++;
  }
}

test("every example type-checks", { timeout: 300_000 }, async () => {
  if (!process.env.DOCS_ONLY) expect(Math.min(examples.length, inComments)).toBeGreaterThan(20);
  write("tsconfig.check.json", JSON.stringify({ extends: "./tsconfig.json", exclude: ["*/run.*"] }));
  const tsc = [join(root, "node_modules/typescript/bin/tsc"), "-p", "tsconfig.check.json"];
  expect(await failureOf(tsc, { cwd: folder })).toBe("");
});

test.each(examples)("$name runs, and gives the results that it shows", async ({ name, source, files }) => {
  const isTest = source.includes('from "vitest"');
  write(`${name}/${isTest ? "run.test.mts" : "run.mts"}`, withAssertions(source));
  const conditions = ["@bylaw/source"];
  if (isTest)
    write(`${name}/vitest.config.mjs`, `export default ${JSON.stringify({ ssr: { resolve: { conditions } } })}`);
  const args = isTest
    ? [join(root, "node_modules/vitest/vitest.mjs"), "run"]
    : [`--conditions=${conditions}`, "--import=tsx", "run.mts"];

  const database = source.includes("DATABASE_URL") ? await startDatabase() : undefined;
  if (database) await makeTables(database.url, files);
  const env = { ...process.env, DATABASE_URL: database?.url };
  const failure = await failureOf(args, { cwd: join(folder, name), env, timeout: 55_000 });
  await database?.stop();
  expect(failure).toBe("");
});

const withoutBlocks = (page) => readFileSync(join(root, page), "utf8").replace(/```[\s\S]*?```/g, "");

const anchorsOf = (page) =>
  Array.from(withoutBlocks(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the links of %s lead to files and headings that exist", (page) => {
  const prose = withoutBlocks(page).replace(/`[^`\n]*`/g, "");
  const links = Array.from(prose.matchAll(/\]\((?!\w+:)([^)]+)\)/g), ([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
