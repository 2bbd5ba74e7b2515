import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { against, heading, row } from "../report";

const CLIENT_AT_MOST = 5000;

/** Prints what a browser would download for a program. */
async function weigh(label: string, contents: string, atMost?: number): Promise<void> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  const minified = Buffer.concat(outputFiles.map((file) => file.contents));
  const { length } = gzipSync(minified, { level: 9 });
  const kB = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;
  const verdict = atMost === undefined ? "" : against(length <= atMost, `at most ${kB(atMost)}`);
  row(label, kB(length), `${kB(minified.length)} before gzip ${verdict}`);
}

heading("Minified and gzipped: authorization");
await weigh("Bylaw's client", 'export { unpack } from "@bylaw/holders/client"', CLIENT_AT_MOST);
await weigh("Bylaw holders, for the server", 'export { createAuthority } from "@bylaw/holders"');
await weigh("CASL", 'export { createMongoAbility, ForbiddenError } from "@casl/ability"');

heading("Minified and gzipped: the shape of a sign-up form");
await weigh(
  "Bylaw inspector, with core",
  `import { array, beAnEmail, beAtLeast, haveAtLeast, integer, object, string } from "@bylaw/inspector";
  export const { validate } = object({ name: string().should(haveAtLeast(1)), email: string().should(beAnEmail()),
    age: integer().should(beAtLeast(18)), tags: array(string()).optional() });`,
);
await weigh(
  "Zod",
  `import * as z from "zod";
  export const { safeParse } = z.object({ name: z.string().min(1), email: z.email(), age: z.int().min(18),
    tags: z.array(z.string()).optional() });`,
);
await weigh(
  "Zod Mini",
  `import * as z from "zod/mini";
  export const { safeParse } = z.object({ name: z.string().check(z.minLength(1)), email: z.email(),
    age: z.int().check(z.minimum(18)), tags: z.optional(z.array(z.string())) });`,
);
await weigh(
  "Valibot",
  `import * as v from "valibot";
  export const parse = v.safeParser(v.object({ name: v.pipe(v.string(), v.minLength(1)),
    email: v.pipe(v.string(), v.email()), age: v.pipe(v.number(), v.integer(), v.minValue(18)),
    tags: v.optional(v.array(v.string())) }));`,
);
