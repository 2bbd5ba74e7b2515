import { LimitError } from "@bylaw/core";
import type { Dialect } from "../dialect";
import { below, isQuantifier, memoized, type Node, partsOf, type Quantifier, type State, type Walk } from "./nodes";

// Sizes count nodes as they are written. Repeating a part lets the planner see through it, so that is done until the
// SQL is large both outright and beside the filter. Past that, all but the smallest parts are written once and named.
const LARGE_ROW = 200;
const LARGE_QUERY = 1000;
const GROWTH = 4;
const SMALL = 12;
const MOST_COPIED = 100_000;

/** Which parts of a filter are written once, so that rules which ask each other often make no exponential SQL. */
export interface Layout {
  /** The parts of a condition on one row that are worked out first. Each layer reads only the earlier ones. */
  layersOf(root: Node): readonly (readonly Node[])[];
  /** Whether the rows that a subquery finds are a named query. */
  isNamed(node: Quantifier | Walk): boolean;
}

const sum = (sizes: readonly number[]) => sizes.reduce((total, size) => total + size, 0);

const conditionsOf = (system: readonly State[]) =>
  system.flatMap(({ base, steps }) => [base, ...steps.map(({ guard }) => guard)]);

const askedBy = (node: Node): readonly Node[] =>
  isQuantifier(node) ? [node.where] : node.type === "walk" ? conditionsOf(node.states[0].system) : [];

function measurer(naming: boolean) {
  const querySize = memoized((node: Node): number => sum(askedBy(node).map((inner) => row(inner).size)));
  const isNamed = (node: Node) => naming && (node.type === "walk" || querySize(node) > SMALL);

  function arrange(nodes: readonly Node[], isBound: (node: Node, size: number) => boolean) {
    const layers: Node[][] = [];
    const seen = new Map<Node, { size: number; layer: number }>();
    let total = 0;
    for (const node of nodes) {
      let [size, layer] = [1 + (isNamed(node) ? 0 : querySize(node)), 0];
      for (const part of partsOf(node)) {
        size += seen.get(part)?.size ?? 0;
        layer = Math.max(layer, seen.get(part)?.layer ?? 0);
      }
      if (isBound(node, size)) {
        layers[layer] = [...(layers[layer] ?? []), node];
        total += size;
        seen.set(node, { size: 1, layer: layer + 1 });
      } else seen.set(node, { size, layer });
    }
    return { layers, size: total + (seen.get(nodes.at(-1) as Node)?.size ?? 0) };
  }

  const row = memoized((root: Node): { layers: Node[][]; size: number } => {
    const nodes = [...below(root, partsOf)];
    const repeated = arrange(nodes, () => false);
    if (repeated.size <= LARGE_ROW) return repeated;
    const uses = new Map<Node, number>();
    for (const part of nodes.flatMap(partsOf)) uses.set(part, (uses.get(part) ?? 0) + 1);
    const bound = arrange(nodes, (node, size) => size > SMALL && (uses.get(node) ?? 0) > 1);
    return repeated.size > GROWTH * bound.size ? bound : repeated;
  });

  return { row, isNamed };
}

export const FLAT: Layout = { layersOf: () => [], isNamed: () => false };

export function layoutOf(roots: readonly Node[], { copiesNamed }: Dialect): Layout {
  let measures = measurer(false);
  const distinct = new Set<Node>();
  for (const root of roots) below(root, (node) => [...partsOf(node), ...askedBy(node)], distinct);
  const least = sum([...distinct].map((node) => 1 + partsOf(node).length));
  const size = sum(roots.map((root) => measures.row(root).size));
  if (size > Math.max(LARGE_QUERY, GROWTH * least)) {
    if (copiesNamed && size > MOST_COPIED) {
      throw new LimitError(
        `The rules ask each other across relations in so many ways that this database would unfold them into more than ${MOST_COPIED} conditions.`,
      );
    }
    measures = measurer(true);
  }
  return { layersOf: (root) => measures.row(root).layers, isNamed: measures.isNamed };
}
