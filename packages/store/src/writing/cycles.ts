import type { Reason } from "@bylaw/core";
import { negativeCycles } from "@bylaw/holders/internal";
import { storeReason } from "../messages";
import { askingDocuments, askingPolicies, CAN, type NamedText } from "../reading/asking";
import { APPLICATION, type ReadOnlyRealm } from "../realm";
import type { Edit } from "./edit";

export const mayAsk = ({ tenant, document }: Edit): boolean =>
  tenant === APPLICATION && document?.includes(CAN) === true;

/**
 * The negative cycles of `can` in which the saved documents would take part. All stored policies count, whoever holds
 * them today, since any two may come to one holder.
 */
export async function cycleFaults(realm: ReadOnlyRealm, edits: readonly Edit[]): Promise<Reason[]> {
  const saved = edits.filter(mayAsk).map(({ policy, document }) => [policy, document] as NamedText);
  if (saved.length === 0) return [];
  const replaced = new Set(edits.flatMap((edit) => (edit.tenant === APPLICATION && edit.revision ? edit.policy : [])));
  const others = (await askingDocuments(realm)).filter(([name]) => !replaced.has(name));

  return negativeCycles(askingPolicies(realm.tools, [...saved, ...others])).flatMap((cause) => {
    const { policy, policies } = cause.params as { policy: string; policies: string[] };
    if (!policies.some((name) => replaced.has(name))) return [];
    const path = replaced.size === 1 && replaced.has(policy) ? cause.path : [];
    return storeReason("store.in_policy", { policy, policies }, path, [cause]);
  });
}
