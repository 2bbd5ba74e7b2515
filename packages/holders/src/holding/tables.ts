import type { SubjectPolicies } from "../deciding/plans";
import type { Policy } from "../deciding/policy";
import type { Vocabulary } from "../vocabulary/vocabulary";
import type { Entry } from "./gather";

/** Some policies, sorted by context. */
export interface Table {
  readonly policies: readonly Policy[];
  /** By the index of a context. A list becomes `SubjectPolicies` when the first question about it comes. */
  readonly byContext: (Policy[] | SubjectPolicies | undefined)[];
  readonly negates: boolean;
}

let marks = 1;

export function tableOf({ subjects }: Vocabulary, entries: readonly Entry[]): Table {
  const policies: Policy[] = [];
  const byContext = new Array<Policy[] | undefined>(subjects.size + 2);
  const table = { policies, byContext, negates: false };
  for (const entry of entries) {
    for (const policy of entry.policies) {
      policies.push(policy);
      // A mark on the policy finds those that are held twice. A Set gets slow past a few thousand.
      if (policy.subject === undefined || policy.mark === marks) continue;
      policy.mark = marks;
      table.negates ||= policy.negates;
      const others = byContext[policy.subject.index];
      if (others === undefined) byContext[policy.subject.index] = [policy];
      else others.push(policy);
    }
  }
  marks++;
  return table;
}

const SLOTS = 128;
const LONGEST_KEPT = 4096;

/**
 * The same for holders whose policies have no bounds. Most have the very policies of another who asked a moment ago, and
 * then take over that one's table with every plan that has been made in it.
 */
export function sharedTable(vocabulary: Vocabulary, entries: readonly Entry[]): Table {
  let hash = 0;
  let count = 0;
  for (const { policies } of entries) {
    for (let i = 0; i < policies.length; i++) hash = (Math.imul(hash, 31) + (policies[i] as Policy).serial) | 0;
    count += policies.length;
  }
  const slot = (hash >>> 0) % SLOTS;
  const known = vocabulary.tables[slot] as Table | undefined;
  if (known?.policies.length === count && isOf(known, entries)) return known;
  const table = tableOf(vocabulary, entries);
  if (count <= LONGEST_KEPT) vocabulary.tables[slot] = table;
  return table;
}

function isOf(table: Table, entries: readonly Entry[]): boolean {
  let place = 0;
  for (const { policies } of entries) {
    for (let i = 0; i < policies.length; i++) if (table.policies[place++] !== policies[i]) return false;
  }
  return true;
}
