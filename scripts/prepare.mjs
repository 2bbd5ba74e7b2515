// npm cannot install one package out of a workspace, so for an install from git the root stands in for the umbrella.
// This builds it from the packages' sources, which needs no workspace links.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

// pnpm runs this whenever it installs the workspace, where the root's build has no use.
if (process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

const manifestOf = (folder) => JSON.parse(readFileSync(join("packages", folder, "package.json"), "utf8"));
const sourcesOf = (folder) =>
  Object.entries(manifestOf(folder).exports).flatMap(([subpath, { "@bylaw/source": source }]) =>
    source ? [[subpath.slice(1), resolve("packages", folder, source)]] : [],
  );

const paths = readdirSync("packages").flatMap((folder) =>
  sourcesOf(folder).map(([subpath, source]) => [manifestOf(folder).name + subpath, [source]]),
);
// The optional peers are not installed here, so their types cannot be checked. The tests have checked them.
const compilerOptions = { paths: Object.fromEntries(paths), noCheck: true };
mkdirSync(".tmp", { recursive: true });
writeFileSync(".tmp/tsconfig.json", JSON.stringify({ extends: "../tsconfig.build.json", compilerOptions }));

const { build } = await import("tsup");
const { inlineAssets } = await import("../packages/admin/bundle.mjs");
await build({
  config: false,
  entry: {
    ...Object.fromEntries(sourcesOf("bylaw").map(([subpath, source]) => [subpath.slice(1) || "index", source])),
    "internal/prisma": Object.fromEntries(sourcesOf("prisma"))["/internal"],
  },
  external: Object.keys(manifestOf("bylaw").peerDependencies),
  esbuildPlugins: [inlineAssets],
  format: ["esm", "cjs"],
  target: "es2022",
  tsconfig: ".tmp/tsconfig.json",
  splitting: true,
  removeNodeProtocol: false,
  dts: true,
  clean: true,
  silent: true,
});
