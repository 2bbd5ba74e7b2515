import { execFileSync, fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const cwd = fileURLToPath(new URL("..", import.meta.url));
const root = join(cwd, "..", "..");

export const hasCommit = (commit: string) => spawnSync("git", ["cat-file", "-e", commit], { cwd }).status === 0;

/** The folder of this package as it was at a commit, beside the packages that it used then. It goes with the test. */
export function checkOut(commit: string): string {
  const home = mkdtempSync(join(tmpdir(), "bylaw-release-"));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const names = ["core", "holders", "store"];
  const input = execFileSync("git", ["archive", commit, ...names.map((name) => `packages/${name}`)], {
    cwd: root,
    maxBuffer: 2 ** 26,
  });
  execFileSync("tar", ["-x"], { cwd: home, input });
  mkdirSync(join(home, "node_modules", "@bylaw"), { recursive: true });
  for (const name of names)
    symlinkSync(join(home, "packages", name), join(home, "node_modules", "@bylaw", name), "junction");
  symlinkSync(realpathSync(join(cwd, "node_modules", "pg")), join(home, "node_modules", "pg"), "junction");
  return join(home, "packages", "store");
}

/** A real process with a pool and a store of its own. */
export function startServer(url: string, folder = cwd) {
  const script = join(folder, "test", "server.ts");
  const child = fork(script, [url], { cwd, execArgv: ["--conditions=@bylaw/source", "--import=tsx"] });
  const exited = once(child, "exit");
  const waiting = new Map();
  let calls = 0;
  child.on("message", ({ id, value, error }) => {
    if (error) waiting.get(id).reject(Object.assign(new Error(), error));
    else waiting.get(id).resolve(value);
  });
  child.on("exit", () => {
    for (const { reject } of waiting.values()) reject(new Error("The process ended"));
  });
  return {
    name: `server ${child.pid}`,
    call: (method: string, ...args: unknown[]) =>
      new Promise((resolve, reject) => {
        waiting.set(++calls, { resolve, reject });
        child.send({ id: calls, method, args });
      }),
    async kill() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}
