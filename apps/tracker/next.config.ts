import { join } from "node:path";
import type { NextConfig } from "next";

export default {
  turbopack: { root: join(process.cwd(), "../..") },
  experimental: { cpus: 1 },
  // `tsc` checks the types, as a task of its own.
  typescript: { ignoreBuildErrors: true },
} satisfies NextConfig;
