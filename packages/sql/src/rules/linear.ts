import { type Cycle, recursionIn } from "./cycles";
import type { Graph } from "./graph";
import { implies } from "./implies";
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

/**
 * Where the two take different steps, both answers would be needed, unless one of them is enough there anyway. It is, for
 * one, when a recursive grant lifts a denial: "(a or b) and (a or not denied)" is "a, or b and not denied".
 */
function bothOf(graph: Graph, left: Linear, right: Linear, given: Node): Linear | undefined {
  const taking = ({ base, guards }: Linear, step: Quantifier) => graph.join("any", [base, guards.get(step) ?? NEVER]);
  const steps = new Set([...left.guards.keys(), ...right.guards.keys()]);
  const guards = new Map(
    [...steps].map((step) => [step, graph.join("all", [taking(left, step), taking(right, step)])]),
  );
  for (const [one, guard] of left.guards) {
    for (const [other, otherGuard] of right.guards) {
      const isOneEnough = graph.join("any", [guards.get(one) ?? NEVER, guards.get(other) ?? NEVER]);
      if (one !== other && !implies([guard, otherGuard, given], isOneEnough)) return undefined;
    }
  }
  return { base: graph.join("all", [left.base, right.base]), guards };
}

function allOf(graph: Graph, parts: readonly Linear[]): Linear | undefined {
  const plain = parts.filter(({ guards }) => guards.size === 0).map(({ base }) => base);
  const given = graph.join("all", plain);
  const [first, ...others] = parts.filter(({ guards }) => guards.size > 0);
  if (!first) return { base: given, guards: new Map() };
  const all = others.reduce<Linear | undefined>((left, right) => left && bothOf(graph, left, right, given), first);
  const guarded = (node: Node) => graph.join("all", [given, node]);
  return (
    all && { base: guarded(all.base), guards: new Map([...all.guards].map(([step, one]) => [step, guarded(one)])) }
  );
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
