import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@bylaw/core/text";
import { foldersFrom } from "../project/project";
import { messageOf, UsageError } from "../usage";
import type { Template } from "./templates";

function dependenciesIn(file: string): string[] {
  try {
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(decodeText(readFileSync(file)));
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  } catch (cause) {
    throw new UsageError(`Cannot read ${file}: ${messageOf(cause)}`, { cause });
  }
}

export interface Imports {
  /** The first lines of the source. */
  readonly source: string;
  /** The first lines of the test, which imports `rule` from the file `stem`. */
  test(rule: string, stem: string): string;
  /** Packages that the files import and that no manifest lists. */
  readonly lacking: readonly string[];
}

/** Follows the manifests, nearest first, since what is merely in node_modules may be there for another package. */
export function importsFor({ imports }: Pick<Template, "imports">, folder: string): Imports {
  const manifests = foldersFrom(folder)
    .map((one) => join(one, "package.json"))
    .filter(existsSync)
    .map(dependenciesIn);
  const choose = (usual: string, other: string) =>
    manifests.flatMap((names) => [usual, other].filter((name) => names.includes(name)))[0];

  const byPackage = new Map<string, string[]>();
  const lacking: string[] = [];
  for (const [short, names] of Object.entries(imports)) {
    const listed = choose(`@bylaw/${short}`, "bylaw");
    const from = listed ?? `@bylaw/${short}`;
    if (listed === undefined) lacking.push(from);
    byPackage.set(from, [...(byPackage.get(from) ?? []), ...names].sort());
  }
  const runner = choose("vitest", "jest");
  if (runner === undefined) lacking.push("vitest");
  // Node's own resolution needs the extension, and Jest's cannot take it.
  const [globals, extension] = runner === "jest" ? ["@jest/globals", ""] : ["vitest", ".js"];
  return {
    source: Array.from(byPackage, ([from, names]) => `import { ${names.join(", ")} } from "${from}";`).join("\n"),
    test: (rule, stem) =>
      `import { expect, test } from "${globals}";\nimport { ${rule} } from "./${stem}${extension}";`,
    lacking,
  };
}
