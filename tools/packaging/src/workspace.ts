import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Record<string, string | { "@bylaw/source"?: string; import?: { types: string } }>;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

export const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const packages = readdirSync(join(root, "packages")).map((name) => {
  const folder = join(root, "packages", name);
  return { name, folder, manifest: manifestIn(folder) };
});

/** The subpaths that a user may import code from. */
export const publicSubpaths = ({ exports }: Manifest): string[] =>
  Object.keys(exports).filter((subpath) => !subpath.startsWith("./internal") && typeof exports[subpath] !== "string");

/** What the sources in a folder import, tests aside. */
export function importsIn(folder: string): string[] {
  const files = (readdirSync(folder, { recursive: true }) as string[]).filter((file) =>
    /(?<!\.test(-d)?)\.tsx?$/.test(file),
  );
  const read = (file: string) => ts.preProcessFile(readFileSync(join(folder, file), "utf8")).importedFiles;
  return [...new Set(files.flatMap(read).map(({ fileName }) => fileName))].filter((name) => !name.startsWith("."));
}

export const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;

// What the package manager that runs the tests passes down would steer the one that a test runs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_(user_agent|local_prefix)|package_|lifecycle_|execpath)|NODE_(ENV|PATH))/.test(name),
  ),
);

/** Resolves to what the command printed, or rejects with it. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env, maxBuffer: 2 ** 26, shell: process.platform === "win32" };
    execFile(command, args, options, (error, out, err) =>
      error ? reject(new Error(`${command} ${args.join(" ")}\n${out}${err}`)) : resolve(out.trim()),
    );
  });
}

export const bin = (name: string, folder = root): string => join(folder, "node_modules", ".bin", name);

/** A new repository with one commit: the files of this one as they stand, committed or not. */
export async function copyRepository(to: string): Promise<void> {
  const files = await run(root, "git", "ls-files", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\n")) if (existsSync(join(root, file))) cpSync(join(root, file), join(to, file));
  await run(to, "git", "init", "--quiet", "--initial-branch=main");
  await run(to, "git", "add", ".");
  await run(to, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "Copy");
}
