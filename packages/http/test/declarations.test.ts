import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const home = join(import.meta.dirname, "..");
const modules = join(home, "../../node_modules");

const failureOf = (script, ...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, [join(modules, script), ...args], { cwd: home }, (error, out, err) =>
      resolve(error ? out + err || String(error) : ""),
    );
  });

// The bundler of declarations drops the aliases of imports, so a type parameter named Context would hide Hono's.
test("the published declarations keep each framework's request type", { timeout: 300_000 }, async () => {
  mkdirSync(join(home, ".tmp"), { recursive: true });
  const folder = mkdtempSync(join(home, ".tmp/declarations-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const build = ["--config", "../../tsup.config.ts", "--dts-only", "--format", "esm", "--out-dir", folder];
  expect(await failureOf("tsup/dist/cli-default.js", ...build)).toBe("");

  const uses = Object.entries({ hono: 'req.header("a")', express: 'get("a")', fastify: "id" }).map(
    ([name, read]) => `import { bylaw as ${name} } from "./${name}.js";
      ${name}({ permissions: () => null, locale: (request) => request.${read} });`,
  );
  uses.push(`import { bylaw as next } from "./next.js";
    next({ permissions: () => null, locale: ({ headers }) => headers.get("a") });`);
  writeFileSync(join(folder, "use.ts"), uses.join("\n"));
  const config = { extends: join(home, "../../tsconfig.base.json"), files: ["use.ts"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  expect(await failureOf("typescript/bin/tsc", "-p", folder)).toBe("");
});
