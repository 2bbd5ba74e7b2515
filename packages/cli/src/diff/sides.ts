import { statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { findEach, findFiles } from "../project/policies";
import type { Project } from "../project/project";

/** The files that a comparison reads, as absolute paths. */
export interface Sides {
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** The config's files that are on neither side. */
  readonly others: readonly string[];
  /** Files of a side that the config would not load. */
  readonly leftOut: readonly string[];
}

const entryAt = (path: string) => statSync(path, { throwIfNoEntry: false });
export const isWithin = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(join(folder, sep));

/** The file or folder that a pattern names, or the folder in which its glob starts. */
export const baseOf = (pattern: string, cwd: string): string =>
  resolve(cwd, entryAt(resolve(cwd, pattern)) ? pattern : picomatch.scan(pattern).base);

/** Whether any of the patterns would find a file at a path, which need not exist. */
function finderOf(patterns: readonly string[], root: string): (path: string) => boolean {
  const fromRoot = (path: string) => relative(root, path).replaceAll(sep, "/");
  const finders = patterns.map((pattern) => {
    const place = resolve(root, pattern);
    if (entryAt(place)) return (path: string) => isWithin(path, place);
    const matches = picomatch([fromRoot(place), `${fromRoot(place)}/**`]);
    return (path: string) => matches(fromRoot(path));
  });
  return (path) => finders.some((finds) => finds(path));
}

/**
 * A policy that moves to where the config does not look is lost to the application, so a folder counts only with the
 * files that the config would load. A copy, such as the old version, is read as if it stood in the other side's place.
 */
export async function findSides({ policies, root, cwd }: Project, old: string, next: string): Promise<Sides> {
  const exclusions = policies.filter((one) => one.startsWith("!"));
  const inclusions = policies.filter((one) => !one.startsWith("!"));
  const isIncluded = finderOf(inclusions, root);
  const isExcluded = finderOf(
    exclusions.map((one) => one.slice(1)),
    root,
  );
  const configured = new Set(await findEach(policies, root));
  const bases = inclusions.map((pattern) => baseOf(pattern, root));
  const isFolder = (path: string) => entryAt(path)?.isDirectory() === true;
  const isHome = (path: string) => isFolder(path) && [...bases, ...configured].some((one) => isWithin(one, path));
  const home = [baseOf(next, cwd), baseOf(old, cwd)].find(isHome);

  const leftOut = new Set<string>();
  async function filesOf(side: string): Promise<string[]> {
    const base = baseOf(side, cwd);
    const counts = (file: string) => {
      if (!isFolder(base)) return true;
      if (isHome(base)) return configured.has(file);
      const at = (folder: string) => join(folder, relative(base, file));
      if (home) return isIncluded(at(home)) && !isExcluded(at(home));
      return ![root, ...bases].some((folder) => isExcluded(at(folder)));
    };
    const files = await findFiles([side], cwd);
    for (const file of files) if (!counts(file)) leftOut.add(file);
    return files.filter(counts);
  }
  const [before, after] = [await filesOf(old), await filesOf(next)];
  const compared = new Set([...before, ...after]);
  return {
    before,
    after,
    others: [...configured].filter((path) => !compared.has(path)),
    leftOut: [...leftOut].filter((path) => !compared.has(path)),
  };
}
