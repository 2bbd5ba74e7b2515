import { DefinitionError } from "@bylaw/core";
import type { Filter, FilterRule } from "@bylaw/holders";
import { checkNode } from "../read-filter";
import { type Mapping, stepsOf } from "../rows";
import { Graph } from "./graph";
import { ALWAYS, NEVER, type Node } from "./nodes";
import { resolver } from "./resolve";

/** Gives a function that checks a filter and makes it a node without rules. The filters may refer to `rules`. */
export function reader(
  options: Mapping,
  rules: readonly FilterRule[] = [],
  graph = new Graph(),
  outerDepth = 0,
): (filter: Filter) => Node {
  function read(node: Filter, depth: number): Node {
    checkNode(node, depth);
    switch (node.type) {
      case "always":
        return ALWAYS;
      case "never":
        return NEVER;
      case "compare":
      case "pair":
        return graph.leaf(node);
      case "all":
      case "any": {
        const parts = node.of.map((part) => read(part, depth + 1));
        return graph.join(node.type, parts);
      }
      case "not":
        return graph.not(read(node.filter, depth + 1));
      case "some":
      case "every": {
        const where = read(node.where, depth + 1);
        return stepsOf(options, node.link).reduceRight(
          (inner, link) => graph.quantifier(node.type, link, inner),
          where,
        );
      }
      case "rule":
        if (Number.isInteger(node.rule) && rules[node.rule]) return graph.rule(node.rule);
        throw new DefinitionError(`The filter asks rule ${String(node.rule)}, which no "rules" node around it holds.`);
      case "rules":
        return reader(options, node.rules, graph, depth + 1)(node.where);
    }
  }

  const resolve = resolver(
    graph,
    rules.map((rule) => ({ ...rule, where: read(rule?.where, outerDepth) })),
  );
  return (filter) => resolve(read(filter, outerDepth));
}
