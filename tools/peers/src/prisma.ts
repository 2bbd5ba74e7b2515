import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export { PrismaMariaDb } from "@prisma/adapter-mariadb";
export { PrismaPg } from "@prisma/adapter-pg";

const require = createRequire(import.meta.url);
const home = fileURLToPath(new URL("../.tmp", import.meta.url));

/** Runs `prisma generate` in a folder that holds a schema.prisma. */
export async function runGenerate(folder: string): Promise<void> {
  // The schema engine would be downloaded, and generating does not need it.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  await promisify(execFile)(process.execPath, [require.resolve("prisma/build/index.js"), "generate"], {
    cwd: folder,
    env,
  });
}

/**
 * The folder in which a client for these models was generated, as `client/client.ts`. It is kept for the next run,
 * unless `version`, which stands for any other generator in the schema, has changed.
 */
export async function generate(provider: "postgresql" | "mysql", models: string, version = ""): Promise<string> {
  const schema = `datasource db {\n  provider = "${provider}"\n}
generator client {\n  provider = "prisma-client"\n  output = "client"\n}
${models}`;
  const inputs = JSON.stringify([schema, version, require("prisma/package.json").version]);
  const folder = join(home, createHash("sha256").update(inputs).digest("hex").slice(0, 16));
  if (existsSync(folder)) return folder;

  mkdirSync(home, { recursive: true });
  const draft = mkdtempSync(join(home, "draft-"));
  try {
    writeFileSync(join(draft, "schema.prisma"), schema);
    await runGenerate(draft);
    renameSync(draft, folder);
  } catch (error) {
    // Another worker may have been quicker.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
