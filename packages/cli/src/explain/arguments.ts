import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { hint, isPlainObject } from "@bylaw/core/internal";
import { decodeText } from "@bylaw/core/text";
import type { ConfiguredHolder } from "../config";
import { askerOf, checkedHolder } from "../project/holders";
import type { Project } from "../project/project";
import { messageOf, UsageError } from "../usage";

export type Input = () => Promise<Uint8Array>;

const isInline = (argument: string) => argument.trimStart().startsWith("{");

/** A JSON object: the argument itself, the file that it names, or standard input for "-". */
export async function readObject(argument: string, what: string, cwd: string, input: Input): Promise<object> {
  const filename = isInline(argument) || argument === "-" ? `The ${what}` : argument;
  const fromFile = () =>
    readFile(resolve(cwd, argument)).catch(() => {
      throw new UsageError(`Cannot read ${argument}. Give the ${what} as a JSON file, or as JSON text in quotes.`);
    });
  const text = decodeText(isInline(argument) ? argument : await (argument === "-" ? input : fromFile)(), { filename });
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new UsageError(`${filename} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
  if (isPlainObject(value)) return value;
  throw new UsageError(`${filename} must hold one JSON object.`);
}

/** With no holders in the config, a bare name is the id of someone who holds every policy. */
export async function readHolder(
  argument: string,
  project: Project,
  input: Input,
): Promise<ConfiguredHolder | undefined> {
  const { holders, authority, cwd, file } = project;
  const named = holders.get(argument);
  if (named) return askerOf(named, argument);
  if (isInline(argument) || /^-$|\.json$/i.test(argument)) {
    return checkedHolder(await readObject(argument, "holder", cwd, input), "The holder", authority, holders);
  }
  if (holders.size === 0) return undefined;
  throw new UsageError(`"${argument}" is not among the holders of ${file}.${hint(argument, holders.keys())}`);
}
