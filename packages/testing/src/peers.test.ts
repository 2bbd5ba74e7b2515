import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const here = fileURLToPath(new URL(".", import.meta.url));
const { resolve } = createRequire(import.meta.url);

const CHECKS = `
expect.extend(matchers);
const odd = Verdict.fail(reason("odd", { n: 3 }));
expect(Verdict.pass()).toPass();
expect(odd).toFailWith({ key: "odd", params: { n: expect.any(Number) } });
expect(odd).not.toFailWith({ params: { n: 4 } });
expect(() => expect(odd).toPass()).toThrow("expected the verdict to pass");
// @ts-expect-error
expect(() => expect(odd).toFailWith(7)).toThrow("takes a key");
`;

// The other tests run on the newest vitest that Node 20 can, and on Jest 29.7.
test.each([
  ["expect-oldest", "expect", "jest"],
  ["expect-newest", "expect", "jest"],
  ["vitest-oldest", "vitest", "vitest"],
])("the matchers and their types work with %s", { timeout: 180_000 }, async (alias, peer, entry) => {
  const folder = mkdtempSync(join(tmpdir(), "bylaw-peer-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const links = { [peer]: `@bylaw/peers/node_modules/${alias}`, "@bylaw/core": "@bylaw/core" };
  for (const [name, target] of Object.entries(links)) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(realpathSync(join(here, "../node_modules", target)), join(folder, "node_modules", name), "junction");
  }
  // A copy, since the types attach to the peer that is found beside them.
  cpSync(here, join(folder, "testing"), { recursive: true, filter: (path) => !/\.test(-d)?\.ts$/.test(path) });
  const imports = `import { reason, Verdict } from "@bylaw/core"; import { matchers } from "./testing/${entry}";`;
  const body =
    peer === "vitest"
      ? `import { expect, test } from "vitest"; test("matches", () => {${CHECKS}});`
      : `import { expect } from "expect"; ${CHECKS}`;
  const conditions = ["@bylaw/source"];
  const compilerOptions = { typeRoots: [join(here, "../../../node_modules/@types")] };
  const config = { extends: join(here, "../../../tsconfig.base.json"), files: ["a.test.ts"], compilerOptions };
  writeFileSync(join(folder, "a.test.ts"), imports + body);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  writeFileSync(
    join(folder, "vitest.config.mjs"),
    `export default ${JSON.stringify({ ssr: { resolve: { conditions } } })}`,
  );

  const failureOf = (...args) =>
    new Promise((done) => {
      const options = { cwd: folder, env: { PATH: process.env.PATH } };
      execFile(process.execPath, args, options, (error, out, err) => done(error ? out + err || String(error) : ""));
    });
  const run =
    peer === "vitest"
      ? ["node_modules/vitest/vitest.mjs", "run"]
      : [`--conditions=${conditions}`, resolve("tsx/cli"), "a.test.ts"];
  expect(await failureOf(resolve("typescript/bin/tsc"))).toBe("");
  expect(await failureOf(...run)).toBe("");
});
