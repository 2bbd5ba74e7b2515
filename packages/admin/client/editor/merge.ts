import type { PolicyDocument, PolicyTarget } from "@bylaw/holders";
import { alike } from "../../src/alike";

/** The targets of one document that the other lacks, each twin counted once. */
export function lacking(of: PolicyDocument | null, other: PolicyDocument | null): PolicyTarget[] {
  const spare = new Set((other?.targets ?? []).map((target) => ({ target })));
  return (of?.targets ?? []).filter((target) => {
    for (const one of spare) if (alike(one.target, target)) return !spare.delete(one);
    return true;
  });
}

/**
 * My draft with the changes that someone else has made to its base. Where both changed one rule, both versions stay;
 * where both changed a setting, mine does. `clashes` says that this happened.
 */
export function merge(base: PolicyDocument | null, mine: PolicyDocument, theirs: PolicyDocument) {
  const listed = (targets: PolicyTarget[]) => ({ name: "", targets });
  const [theyRemoved, theyAdded] = [listed(lacking(base, theirs)), listed(lacking(theirs, base))];
  const added = lacking(theyAdded, listed(lacking(mine, base)));
  let clashes = lacking(theyRemoved, mine).length > 0 && !alike(mine.targets, theirs.targets);

  const document: Record<string, unknown> = { ...mine, targets: [...lacking(mine, theyRemoved), ...added] };
  for (const key of ["context", "priority", "description"] as const) {
    if (mine[key] === base?.[key]) document[key] = theirs[key];
    else if (theirs[key] !== base?.[key] && theirs[key] !== mine[key]) clashes = true;
  }
  return { document: JSON.parse(JSON.stringify(document)) as PolicyDocument, clashes };
}
