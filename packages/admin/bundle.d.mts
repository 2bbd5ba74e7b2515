import type { Plugin } from "esbuild";

export function assets(): { readonly files: Readonly<Record<string, string>>; readonly version: string };
export const inlineAssets: Plugin;
