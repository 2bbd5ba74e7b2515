import { defineConfig } from "vitest/config";

// Tests import workspace packages from their sources, so a change needs no build before it is tested.
const conditions = ["@bylaw/source"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{packages,apps,tools}/*/{src,test}/**/*.test.{ts,tsx}"],
    // By default one core is left idle, which on two is half of the machine.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
    typecheck: { include: ["packages/*/src/**/*.test-d.ts"], tsconfig: "tsconfig.type-tests.json" },
  },
});
