import { type Fragment, joined, raw, fragment as sql } from "../fragment";
import { and, type Predicate, print } from "../logic";
import type { Row } from "../rows";
import { isQuantifier, memoized, type Node, partsOf } from "../rules/nodes";
import { select, type Writer } from "../writer";

/** Whether a condition needs a subquery. */
export const isNested = (root: Node): boolean =>
  memoized<Node, boolean>((node, self) => isQuantifier(node) || node.type === "walk" || partsOf(node).some(self))(root);

/** Rows that their keys lead to, and what is asked of each. */
export interface Candidates {
  readonly from: Fragment;
  readonly where: Predicate;
  readonly row: Row;
  readonly asked: Node;
  readonly passes?: boolean;
}

/**
 * Selects `items` for the candidates that pass. PostgreSQL reckons a subquery in a WHERE as run for every row that it
 * scans. Through a few relations that multiplies to a cost at which it spends seconds compiling the query. So there, the
 * subqueries are asked after the rows have been found.
 */
export function selectPassing(writer: Writer, items: readonly Fragment[], candidates: Candidates): Fragment {
  const { from, where, row, asked, passes = true } = candidates;
  const { fence } = writer.dialect;
  const test = (node: Node) => writer.condition(node, { row, passes, access: "test" });
  if (!fence || !writer.isPerRow || !isNested(asked)) return select(joined(items, ", "), from, and(where, test(asked)));

  const isSplit = asked.type === (passes ? "all" : "any") && writer.layout.layersOf(asked).length === 0;
  const parts = isSplit ? partsOf(asked) : [asked];
  const [plain, nested] = [parts.filter((part) => !isNested(part)), parts.filter(isNested)];
  const names = items.map((_, i) => `item_${i}`).join(", ");
  const answers = joined([...items, print(and(...nested.map(test)))], ", ");
  const found = select(answers, from, and(where, ...plain.map(test)));
  return sql`SELECT ${raw(names)} FROM (${found}${raw(fence)}) ${raw(`${writer.alias()}(${names}, passes)`)} WHERE passes`;
}
