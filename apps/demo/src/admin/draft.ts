import { BylawError, InvalidError, reason } from "@bylaw/core";
import type { PolicyDocument } from "@bylaw/holders";
import { readPolicies } from "@bylaw/holders/files";
import { authority } from "../authority";

function parse(text: string): PolicyDocument[] {
  try {
    return readPolicies(text, { filename: "policy.yml" });
  } catch (error) {
    if (!(error instanceof BylawError)) throw error;
    throw new InvalidError([
      reason("invalid.syntax", { line: error.line ?? 1, detail: error.problem ?? error.message }),
    ]);
  }
}

/** The one valid document in the text. Otherwise throws `InvalidError`, whose reasons have a `line` where they can. */
export function readDraft(text: string, name: string | undefined): PolicyDocument {
  const [document, ...more] = parse(text);
  if (!document || more.length > 0) throw new InvalidError([reason("invalid.one_policy")]);
  authority.validate(document).orThrow();
  if (name === undefined && !/^[a-z][a-z0-9-]{0,59}$/.test(document.name))
    throw new InvalidError([reason("invalid.policy_name")]);
  if (name !== undefined && document.name !== name) throw new InvalidError([reason("invalid.renamed", { name })]);
  if (mayExpire(document)) throw new InvalidError([reason("invalid.expiring")]);
  return document;
}

/** Administration that can expire would lock everyone out later, when no check is there to see it. */
export const mayExpire = ({ context, targets = [] }: PolicyDocument): boolean =>
  !context && JSON.stringify(targets).includes('"*now');
