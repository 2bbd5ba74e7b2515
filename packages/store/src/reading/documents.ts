import { DefinitionError } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { PolicyDocument } from "@bylaw/holders";
import type { StoredPolicy } from "../data";

export type PolicyRow = readonly [name: string, document: string, revision: number];

export const POLICY_ROW = "json_build_array(name, document, revision)";

/** Not validated: a document that no longer validates must still be readable, to be mended. */
export function parseDocument(name: string, text: string): PolicyDocument {
  let cause: unknown;
  try {
    const document: unknown = JSON.parse(text);
    if (isPlainObject(document)) return document as unknown as PolicyDocument;
  } catch (error) {
    cause = error;
  }
  throw new DefinitionError(`The stored policy "${name}" is not a JSON object. Save, revert or delete it.`, { cause });
}

export const storedPolicy = ([name, text, revision]: PolicyRow): StoredPolicy => ({
  ...parseDocument(name, text),
  revision,
});
