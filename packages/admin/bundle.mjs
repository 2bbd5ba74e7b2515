// The console's script and style sheet, bundled from client/. A build puts them into dist as text, so that the
// package reads no file at run time and survives its user's bundler. Run from its sources, it bundles on demand.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const inClient = (path) => fileURLToPath(new URL(`client/${path}`, import.meta.url));
const banner = { js: "/*! Includes Preact, Copyright (c) 2015-present Jason Miller, under the MIT licence. */" };

function bundled(entry) {
  const options = { bundle: true, minify: true, write: false, format: "esm", target: "es2022", charset: "utf8" };
  const jsx = { jsx: "automatic", jsxImportSource: "preact", tsconfigRaw: {} };
  return buildSync({ ...options, ...jsx, banner, entryPoints: [inClient(entry)] }).outputFiles[0].text;
}

let made;

export function assets() {
  if (made) return made;
  const files = {
    "console.js": bundled("main.tsx"),
    "console.css": bundled("styles/index.css"),
    "icon.svg": readFileSync(inClient("icon.svg"), "utf8"),
  };
  made = { files, version: createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 12) };
  return made;
}

/** An esbuild plugin that replaces this module with what it gives. */
export const inlineAssets = {
  name: "inline-assets",
  setup(build) {
    build.onLoad({ filter: /[\\/]admin[\\/]bundle\.mjs$/ }, () => ({
      contents: `export const assets = () => (${JSON.stringify(assets())});`,
    }));
  },
};
