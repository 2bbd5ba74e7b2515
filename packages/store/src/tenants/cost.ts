import { type Condition, keysOf, nodesIn } from "@bylaw/holders/internal";
import type { DocumentRow } from "../reading/compiler";
import type { Tools } from "../realm";

// In a list each is a subquery, and some thousands of those take PostgreSQL many seconds to plan.
const RELATED = 20;

const costOfNode = (node: Condition) =>
  "relation" in node || keysOf(node).some(({ via }) => via) ? RELATED : Number(node.type === "compare");

/** What a tenant's document adds to the filters of its holders. One that is not valid adds nothing. */
export function costOf({ compiler }: Tools, row: DocumentRow): number {
  const rules = (compiler.attempt(row) ?? []).flatMap((policy) => policy.rules);
  const nodes = rules.flatMap(({ requires, after }) => nodesIn(requires, after ? nodesIn(after) : []));
  return nodes.reduce((cost, node) => cost + costOfNode(node), rules.length);
}
