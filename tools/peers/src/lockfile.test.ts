import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("no library installs Prisma, by itself or as a peer of another package, so starting the demo does not", () => {
  const lockfile = readFileSync(new URL("../../../pnpm-lock.yaml", import.meta.url), "utf8");
  const importers = lockfile.slice(lockfile.indexOf("\nimporters:"), lockfile.indexOf("\npackages:")).split("\n\n");
  const withPrisma = importers.filter((entry) => /\(prisma@|^ +'?@?prisma(\/.*)?:$/m.test(entry));
  const folders = withPrisma.map((entry) => entry.trim().split(":")[0]);
  expect(folders).toContain("tools/peers");
  expect(folders.filter((folder) => folder.startsWith("packages/") || folder === "apps/demo")).toEqual([]);
});
