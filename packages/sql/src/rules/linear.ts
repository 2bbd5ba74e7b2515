import { type Cycle, recursionIn } from "./cycles";
import type { Graph } from "./graph";
import { ALWAYS, hasValue, memoized, NEVER, type Node, type Quantifier } from "./nodes";

/** A condition as `base`, or any one recursive quantifier together with its guard. Neither base nor guard recurses. */
export interface Linear {
  readonly base: Node;
  readonly guards: ReadonlyMap<Quantifier, Node>;
}

function anyOf(graph: Graph, parts: readonly Linear[]): Linear {
  const guards = new Map<Quantifier, Node>();
  for (const part of parts) {
    for (const [step, guard] of part.guards) guards.set(step, graph.join("any", [guards.get(step) ?? NEVER, guard]));
  }
  const bases = parts.map(({ base }) => base);
  return { base: graph.join("any", bases), guards };
}

function allOf(graph: Graph, parts: readonly Linear[]): Linear | undefined {
  const recursive = parts.filter(({ guards }) => guards.size > 0);
  const steps = new Set(recursive.flatMap(({ guards }) => [...guards.keys()]));
  if (recursive.length > 1 && steps.size > 1) return undefined;
  const given = (step: Quantifier) =>
    parts.map(({ base, guards }) => {
      const guard = guards.get(step);
      return guard && recursive.length === 1 ? guard : graph.join("any", [base, guard ?? NEVER]);
    });
  const bases = parts.map(({ base }) => base);
  const guards = new Map([...steps].map((step) => [step, graph.join("all", given(step))]));
  return { base: graph.join("all", bases), guards };
}

/**
 * The `where` of each recursive quantifier of a cycle in linear form, or `undefined` if one of them needs two recursive
 * answers at once. The rules of the cycle ask each other only beyond a relation.
 */
export function linearForms(graph: Graph, cycle: Cycle): Map<Quantifier, Linear> | undefined {
  const isRecursive = recursionIn(cycle);
  const steps = new Set<Quantifier>();
  const formOf = memoized<Node, Linear | undefined>((node, self) => {
    if (!isRecursive(node)) return { base: node, guards: new Map() };
    if (node.type === "rule") return self(cycle.get(node.rule) as Node);
    if (node.type === "some" && !hasValue(node.link)) {
      steps.add(node);
      return { base: NEVER, guards: new Map([[node, ALWAYS]]) };
    }
    if (node.type !== "all" && node.type !== "any") return undefined;
    const parts = node.of.map(self);
    if (!parts.every((part) => part !== undefined)) return undefined;
    return node.type === "any" ? anyOf(graph, parts) : allOf(graph, parts);
  });

  if (![...cycle.values()].every(formOf)) return undefined;
  const forms = new Map<Quantifier, Linear>();
  // The set grows while it is read.
  for (const step of steps) {
    const form = formOf(step.where);
    if (!form) return undefined;
    forms.set(step, form);
  }
  return forms;
}
