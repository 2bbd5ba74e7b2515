import { DefinitionError } from "@bylaw/core";
import { errorInFile } from "@bylaw/core/internal";
import { isLocaleTag, isTree, tidyLocale } from "../resources";
import { type FileName, fromOddPath, fromPath, type Home, isKnownLocale, oddLocale } from "./homes";
import type { Parsed } from "./parse";

/** Beside other keys, `translation` is a group like any other. Dotted keys keep it from passing for the namespace. */
function withOwnGroup(tree: Record<string, unknown>): object {
  const { translation, ...others } = tree;
  if (!isTree(translation) || Object.keys(others).length === 0) return tree;
  const dotted = Object.entries(translation).map(([key, value]) => [`translation.${key}`, value]);
  return { ...others, ...Object.fromEntries(dotted) };
}

/** Thrown for a file whose locale cannot be told at all. */
export class Homeless extends DefinitionError {}

/** A document's translations by locale: named at its top as in Rails, or else by its path as in i18next. */
export function byLocale(parsed: Parsed, file: FileName, given?: Home): [string, object][] {
  const { content, anchored } = parsed;
  const fault = (Failure: typeof DefinitionError, problem: string, key?: string) =>
    errorInFile(parsed.file, parsed.line(key), problem, Failure);
  if (content === null) return [];
  const { stem, isYaml } = file;
  const known = given ?? fromPath(file);
  if (!isTree(content)) {
    throw fault(known ? DefinitionError : Homeless, "a locale file must map keys to translations.");
  }

  const tops = Object.keys(content).filter((key) => isKnownLocale(key) || !anchored.includes(key));
  const holdsTree = (key: string) => content[key] === null || isTree(content[key]);
  const hasOnlyLocales = tops.every((key) => holdsTree(key) && isKnownLocale(key));
  const named = known ?? (hasOnlyLocales ? undefined : fromOddPath(file));
  const own = [named?.locale, tidyLocale(stem)];
  const tagOf = (key: string) => (isLocaleTag(key) ? tidyLocale(key) : oddLocale(key));
  const isOwn = (key: string) => tagOf(key) !== undefined && own.includes(tagOf(key));
  const isRoot = (key: string) => holdsTree(key) && (isOwn(key) || isKnownLocale(key));

  const startsWithLocale = tops.some((key) => isOwn(key) && holdsTree(key)) || (isYaml && tops.every(isRoot));
  // YAML without its locale at the top is more likely a slip than a language with a three-letter name.
  const isPlausible = known !== undefined || !isYaml || named?.locale.includes("-");
  if (named && isPlausible && (given || !startsWithLocale)) {
    const nested = named.namespace.reduceRight((tree, name) => ({ [name]: tree }), content);
    return [[named.locale, withOwnGroup(nested)]];
  }
  return tops.map((key) => {
    const tree = (content[key] ?? {}) as Record<string, unknown>;
    // JSON with locales at its top may be i18next's resources, with their namespaces below.
    if (isRoot(key)) return [tagOf(key) as string, isYaml ? withOwnGroup(tree) : tree];
    const problem = `"${key}" is not a locale with translations under it.`;
    if (tops.some(isRoot)) throw fault(DefinitionError, `${problem} Indent it under its locale.`, key);
    const remedy =
      'Start the file with its locale, such as "fr:", or name it after one, such as fr.json, or give a layout';
    throw fault(isYaml ? DefinitionError : Homeless, `${problem} ${remedy}.`, key);
  });
}
