import { type ChildProcess, execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { createConnection } from "mysql2/promise";
import type { Database } from "./postgres";
import { freePort } from "./postgres-server";
import { mariaDbInstaller as installer, mariaDb as server } from "./programs.mjs";

/** For `describe.skipIf(!hasMariaDb)`. With `BYLAW_REQUIRE_MARIADB` set, nothing is skipped and a missing server fails. */
export const hasMariaDb: boolean = Boolean(server || process.env.MYSQL_URL || process.env.BYLAW_REQUIRE_MARIADB);

async function execute(url: string, statement: string): Promise<void> {
  const connection = await createConnection(url);
  await connection.query(statement).finally(() => connection.end());
}

async function waitUntilReady(url: string, running: ChildProcess): Promise<void> {
  const deadline = Date.now() + 90_000;
  for (;;) {
    try {
      return await execute(url, "select 1");
    } catch (cause) {
      if (running.exitCode !== null || Date.now() > deadline) throw new Error("MariaDB did not start", { cause });
      await sleep(50);
    }
  }
}

/** A real MariaDB on loopback, with its data in a temporary folder. No settings file is read, so it is latin1. */
async function startServer(): Promise<Database> {
  if (!server || !installer) throw new Error("MariaDB is not installed. Install it, or set MYSQL_URL.");
  const home = mkdtempSync(join(tmpdir(), "bylaw-mariadb-"));
  const root = process.getuid?.() === 0;
  if (root) chownSync(home, 65534, 65534);
  const settings = ["--no-defaults", `--datadir=${join(home, "data")}`, ...(root ? ["--user=nobody"] : [])];
  settings.push(`--tmpdir=${home}`, "--innodb-log-file-size=8M", "--innodb-flush-log-at-trx-commit=0");
  await promisify(execFile)(installer, [...settings, "--auth-root-authentication-method=normal", "--skip-test-db"]);

  const port = await freePort();
  settings.push(`--port=${port}`, "--bind-address=127.0.0.1", `--socket=${join(home, "socket")}`);
  const running = spawn(server, settings, { cwd: home, stdio: "ignore" });
  const kill = () => running.kill("SIGKILL");
  process.on("exit", kill);

  async function stop(): Promise<void> {
    process.off("exit", kill);
    if (kill()) await once(running, "exit");
    rmSync(home, { recursive: true, force: true });
  }

  const url = `mysql://root@127.0.0.1:${port}/`;
  await waitUntilReady(url, running).catch((error) => stop().then(() => Promise.reject(error)));
  return { url, stop };
}

/** An empty database: a throwaway one on the MySQL or MariaDB of `MYSQL_URL`, or else on a MariaDB of its own. */
export async function startMariaDb(): Promise<Database> {
  const name = `bylaw_test_${randomBytes(6).toString("hex")}`;
  const given = process.env.MYSQL_URL;
  const { url, stop } = given
    ? { url: given, stop: () => execute(given, `drop database ${name}`) }
    : await startServer();
  await execute(url, `create database ${name}`);
  return { url: Object.assign(new URL(url), { pathname: `/${name}` }).href, stop };
}
