import { DefinitionError } from "@bylaw/core";
import type { FilterRule } from "@bylaw/holders";
import { componentsOf } from "@bylaw/holders/internal";
import { type Cycle, innerOf, recursionIn, rulesAmong, withBareSteps, withoutEvery, withoutOwnRow } from "./cycles";
import type { Graph } from "./graph";
import { type Linear, linearForms } from "./linear";
import { below, endOf, hasValue, memoized, NEVER, type Node, type Quantifier, type State } from "./nodes";

export type Rule = Omit<FilterRule, "where"> & { readonly where: Node };

function refusal(rules: readonly Rule[], cause: string): DefinitionError {
  const asked = new Set(rules.map(({ action, subject }) => `"${action}" on ${subject}`));
  const policies = [...new Set(rules.flatMap((rule) => rule.policies))].map((name) => `"${name}"`);
  const named = `${policies.length === 1 ? "policy" : "policies"} ${policies.join(", ")}`;
  return new DefinitionError(`SQL cannot follow the recursion of ${[...asked].join(", ")} in the ${named}: ${cause}`);
}

const BRANCHES =
  "it needs more than one recursive answer at once. SQL follows alternatives that need one each, or a single step along a relation to one record.";

/** Gives a function that replaces each `rule` in a node: by the rule's condition, or by walks where that recurses. */
export function resolver(graph: Graph, rules: readonly Rule[]): (node: Node) => Node {
  const wheres = rules.map(({ where }) => where);
  const states = new Map<string, State | null>();
  const keyOf = ({ link, where }: Quantifier) => `${endOf(link)} ${graph.idOf(where)}`;

  const resolved = memoized<Node, Node>((node, self) => {
    if (node.type === "rule") return self(wheres[node.rule] as Node);
    const state = node.type === "some" && !hasValue(node.link) ? states.get(keyOf(node)) : undefined;
    if (state === undefined) return graph.map(node, self, "merge");
    return state ? graph.walk((node as Quantifier).link, [state]) : NEVER;
  });

  function addSystem(forms: ReadonlyMap<Quantifier, Linear>): void {
    const system: State[] = [];
    const distinct = new Map([...forms].map(([step, form]) => [keyOf(step), { link: step.link, ...form }]));
    for (const [key, { link, base }] of distinct) {
      const state = { number: graph.stateNumber(), link, base: resolved(base), steps: [], system };
      system.push(state);
      states.set(key, state);
    }
    for (const [key, { guards }] of distinct) {
      (states.get(key) as State).steps = [...guards]
        .map(([step, guard]) => ({ guard: resolved(guard), link: step.link, to: states.get(keyOf(step)) as State }))
        .filter(({ guard }) => guard !== NEVER);
    }
    // Recursion that starts nowhere proves nothing.
    if (system.every(({ base }) => base === NEVER)) for (const key of distinct.keys()) states.set(key, null);
  }

  function solve(component: readonly number[]): void {
    const members = component.map((rule) => rules[rule] as Rule);
    const given: Cycle = new Map(component.map((rule) => [rule, wheres[rule] as Node]));
    const isRecursive = recursionIn(given);
    const nodes = members.flatMap(({ where }) => [...below(where, innerOf)]);
    if (nodes.some((node) => node.type === "not" && isRecursive(node))) throw refusal(members, "it is negative.");

    let cycle = withoutEvery(graph, withoutOwnRow(graph, given));
    let forms = linearForms(graph, cycle);
    if (!forms) {
      cycle = withBareSteps(graph, cycle);
      forms = linearForms(graph, cycle);
    }
    if (!forms) throw refusal(members, BRANCHES);
    for (const [rule, where] of cycle) wheres[rule] = where;
    addSystem(forms);
  }

  const prepared = new Set<number>();
  const asked = (node: Node) => rulesAmong(below(node, innerOf)).filter((rule) => !prepared.has(rule));
  const next = (rule: number) => asked(wheres[rule] as Node);

  return (node) => {
    // From the bottom up, so that a long chain of rules needs no deep stack.
    for (const component of componentsOf(asked(node), next)) {
      if (component.some((rule) => next(rule).length > 0)) solve(component);
      for (const rule of component) resolved(wheres[rule] as Node);
      for (const rule of component) prepared.add(rule);
    }
    return resolved(node);
  };
}
