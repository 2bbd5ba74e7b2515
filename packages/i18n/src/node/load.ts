import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { BylawError, DefinitionError, LimitError } from "@bylaw/core";
import { errorInFile, hint, setOwn } from "@bylaw/core/internal";
import { decodeText } from "@bylaw/core/text";
import { isTree, type LocaleResources, MAX_DEPTH } from "../resources";
import { type Home, homesBy } from "./homes";
import { byLocale, Homeless } from "./layout";
import { parseJson, parseYaml } from "./parse";

const LOCALE_FILE = /\.(ya?ml|json)$/i;

/** Links are followed, as mounted configuration is often made of them; `above` ends a loop. */
async function filesUnder(path: string, above: readonly string[] = []): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) {
    if (LOCALE_FILE.test(path)) return [path];
    if (above.length > 0) return [];
    throw errorInFile(path, undefined, "a locale file's name must end in .yml, .yaml or .json.");
  }
  const real = await realpath(path);
  if (above.includes(real)) return [];
  const names = (await readdir(path)).filter((name) => !name.startsWith(".") && name !== "node_modules").sort();
  return (await Promise.all(names.map((name) => filesUnder(join(path, name), [...above, real])))).flat();
}

/** Copies as it merges, since YAML aliases share one tree between places that later files may change apart. */
function merge(target: Record<string, unknown>, addition: object, file: string, depth = 0): void {
  if (depth > MAX_DEPTH) throw errorInFile(file, undefined, `its keys nest more than ${MAX_DEPTH} deep.`, LimitError);
  for (const [key, value] of Object.entries(addition)) {
    const present = Object.hasOwn(target, key) ? target[key] : undefined;
    if (typeof value === "object" && value !== null) {
      const branch = Array.isArray(value) ? [] : isTree(present) ? present : {};
      merge(branch as Record<string, unknown>, value, file, depth + 1);
      setOwn(target, key, branch);
    } else if (present === undefined || (value !== null && value !== "")) setOwn(target, key, value);
  }
}

/** How the files of `loadLocales` are laid out, where their names alone do not say. */
export interface LoadOptions {
  /** A file's path below the folder, as in i18next's `loadPath`: `"{{ns}}/{{lng}}.json"`. */
  readonly layout?: string | undefined;
  /** The namespace whose keys have nothing before them. `"translation"` by default. */
  readonly defaultNamespace?: string | undefined;
}

const OPTIONS = ["layout", "defaultNamespace"];

/**
 * Gives the error of each broken file.
 * A file that names no locale is left out with a warning, unless no other file of its folder names one either.
 */
async function loadInto(resources: Record<string, object>, root: string, homeOf?: (path: string) => Home | undefined) {
  const files = await filesUnder(root);
  const homeless: DefinitionError[] = [];
  const broken: unknown[] = [];
  for (const file of files) {
    const isYaml = !/\.json$/i.test(file);
    // The root's own name counts as a folder, so that locales/fr can be loaded alone.
    const base = dirname(resolve(file === root ? dirname(root) : root));
    const name = { folders: relative(base, dirname(file)).split(sep), stem: basename(file, extname(file)), isYaml };
    try {
      const text = decodeText(await readFile(file), { filename: file });
      const home = homeOf?.([...name.folders.slice(1), basename(file)].join("/"));
      if (homeOf && !home) throw errorInFile(file, undefined, "its path does not fit the layout.", Homeless);
      for (const document of (isYaml ? parseYaml : parseJson)(text, file)) {
        for (const [locale, tree] of byLocale(document, name, home)) merge(resources, { [locale]: tree }, file);
      }
    } catch (error) {
      (error instanceof Homeless ? homeless : broken).push(error);
    }
  }
  if (broken.length > 0) return broken;
  if (homeless.length === files.length) return homeless;
  for (const { message } of homeless) process.emitWarning(`${message} It was left out.`, { code: "BYLAW_LOCALE_FILE" });
  return [];
}

function failureOf(cause: unknown, path: string | URL): BylawError {
  if (cause instanceof BylawError) return cause;
  const { code, path: place = path, message } = cause as NodeJS.ErrnoException;
  const problem = code === "ENOENT" ? "there is no such folder or file" : message;
  return errorInFile(String(place), undefined, `cannot read locales: ${problem}.`, DefinitionError, { cause });
}

/**
 * Reads the YAML and JSON locale files in a folder, at any depth, or the files and folders of a list. Files merge in
 * the order of their names, and a later text wins. A broken file throws `DefinitionError` with its name and line.
 *
 * @example
 * ```ts
 * import { createI18n } from "@bylaw/i18n";
 *
 * createI18n({ resources: await loadLocales("config/locales") });
 * ```
 */
export async function loadLocales(
  paths: string | URL | readonly (string | URL)[],
  options: LoadOptions = {},
): Promise<LocaleResources> {
  const extra = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (extra !== undefined) throw new DefinitionError(`loadLocales has no option "${extra}".${hint(extra, OPTIONS)}`);
  const { defaultNamespace, layout = defaultNamespace === undefined ? undefined : "{{lng}}/{{ns}}" } = options;
  const homeOf = layout === undefined ? undefined : homesBy(layout, defaultNamespace ?? "translation");
  const resources: Record<string, object> = {};
  const failures: BylawError[] = [];
  for (const path of [paths].flat()) {
    if (typeof path !== "string" && !(path instanceof URL)) {
      throw new DefinitionError("loadLocales takes the path of a folder or file, or a list of them.");
    }
    const load = async () => loadInto(resources, typeof path === "string" ? path : fileURLToPath(path), homeOf);
    for (const cause of await load().catch((error: unknown) => [error])) failures.push(failureOf(cause, path));
  }
  const [first, ...others] = failures;
  // With these, `bylaw check` reports every broken file from one load.
  if (first) throw Object.defineProperty(first, "others", { value: others });
  return resources;
}
