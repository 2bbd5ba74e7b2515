import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { hint, isPlainObject } from "@bylaw/core/internal";
import * as holders from "@bylaw/holders";
import { createJiti } from "jiti";
import { messageOf, UsageError } from "../usage";
import { fieldDecorators } from "./decorators";
import { type Holders, holdersOf, isNames } from "./holders";

type Authority = holders.Authority;

export const CONFIG_NAMES = ["ts", "mts", "mjs", "js", "cjs"].map((extension) => `bylaw.config.${extension}`);
export const TESTS = "policy-tests";
const KEYS = ["authority", "policies", "tests", "locales", "holders"];

/** A checked config. */
export interface Project {
  readonly cwd: string;
  /** The config's folder. */
  readonly root: string;
  /** The config's path, as it is shown. */
  readonly file: string;
  readonly authority: Authority;
  readonly policies: readonly string[];
  readonly tests: readonly string[] | undefined;
  /** Absolute paths. */
  readonly locales: readonly string[];
  readonly holders: Holders;
}

/** A folder and those above it, nearest first. */
export const foldersFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];

async function importConfig(path: string, file: string): Promise<unknown> {
  try {
    const transformOptions = { babel: { plugins: [fieldDecorators] } };
    const options = { fsCache: false, jsx: true, tsconfigPaths: true, transformOptions };
    const jiti = createJiti(path, options);
    if (jiti.esmResolve("@bylaw/holders", { try: true })) return await jiti.import(path, { default: true });
    // What `bylaw init` writes works before anything is installed.
    return await createJiti(path, { ...options, virtualModules: { "@bylaw/holders": holders } }).import(path, {
      default: true,
    });
  } catch (cause) {
    throw new UsageError(`${file} did not load: ${messageOf(cause)}`, { cause });
  }
}

/** The authority may come from another copy of `@bylaw/holders`, so it is known by its members. */
const isAuthority = (given: Partial<Authority> | undefined): given is Authority =>
  isPlainObject(given?.declaration) && [given.validate, given.compile, given.for].every((f) => typeof f === "function");

export async function findProject(cwd: string, options: { readonly config?: string }): Promise<Project | undefined> {
  const path = options.config
    ? resolve(cwd, options.config)
    : foldersFrom(cwd)
        .flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name)))
        .find(existsSync);
  if (path === undefined) return undefined;
  const file = relative(cwd, path);
  if (!existsSync(path)) throw new UsageError(`There is no ${file}. Give --config the path of your bylaw.config.ts.`);

  const config = await importConfig(path, file);
  const authority = (config as { authority?: Authority } | undefined)?.authority;
  if (!isAuthority(authority)) {
    throw new UsageError(
      `${file} must default-export { authority, policies }, with an authority from createAuthority.`,
    );
  }
  const given = config as Record<string, unknown>;
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw new UsageError(`${file} has the unknown key "${unknown}".${hint(unknown, KEYS)}`);
  const paths = (key: string, value: unknown) => {
    const list = [value].flat();
    if (isNames(list)) return list;
    throw new UsageError(`${file}: set "${key}" to a path or a list of paths.`);
  };
  const root = dirname(path);
  return {
    cwd,
    root,
    file,
    authority,
    policies: paths("policies", given.policies),
    tests: given.tests === undefined ? undefined : paths("tests", given.tests),
    locales: paths("locales", given.locales ?? []).map((place) => resolve(root, place)),
    holders: holdersOf(given.holders, authority, file),
  };
}

export async function loadProject(cwd: string, options: { readonly config?: string }): Promise<Project> {
  const project = await findProject(cwd, options);
  if (project) return project;
  throw new UsageError('No bylaw.config.ts here or above. Create one with "bylaw init", or give --config.');
}
