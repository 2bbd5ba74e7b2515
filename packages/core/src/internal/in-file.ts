import { type BylawError, DefinitionError } from "../errors";

/** An error about a place in a file, which is in its message and in its fields. */
export function errorInFile(
  file: string,
  line: number | undefined,
  problem: string,
  Failure: new (message: string, options?: ErrorOptions) => BylawError = DefinitionError,
  options?: ErrorOptions,
): BylawError {
  const place = line === undefined ? file : `${file}:${line}`;
  return Object.assign(new Failure(`${place}: ${problem}`, options), { file, problem }, line !== undefined && { line });
}
