import { execFile } from "node:child_process";
import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { findEach, POLICY_FILE, type PolicySet, readPolicySet } from "../project/policies";
import type { Project } from "../project/project";
import { messageOf, UsageError } from "../usage";
import { baseOf, isWithin } from "./sides";

const [LINK, SUBMODULE] = ["120000", "160000"];

/** What git prints, or undefined when it says no. */
function git(cwd: string, args: readonly string[], input = "", env = {}): Promise<string | undefined> {
  return new Promise((done, fail) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 30 };
    const child = execFile("git", args, options, (error, out, err) => {
      if (!error || (error.code === 1 && err === "")) return done(error ? undefined : out);
      const problem = error.code === "ENOENT" ? "it is not installed" : messageOf(err || error);
      fail(new UsageError(`To compare with a commit, bylaw needs git, but: ${problem}`, { cause: error }));
    });
    child.stdin?.on("error", () => {}).end(input);
  });
}

async function commitOf(root: string, ref: string, mergeBase: boolean): Promise<string> {
  const commit = (await git(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]))?.trim();
  if (!commit) {
    throw new UsageError(`"${ref}" is no commit here. Fetch it first or, to compare files, give the old and the new.`);
  }
  const base = mergeBase ? (await git(root, ["merge-base", commit, "HEAD"]))?.trim() : commit;
  if (base) return base;
  throw new UsageError(`"${ref}" and HEAD have no commit in common here. In a shallow clone, fetch more history.`);
}

/** The files that the patterns may need. A link may lead anywhere, so with one they are all the policy files. */
function wantedIn(listing: string, top: string, bases: readonly string[]): string[] {
  const entries = listing
    .split("\0")
    .filter(Boolean)
    .map((entry) => ({ mode: entry.slice(0, 6), path: entry.slice(entry.indexOf("\t") + 1) }));
  const near = entries.filter(({ path }) =>
    bases.some((base) => isWithin(join(top, path), base) || isWithin(base, join(top, path))),
  );
  const submodule = near.find(({ mode }) => mode === SUBMODULE);
  if (submodule) {
    throw new UsageError(`Policies may be in the submodule ${submodule.path}. Give its old and new files instead.`);
  }
  return (near.some(({ mode }) => mode === LINK) ? entries : near)
    .filter(({ mode, path }) => mode === LINK || POLICY_FILE.test(path) || bases.includes(join(top, path)))
    .map(({ path }) => path);
}

export interface Committed {
  readonly set: PolicySet;
  /** Whether the config itself has changed since. */
  readonly hasOtherConfig: boolean;
}

/** The policies that today's config would load at a commit. The working tree and git's index are left alone. */
export async function readCommitted(project: Project, ref: string, mergeBase: boolean): Promise<Committed> {
  const root = await realpath(project.root);
  const top = resolve(`${await git(root, ["rev-parse", "--show-toplevel"])}`.replace(/\n$/, ""));
  const commit = await commitOf(root, ref, mergeBase);
  const patterns = project.policies.map((pattern) => {
    const [, sign = "", path = ""] = /^(!?)(.*)/s.exec(pattern) ?? [];
    return sign + (isAbsolute(path) ? relative(project.root, path).replaceAll(sep, "/") || "." : path);
  });
  const bases = patterns.filter((one) => !one.startsWith("!")).map((pattern) => baseOf(pattern, root));
  const outside = bases.find((base) => !isWithin(base, top));
  if (outside) throw new UsageError(`${outside} is outside the repository. Give the old and the new files instead.`);

  const scratch = await mkdtemp(join(tmpdir(), "bylaw-"));
  try {
    const [copy, env] = [join(scratch, "tree"), { GIT_INDEX_FILE: join(scratch, "index") }];
    const wanted = wantedIn(`${await git(top, ["ls-tree", "-r", "-z", commit])}`, top, bases);
    await git(top, ["read-tree", "--no-sparse-checkout", commit], "", env);
    await git(top, ["checkout-index", `--prefix=${copy}/`, "-z", "--stdin"], wanted.join("\0"), env);

    const home = join(copy, relative(top, root));
    const label = (path: string) => `${ref}:${relative(project.cwd, resolve(project.root, relative(home, path)))}`;
    const set = await readPolicySet(project, await findEach(patterns, home), { label });
    const config = relative(project.root, resolve(project.cwd, project.file));
    const isSame = await git(root, ["--literal-pathspecs", "diff", "--quiet", "--no-ext-diff", commit, "--", config]);
    return { set, hasOtherConfig: isSame === undefined };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
