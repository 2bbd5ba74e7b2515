import { componentsOf } from "@bylaw/holders/internal";
import type { Graph } from "./graph";
import { ALWAYS, below, isQuantifier, memoized, NEVER, type Node, partsOf } from "./nodes";

/** Rules that reach each other, each with its condition. */
export type Cycle = ReadonlyMap<number, Node>;

export const rulesAmong = (nodes: Iterable<Node>): number[] =>
  [...nodes].flatMap((node) => (node.type === "rule" ? node.rule : []));

export const innerOf = (node: Node): readonly Node[] => (isQuantifier(node) ? [node.where] : partsOf(node));

/** Tells whether a node asks a rule of the cycle. */
export const recursionIn = (cycle: Cycle): ((node: Node) => boolean) =>
  memoized((node, self) => (node.type === "rule" ? cycle.has(node.rule) : innerOf(node).some(self)));

export const mapCycle = (cycle: Cycle, change: (node: Node) => Node): Cycle =>
  new Map([...cycle].map(([rule, where]) => [rule, change(where)]));

/** Replaces parts that ask about the same row. */
const replaced = (graph: Graph, root: Node, replacement: (node: Node) => Node | undefined): Node =>
  memoized<Node, Node>((node, self) => replacement(node) ?? (isQuantifier(node) ? node : graph.map(node, self)))(root);

/**
 * The same rules, asking each other only beyond a relation. On one row, n rules that start from "no" reach their least
 * fixed point within n rounds, since each round that changes anything turns one of them to "yes" for good.
 */
export function withoutOwnRow(graph: Graph, cycle: Cycle): Cycle {
  const solved = new Map<number, Node>();
  const next = (rule: number) => rulesAmong(below(cycle.get(rule) as Node, partsOf)).filter((one) => cycle.has(one));
  const answer = (node: Node) => (node.type === "rule" ? solved.get(node.rule) : undefined);
  for (const component of componentsOf(cycle.keys(), next)) {
    for (const rule of component) solved.set(rule, NEVER);
    for (let round = 0, hasChanged = true; hasChanged && round < component.length; round++) {
      hasChanged = false;
      for (const rule of component.toReversed()) {
        const where = replaced(graph, cycle.get(rule) as Node, answer);
        hasChanged ||= where !== solved.get(rule);
        solved.set(rule, where);
      }
    }
  }
  return solved;
}

/** Of a relation to one record, "every" says: there is none, or it passes. */
export function withoutEvery(graph: Graph, cycle: Cycle): Cycle {
  const isRecursive = recursionIn(cycle);
  const rewrite = memoized<Node, Node>((node, self) => {
    if (!isRecursive(node)) return node;
    if (node.type !== "every" || node.link.many) return graph.map(node, self);
    const some = (where: Node) => graph.quantifier("some", node.link, where);
    return graph.join("any", [graph.not(some(ALWAYS)), some(self(node.where))]);
  });
  return mapCycle(cycle, rewrite);
}

/**
 * Parts the recursive answer of the one related record from what else is asked of it, so that all uses of one step
 * become one node. A condition g is monotone in that answer z, so g(z) is g(no), or g(yes) and z.
 */
export function withBareSteps(graph: Graph, cycle: Cycle): Cycle {
  const isRecursive = recursionIn(cycle);
  const firstAlike = (rule: number) => [...cycle].find(([, where]) => where === cycle.get(rule))?.[0] ?? rule;
  const rewrite = memoized<Node, Node>((node, self) => {
    if (!isRecursive(node)) return node;
    if (node.type === "rule") return graph.rule(firstAlike(node.rule));
    if (node.type !== "some" || node.link.many) return graph.map(node, self);
    const some = (where: Node) => graph.quantifier("some", node.link, where);
    const where = self(node.where);
    const [answer, another] = [...below(where, partsOf)].filter((one) => !partsOf(one).length && isRecursive(one));
    if (!answer || another || answer === where) return some(where);
    const given = (value: Node) => some(replaced(graph, where, (part) => (part === answer ? value : undefined)));
    return graph.join("any", [given(NEVER), graph.join("all", [given(ALWAYS), some(answer)])]);
  });
  return mapCycle(cycle, rewrite);
}
