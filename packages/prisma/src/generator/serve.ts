import type { GeneratorOptions } from "./datamodel";
import { describe } from "./describe";

const MANIFEST = { prettyName: "Bylaw models", defaultOutput: "./generated/bylaw" };

/** JSON, so that no name in the schema can become code, with one line for each field and relation. */
function print(value: unknown, depth = 0): string {
  if (typeof value !== "object" || value === null || Array.isArray(value) || depth > 3) return JSON.stringify(value);
  const indent = "  ".repeat(depth);
  const lines = Object.entries(value).map(
    ([key, item]) => `${indent}  ${JSON.stringify(key)}: ${print(item, depth + 1)},\n`,
  );
  return `{\n${lines.join("")}${indent}}`;
}

function generate({ generator, datasources, dmmf }: GeneratorOptions): null {
  const [unknown] = Object.keys(generator.config);
  if (unknown !== undefined) throw new Error(`The generator bylaw-prisma has no option "${unknown}", only output.`);
  const models = describe(dmmf.datamodel, datasources[0]?.activeProvider ?? "");

  // Fetched rather than imported, so that a bundle for the browser can hold the rest of the package.
  const { mkdirSync, writeFileSync } = process.getBuiltinModule("node:fs");
  const header = "// Written by bylaw-prisma. To change it, edit the Prisma schema and run `prisma generate`.";
  mkdirSync(generator.output.value, { recursive: true });
  writeFileSync(`${generator.output.value}/index.ts`, `${header}\nexport const models = ${print(models)} as const;\n`);
  return null;
}

/**
 * Answers `prisma generate`, which sends a line of JSON-RPC for each request and reads the answers from stderr. Prisma's
 * helper for this is not used, so that nothing of Prisma is installed for those who do not use it.
 */
export async function serveGenerator(): Promise<void> {
  for await (const line of process.getBuiltinModule("node:readline").createInterface({ input: process.stdin })) {
    const { id, method, params } = JSON.parse(line);
    const answer = (content: object) => process.stderr.write(`${JSON.stringify({ jsonrpc: "2.0", id, ...content })}\n`);
    try {
      if (method === "getManifest") answer({ result: { manifest: MANIFEST } });
      else if (method === "generate") answer({ result: generate(params) });
      else answer({ error: { code: -32601, message: `bylaw-prisma does not know the request "${method}".` } });
    } catch (error) {
      const { message, stack } = error as Error;
      answer({ error: { code: -32000, message, data: { stack } } });
    }
  }
}
