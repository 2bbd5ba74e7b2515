#!/usr/bin/env node
// Not built, so that a package manager can link it before there is a dist.
import { serveGenerator } from "../dist/internal.js";

await serveGenerator();
