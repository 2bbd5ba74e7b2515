#!/usr/bin/env node
// The Prisma generator of an install from git, which `prepare.mjs` builds.
const { serveGenerator } = await import("../dist/internal/prisma.js");

await serveGenerator();
