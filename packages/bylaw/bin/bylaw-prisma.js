#!/usr/bin/env node
// pnpm links only the programs of direct dependencies, so the umbrella has the Prisma generator too.
import { serveGenerator } from "@bylaw/prisma/internal";

await serveGenerator();
