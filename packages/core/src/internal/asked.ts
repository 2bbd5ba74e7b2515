import { DefinitionError } from "../errors";
import type { AskOptions } from "../permissions";
import { isPlainObject } from "./objects";

/** A Map, a FormData, a promise or an object of getters has no keys to list, and would pass for "no changes". */
const listsItsKeys = (given: unknown): boolean =>
  isPlainObject(given) ||
  (Object.prototype.toString.call(given) === "[object Object]" &&
    !("then" in (given as object)) &&
    Object.keys(given as object).length > 0);

/** The options of a question. Those of any other form throw: ignoring them would answer a wider question. */
export function askedWith(options: unknown): AskOptions {
  if (options === undefined || options === null) return {};
  const { field, changes } = options as AskOptions;
  const isObject = isPlainObject(options) || Object.prototype.toString.call(options) === "[object Object]";
  const isKnown = isObject && Object.keys(options).every((key) => key === "field" || key === "changes");
  const fits = changes === undefined ? field === undefined || typeof field === "string" : field === undefined;
  if (isKnown && fits && (changes === undefined || listsItsKeys(changes))) {
    return { field, changes };
  }
  throw new DefinitionError('The options of a question must be { field: "name" } or { changes: { name: value } }.');
}

/** The field that a question names, for one who cannot answer about changes. */
export function fieldAsked(options: unknown): string | undefined {
  const { field, changes } = askedWith(options);
  if (changes !== undefined) throw new DefinitionError('The options of this question must be { field: "name" }.');
  return field;
}
