import { DefinitionError } from "@bylaw/core";
import { member } from "@bylaw/core/internal";
import type { FilterComparison } from "@bylaw/holders";
import { columnOf, missingTwin } from "./columns";
import { compare, isKnown, refuse } from "./compare";
import type { Layer, Scalar } from "./dialect";
import { raw, fragment as sql } from "./fragment";
import { and, atom, junction, not, type Predicate, print, total, untrue } from "./logic";
import { operandsOf, SUITS } from "./operands";
import type { ComparatorTwin } from "./options";
import { paired } from "./relations/pairs";
import { quantified, walked } from "./relations/related";
import type { Node } from "./rules/nodes";
import { noteLists, type Place, type Writer, whereClause } from "./writer";

/** The parts that have been worked out for the row, each as the condition that it passes. */
type Bound = (node: Node) => Predicate | undefined;

function custom(writer: Writer, comparison: FilterComparison, { row }: Place): Predicate {
  const { options, adapter, dialect } = writer;
  const { key, kind, comparator, value, negated } = comparison;
  const twin = member(options.comparators ?? {}, comparator) as ComparatorTwin<unknown> | undefined;
  if (typeof twin !== "function") throw missingTwin(comparator, "comparators", options.comparators);
  const column = columnOf(writer, comparison, row);
  const answer = adapter.read(twin(adapter.write(column.sql), value, { key, kind }), row);
  if (!answer) throw new DefinitionError(`The twin of "${comparator}" must return an SQL expression.`);
  const holds = atom(sql`(${answer})`, sql`NOT (${answer})`);
  // The check never asks a comparator about an unknown value, whatever the twin would make of it.
  return and(negated ? not(holds) : holds, isKnown(dialect, column));
}

const LONG_LIST = 64;

function builtIn(writer: Writer, comparison: FilterComparison, operands: (Scalar | null)[], place: Place): Predicate {
  const question = { comparator: comparison.comparator, negated: comparison.negated, operands, isWary: !writer.isFlat };
  const { row, passes } = place;
  const predicate = (passes ? compare : refuse)(writer.dialect, columnOf(writer, comparison, row), question);
  if (operands.length > LONG_LIST)
    noteLists(writer, predicate, [row.subject, !row.alias, comparison.key, comparison.kind]);
  return predicate;
}

const isEquality = (node: Node): node is FilterComparison =>
  node.type === "compare" && (node.comparator === "equals" || node.comparator === "in");

/** Whether an index is likely to find the rows that pass: one on an id, or on the key of a relation. */
function isIndexed(node: Node, depth = 0): boolean {
  if (node.type === "all" || node.type === "any") {
    return depth < 3 && node.of[node.type === "all" ? "some" : "every"]((part) => isIndexed(part, depth + 1));
  }
  if (node.type === "some" || node.type === "walk") return node.link.on.length === 1;
  return isEquality(node) && node.kind === "id" && !node.negated;
}

function joinedParts(writer: Writer, node: Node & { type: "all" | "any" }, outer: Place, bound: Bound): Predicate {
  const isOr = (node.type === "any") === outer.passes;
  const mayBeSearched = isOr && !writer.isFlat && outer.access !== "test";
  const place: Place = mayBeSearched
    ? { ...outer, access: outer.passes && isIndexed(node) ? "alternative" : "test" }
    : outer;

  // "a or b" on one key is one list, and so is "neither a nor b": a rule for each record costs one parameter in all.
  const lists: { at: number; first: FilterComparison; operands: (Scalar | null)[] }[] = [];
  const parts: Predicate[] = [];
  for (const part of node.of) {
    if (isEquality(part) && part.negated === (node.type === "all")) {
      const list = lists.find(({ first }) => first.key === part.key && first.kind === part.kind);
      if (list) operandsOf(part, list.operands);
      else lists.push({ at: parts.push(false) - 1, first: part, operands: operandsOf(part) });
    } else parts.push(visit(writer, part, place, bound));
  }
  for (const { at, first, operands } of lists) parts[at] = builtIn(writer, first, operands, place);
  return junction(isOr ? "OR" : "AND", parts);
}

const wanted = (passing: Predicate, { passes }: Place) => (passes ? passing : untrue(passing));

function visit(writer: Writer, node: Node, place: Place, bound: Bound): Predicate {
  const known = bound(node);
  if (known !== undefined) return wanted(known, place);
  switch (node.type) {
    case "always":
    case "never":
      return wanted(node.type === "always", place);
    case "compare":
      if (SUITS.has(node.comparator)) return builtIn(writer, node, operandsOf(node), place);
      return wanted(custom(writer, node, place), place);
    case "pair":
      return wanted(paired(writer, node, place.row), place);
    case "all":
    case "any":
      return joinedParts(writer, node, place, bound);
    case "not":
      return visit(writer, node.filter, { ...place, passes: !place.passes }, bound);
    case "some":
    case "every":
      return quantified(writer, node, place);
    case "walk":
      return walked(writer, node, place);
    case "rule":
      throw new DefinitionError(`Rule ${node.rule} of the filter was not resolved.`);
  }
}

const unbound: Bound = () => undefined;

/** The rows that `place` wants of a condition. It may yield NULL where it means false. */
export function conditionOf(writer: Writer, root: Node, place: Place): Predicate {
  const { dialect, layout } = writer;
  const shared = layout.layersOf(root);
  if (shared.length === 0) return visit(writer, root, place, unbound);

  const layers: Layer[] = [];
  const homes = new Map<Node, { alias: string; name: string }>();
  const bound: Bound = (node) => {
    const home = homes.get(node);
    const column = home && `${dialect.layerOf(home.alias, layers.at(-1)?.alias as string)}.${home.name}`;
    return column === undefined ? undefined : total(raw(`${column} = 1`), raw(`${column} = 0`));
  };
  for (const nodes of shared) {
    const alias = writer.alias();
    const bindings = nodes.map((node) => {
      const passes = visit(writer, node, { ...place, passes: true, access: "test" }, bound);
      return { name: writer.alias(), value: sql`CASE WHEN ${print(passes)} THEN 1 ELSE 0 END` };
    });
    layers.push({ alias, bindings });
    for (const [i, node] of nodes.entries()) homes.set(node, { alias, name: bindings[i]?.name as string });
  }
  const where = visit(writer, root, { ...place, access: "test" }, bound);
  return dialect.hasRow(sql`${dialect.layered(layers)}${whereClause(where)}`);
}
