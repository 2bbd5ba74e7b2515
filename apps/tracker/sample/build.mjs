// Generates the Prisma client, builds the application, and bundles the program that starts it.
import { execSync } from "node:child_process";

// Prisma would download its schema engine, which generating does not need.
const quiet = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1", NEXT_TELEMETRY_DISABLED: "1" };
for (const command of ["prisma generate", "next build", "tsup --config sample/tsup.config.ts"]) {
  execSync(command, { stdio: "inherit", env: { ...process.env, ...quiet } });
}
