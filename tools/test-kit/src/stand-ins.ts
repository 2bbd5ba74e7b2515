import { createRequire } from "node:module";

// The tracker's bundle of this file lies as deep in the checkout as the file does.
const standIns = createRequire(new URL("../../../tools/stand-ins/package.json", import.meta.url));

/** The path of a package that stands in for a program which this machine lacks. */
export function standIn(name: string, advice: string): string {
  try {
    return standIns.resolve(name);
  } catch (cause) {
    throw new Error(advice, { cause });
  }
}
