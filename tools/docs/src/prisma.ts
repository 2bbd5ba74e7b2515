import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runGenerate } from "@bylaw/peers/prisma";
import pg from "pg";
import { root } from "./examples";

export const PRISMA_SCHEMA = "prisma/schema.prisma";

/** Runs `prisma generate` for an example, with Bylaw's generator taken from its sources, which need no build. */
export async function generateIn(folder: string): Promise<void> {
  const tsx = pathToFileURL(createRequire(join(root, "tools/docs/package.json")).resolve("tsx")).href;
  const generator = `node --import ${tsx} ${join(root, "packages/prisma/test/generator.ts")}`;
  const schema = join(folder, PRISMA_SCHEMA);
  writeFileSync(schema, readFileSync(schema, "utf8").replace('"bylaw-prisma"', JSON.stringify(generator)));
  await runGenerate(folder);
}

/** Runs a page's `tables.sql`, if it has one. */
export async function makeTables(url: string, files: ReadonlyMap<string, string>): Promise<void> {
  const script = files.get("tables.sql");
  if (script === undefined) return;
  const client = new pg.Client(url);
  await client.connect();
  await client.query(script).finally(() => client.end());
}
