// The npm scripts that must work on a machine with nothing but Node: each installs the workspace first.
import { spawn } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { browser, mariaDb, postgres } from "../tools/test-kit/src/programs.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const STAND_INS = "./tools/stand-ins";
const parent = process.ppid;
const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
const env = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

/** Resolves to the exit code. Signals are passed on, so that a server gets to stop by itself. */
function exitCode(command, ...args) {
  const child = spawn(command, args, { cwd: root, env, stdio: "inherit", shell: process.platform === "win32" });
  const forward = (signal) => child.kill(signal);
  process.on("SIGINT", forward).on("SIGTERM", forward);
  // When npm alone is signalled, the shell between it and us may die without passing that on.
  const watch = setInterval(() => process.ppid === parent || forward("SIGTERM"), 500);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (code) => {
      clearInterval(watch);
      process.off("SIGINT", forward).off("SIGTERM", forward);
      resolve(code ?? 1);
    });
  });
}

async function run(...command) {
  const code = await exitCode(...command);
  if (code !== 0) process.exit(code);
}

function install(...filters) {
  const pnpm = readJson("package.json").packageManager;
  const flags = ["--frozen-lockfile", "--config.confirmModulesPurge=false", ...filters];
  return run("npx", "--yes", "--prefer-offline", pnpm, "install", ...flags);
}

const turbo = (...args) => run("turbo", "run", "--concurrency=100%", ...args);

/** Installs and builds only what the app needs to run: nothing that is just for its tests. */
async function launch(app, args) {
  const folders = new Set([`apps/${app}`]);
  for (const folder of folders) {
    for (const name of Object.keys(readJson(`${folder}/package.json`).dependencies ?? {})) {
      const candidates = ["packages", "tools"].map((parent) => name.replace(/^@bylaw\//, `${parent}/`));
      if (name.startsWith("@bylaw/")) folders.add(candidates.find((path) => existsSync(join(root, path))));
    }
  }
  const filters = Array.from(folders, (folder) => `--filter=./${folder}`);
  const needsStandIns = folders.has("tools/test-kit") && !postgres;
  await install("--filter={.}", ...filters, ...(needsStandIns ? [`--filter=${STAND_INS}`] : []));
  await turbo("build", "--only", ...filters);
  await run("node", `apps/${app}/dist/main.js`, ...args);
}

async function build() {
  await install(...(postgres && browser ? [`--filter=!${STAND_INS}`] : []));
  await turbo("build", "build:types");
}

async function tarballs() {
  await build();
  rmSync(join(root, "tarballs"), { recursive: true, force: true });
  await run("pnpm", "--filter=./packages/*", "--silent", "pack", `--pack-destination=${join(root, "tarballs")}`);
}

const NO_MARIADB = `
${"!".repeat(100)}
NOT TESTED: MySQL and MariaDB. No server was found, so the tests of the dialect "mysql", and of
transactions and Prisma on those databases, were left out.
Install MariaDB (apt-get install mariadb-server-core mariadb-client-core, or brew install mariadb),
or set MYSQL_URL to a server on which the tests may create databases.
${"!".repeat(100)}
`;

async function test(args) {
  await build();
  await run("npm", "run", "--silent", "lint");
  await run("tsc");

  const report = ".tmp/test-report.json";
  rmSync(join(root, report), { force: true });
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`];
  const code = await exitCode("vitest", "run", "--typecheck", ...reporters, ...args);
  if (!mariaDb && !process.env.MYSQL_URL) console.warn(NO_MARIADB);
  if (existsSync(join(root, report))) {
    const { numPassedTests, numFailedTests } = readJson(report);
    // A file that cannot load fails the run without failing a test.
    console.log(`${numPassedTests} passed, ${Math.max(numFailedTests, code === 0 ? 0 : 1)} failed`);
  }
  process.exit(code);
}

const [task, ...args] = process.argv.slice(2);
const tasks = {
  build,
  tarballs,
  test,
  start: (rest) => launch("demo", rest),
  bench: (rest) => launch("bench", rest),
  tracker: (rest) => launch("tracker", rest),
};
await tasks[task](args);
