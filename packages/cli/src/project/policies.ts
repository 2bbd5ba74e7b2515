import { readFile, stat } from "node:fs/promises";
import { relative, resolve } from "node:path";
import type { Path, Reason } from "@bylaw/core";
import type { Authority, PolicyDocument } from "@bylaw/holders";
import { readPolicies } from "@bylaw/holders/files";
import { type Locate, type Origin, SOURCE } from "@bylaw/holders/internal";
import { glob } from "tinyglobby";
import { UsageError } from "../usage";
import { adviceFor } from "./advice";
import { type Finding, findingOf } from "./findings";

export const POLICY_FILE = /\.(json|jsonl|ndjson|ya?ml)$/i;
const IGNORED = ["**/node_modules/**"];

export interface PolicySet {
  readonly files: readonly string[];
  /** The valid documents, by name. */
  readonly documents: ReadonlyMap<string, PolicyDocument>;
  /** Those of faulty documents too. */
  readonly names: ReadonlySet<string>;
  readonly faults: readonly Finding[];
}

export const placeOf = (document: object, path: Path): ReturnType<Locate> =>
  (document as { [SOURCE]: Origin })[SOURCE].locate(path);

/** A pattern that finds nothing is refused, since a misspelt one would pass every check. A folder may be empty. */
export async function findFiles(patterns: readonly string[], base: string, what = "policy"): Promise<string[]> {
  const search = async (pattern: string, cwd: string) =>
    (await glob(pattern, { cwd, absolute: true, ignore: IGNORED }))
      .filter((file) => POLICY_FILE.test(file))
      .map((file) => resolve(file))
      .sort();
  const found = new Set<string>();
  for (const pattern of patterns.filter((one) => !one.startsWith("!"))) {
    const path = resolve(base, pattern);
    const entry = await stat(path).catch(() => undefined);
    const files = entry ? (entry.isDirectory() ? await search("**", path) : [path]) : await search(pattern, base);
    if (!entry && files.length === 0) {
      throw new UsageError(
        `No ${what} file matches "${pattern}". Give a JSON or YAML file, a folder of them, or a glob.`,
      );
    }
    for (const file of files) found.add(file);
  }
  for (const pattern of patterns.filter((one) => one.startsWith("!"))) {
    for (const file of await search(pattern.slice(1), base)) found.delete(file);
  }
  return [...found];
}

/** The same where a pattern may find nothing, as it may before or after a change. */
export async function findEach(patterns: readonly string[], base: string): Promise<string[]> {
  const exclusions = patterns.filter((one) => one.startsWith("!"));
  const nothing = (error: unknown) => (error instanceof UsageError ? [] : Promise.reject(error));
  const each = patterns.map((pattern) => findFiles([pattern, ...exclusions], base).catch(nothing));
  return [...new Set((await Promise.all(each)).flat())];
}

/** Why the application would refuse a document, which under `allowUnknownNames` is less than `validate` reports. */
function compileFaults(authority: Authority, document: PolicyDocument): readonly Reason[] {
  try {
    authority.compile(document as never);
    return [];
  } catch {
    return authority.validate(document).reasons;
  }
}

export async function readPolicySet(
  { authority, cwd }: { readonly authority: Authority; readonly cwd: string },
  paths: readonly string[],
  { strict = false, label = (path: string) => relative(cwd, path) } = {},
): Promise<PolicySet> {
  const documents = new Map<string, PolicyDocument>();
  const firsts = new Map<string, PolicyDocument>();
  const faults: Finding[] = [];

  function add(document: PolicyDocument): void {
    const reasons = strict ? authority.validate(document).reasons : compileFaults(authority, document);
    for (const fault of reasons) {
      const { file, line } = placeOf(document, fault.path);
      const message = fault.message.replace(`${file}:${line}: `, "") + adviceFor(fault, document, authority);
      faults.push({ code: fault.key, file, line, message });
    }
    const { name } = document;
    if (typeof name !== "string") return;
    const first = firsts.get(name);
    if (first) {
      const { file, line } = placeOf(first, ["name"]);
      const message = `the name "${name}" is taken by the policy at ${file}:${line}`;
      faults.push({ code: "repeated_name", ...placeOf(document, ["name"]), message });
      return;
    }
    firsts.set(name, document);
    if (reasons.length === 0) documents.set(name, document);
  }

  const files = paths.map(label);
  for (const [index, filename] of files.entries()) {
    try {
      readPolicies(await readFile(paths[index] as string), { filename }).forEach(add);
    } catch (error) {
      faults.push(findingOf("unreadable", error, filename));
    }
  }
  return { files, documents, names: new Set(firsts.keys()), faults };
}
