import { errorInFile, isPlainObject } from "@bylaw/core/internal";
import { decodeText } from "@bylaw/core/text";
import type { PolicyDocument } from "../document/format";
import { type Locate, type Origin, SOURCE } from "../document/reading";
import { parseJson } from "./json";
import { Source } from "./source";
import { parseYaml } from "./yaml";

interface ReadPoliciesOptions {
  /** Named in errors. Its extension tells the format; without a known one, the content does. */
  readonly filename?: string | undefined;
}

/** Each document of the file, as the list that holds it and its index there. */
function parse(source: Source): [list: unknown[], index: number][] {
  const { file, text } = source;
  const isJson = /\.(json|jsonl|ndjson)$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^[\s[]*\{\s*"/.test(text));
  const values = isJson ? parseJson(source) : parseYaml(source);
  if (values.length === 0 && /\.json$/i.test(file)) source.fail(0, "the file is empty. For no policies, write [].");
  return values.flatMap((value, index): [unknown[], number][] =>
    Array.isArray(value) ? value.map((_, item) => [value, item]) : [[values, index]],
  );
}

/** Locates a path in one of the file's documents, by parsing it again the first time that a fault asks. */
function locator(text: string, file: string): (document: number) => Locate {
  const source = new Source(text, file, true);
  let places: ReturnType<typeof parse> | undefined;
  return (document) => (path) => {
    places ??= parse(source);
    const [list, index] = places[document] as [unknown[], number];
    let parent: unknown = list;
    let offset = 0;
    for (const step of [index, ...path]) {
      const found = source.offsetOf(parent, step);
      if (found === undefined) break;
      offset = found;
      parent = (parent as Record<string | number, unknown>)[step];
    }
    return { file, line: source.lineAt(offset) };
  };
}

/**
 * The documents in a JSON, JSON Lines or YAML file. They are not yet validated, but they remember their file, so the
 * faults that `validate` and `compile` find give a line. A file that cannot be parsed throws `DefinitionError`.
 *
 * @example
 * ```ts
 * const [readers] = readPolicies("name: readers\ncontext: Post\ntargets: [{ actions: [read] }]", { filename: "p.yml" });
 * ```
 */
export function readPolicies(
  content: string | Uint8Array | ArrayBuffer,
  options?: ReadPoliciesOptions,
): PolicyDocument[] {
  const text = decodeText(content, options);
  const file = options?.filename ?? "(text)";
  const locate = locator(text, file);
  const source = new Source(text, file, false);
  return parse(source).map(([list, index], position) => {
    const document = list[index];
    if (isPlainObject(document)) {
      // A copy, since a YAML alias can list one document twice.
      const copy = { ...document };
      const origin: Origin = { locate: locate(position) };
      return Object.defineProperty(copy, SOURCE, { value: origin }) as unknown as PolicyDocument;
    }
    const { line } = locate(position)([]);
    const advice = document === content ? " Give readPolicies the file's content, not its path." : "";
    const error = errorInFile(file, line, `a policy must be an object with a name and targets.${advice}`);
    // The command reads its test files with this too, and then words it for those.
    throw Object.defineProperty(error, "notAnObject", { value: true });
  });
}
