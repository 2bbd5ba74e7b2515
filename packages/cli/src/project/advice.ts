import type { Reason } from "@bylaw/core";
import type { Authority, PolicyDocument } from "@bylaw/holders";

/** For the faults that come of habits from other rule languages: a sentence to put after the fault's own. */
export function adviceFor({ key, params }: Reason, { context }: PolicyDocument, { declaration }: Authority): string {
  const name = String(params.name);
  if (key === "holders.document.unknown_comparator") {
    const attributes = (typeof context === "string" && declaration.subjects?.[context]?.attributes) || {};
    if (Object.hasOwn(attributes, name)) return `. The comparator comes first, as in equals: { ${name}: … }`;
  }
  if (key === "holders.document.wrong_variable" && params.kind === `${params.expected}[]`) {
    return ". To look in a list, use in, not_in or overlaps";
  }
  return "";
}
