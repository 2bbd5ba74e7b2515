import { LimitError } from "@bylaw/core";
import { checkScopes } from "../bounds";
import { isPlain, type Link } from "../link";
import { entryOf } from "../maps";
import type { Bundle } from "../reading/bundles";
import type { Compiled } from "../reading/compiler";
import type { Tools } from "../realm";

interface Node {
  readonly links: readonly Link[];
  readonly bundles: readonly Bundle[];
}

const MAX_STEPS = 10_000;
const IDS_PER_STEP = 100;

/**
 * Throws for a user's links in one tenant that the authority would refuse later, in the middle of a question that may
 * be about another tenant: an unknown scope, or bounds that combine into too many ways. A few links can make
 * exponentially many, so no limit on their number would do.
 */
export function checkWays<Group extends Node>(
  { vocabulary }: Tools,
  root: Group,
  groupOf: (link: Link) => Group,
  policiesOf: (link: Link) => Compiled,
): void {
  const numbers = new Map<Bundle, number>();
  const weights: number[] = [];
  const numberOf = (bundle: Bundle) =>
    entryOf(numbers, bundle, () => {
      checkScopes([], bundle.link.within, vocabulary.scopes);
      return weights.push(1 + Math.floor(Object.values(bundle.bounds.within ?? {}).flat().length / IDS_PER_STEP)) - 1;
    });

  const seen = new Map<Group, Set<string>>();
  // A way is the numbers of the links with bounds that lie on it. The list grows while it is walked.
  const pending: [Group, readonly number[]][] = [[root, []]];
  let steps = 0;

  function follow(link: Link, way: readonly number[]): void {
    const isPolicy = link.table === "attachments";
    // A filter repeats a way for each rule. Without bounds, the limits on links and bytes are enough.
    const times = isPolicy ? policiesOf(link).reduce((sum, { rules }) => sum + rules.length, 1) : 1;
    for (const number of way) steps += times * (weights[number] as number);
    if (steps > MAX_STEPS)
      throw new LimitError(`Its links with within and until combine in more than ${MAX_STEPS} ways.`);
    if (isPolicy) return;
    const group = groupOf(link);
    const ways = entryOf(seen, group, () => new Set());
    if (ways.size < ways.add(way.join()).size) pending.push([group, way]);
  }

  for (const [{ links, bundles }, way] of pending) {
    for (const link of links) if (isPlain(link)) follow(link, way);
    for (const bundle of bundles)
      follow(
        bundle.link,
        [...new Set([...way, numberOf(bundle)])].sort((a, b) => a - b),
      );
  }
}
