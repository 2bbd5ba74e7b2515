import { setOwn } from "@bylaw/core/internal";
import type { Code } from "./code";

type Entry = readonly [name: string, variable: string, sure: boolean];

/** An object that is made whole is quicker than one that grows, so this many optional fields get a literal each way. */
const BRANCHES = 2;

function literal(code: Code, entries: readonly Entry[]): string {
  const unsure = entries.find(([, , sure]) => !sure);
  if (!unsure) {
    // In a literal, only a computed `__proto__` makes a property.
    const key = (name: string) => (name === "__proto__" ? `[${code.text(name)}]` : code.text(name));
    return `{ ${entries.map(([name, variable]) => `${key(name)}: ${variable}`)} }`;
  }
  const given = (...kept: Entry[]) => literal(code, entries.toSpliced(entries.indexOf(unsure), 1, ...kept));
  return `(${unsure[1]} === undefined ? ${given()} : ${given([unsure[0], unsure[1], true])})`;
}

/** Writes an object of the named variables, leaving out those that are undefined. */
export function emitRecord(code: Code, entries: readonly Entry[]): string {
  const firstAdded = entries.filter(([, , sure]) => !sure)[BRANCHES];
  const leading = firstAdded ? entries.slice(0, entries.indexOf(firstAdded)) : entries;
  const record = code.declare(literal(code, leading));
  for (const [name, variable] of entries.slice(leading.length)) {
    const assign =
      name === "__proto__"
        ? `${code.constant(setOwn)}(${record}, ${code.text(name)}, ${variable})`
        : `${record}[${code.text(name)}] = ${variable}`;
    code.line(`if (${variable} !== undefined) ${assign};`);
  }
  return record;
}
