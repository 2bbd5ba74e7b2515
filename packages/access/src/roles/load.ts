import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DefinitionError } from "@bylaw/core";
import type { RoleTable } from "../types";
import { roleTable } from "./role-table";

const TABLE_FILE = /^([^.].*)\.(?:ya?ml|json)$/i;

const pascalCase = (name: string) => name.replace(/(?:^|[-_ ]+)(.)/gu, (_, first: string) => first.toUpperCase());

function reading<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (cause) {
    throw new DefinitionError(`${path}: cannot be read (${(cause as NodeJS.ErrnoException).code}).`, { cause });
  }
}

/**
 * Reads the `.yml`, `.yaml` and `.json` files of a folder, one for each subject. The table of `blog_post.yml` is at
 * `blog_post`, and also at `BlogPost`.
 *
 * @example
 * ```ts
 * const tables = loadRoleTables<"Page">("config/roles");
 * const pages = access<{ role: string }>("Page").roles(tables.Page);
 * ```
 */
export function loadRoleTables<Subject extends string = string>(
  directory: string | URL,
): Readonly<Record<Subject, RoleTable>> {
  const folder = directory instanceof URL ? fileURLToPath(directory) : directory;
  const tables = Object.create(null);
  const files = new Map<string, string>();
  for (const file of reading(folder, (path) => readdirSync(path)).sort()) {
    const name = TABLE_FILE.exec(file)?.[1];
    if (name === undefined) continue;
    const subject = pascalCase(name);
    const rival = files.get(subject);
    if (rival) throw new DefinitionError(`${folder}: ${rival} and ${file} are both for the subject ${subject}.`);
    files.set(subject, file);

    const filename = join(folder, file);
    const content = reading(filename, (path) => readFileSync(path));
    tables[name] = roleTable(content, { filename });
    if (subject !== name) Object.defineProperty(tables, subject, { value: tables[name] });
  }
  if (files.size === 0) throw new DefinitionError(`${folder}: has no .yml, .yaml or .json file.`);
  return Object.freeze(tables);
}
