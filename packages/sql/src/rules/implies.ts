import { memoized, type Node, partsOf } from "./nodes";

const MOST_CASES = 5000;

/** What is true or false of a row, and whether the node asks for the opposite. A scope is such a test of an id. */
function questionOf(node: Node): [unknown, boolean] {
  if (node.type !== "compare" || node.kind !== "id" || /^\*|\./.test(node.key)) return [node, false];
  return [JSON.stringify([node.key, node.comparator, node.value]), node.negated];
}

/**
 * Whether `conclusion` holds on every row on which all `premises` do, taking each comparison and subquery as a question
 * of its own. It searches for a row that shows otherwise, and says no if that takes too long.
 */
export function implies(premises: readonly Node[], conclusion: Node): boolean {
  const otherwise: Node = { type: "all", of: [...premises, { type: "not", filter: conclusion }] };
  const question = memoized(questionOf);
  let cases = 0;

  function isPossible(answers: ReadonlyMap<unknown, boolean>): boolean {
    // A node's value, or else a question that it still depends on.
    const value = memoized<Node, boolean | { readonly open: unknown }>((node, self) => {
      if (node.type === "always" || node.type === "never") return node.type === "always";
      if (node.type === "all" || node.type === "any" || node.type === "not") {
        const values = partsOf(node).map(self);
        if (node.type === "not") return typeof values[0] === "object" ? values[0] : !values[0];
        const decisive = node.type === "any";
        return values.includes(decisive) ? decisive : (values.find((one) => typeof one === "object") ?? !decisive);
      }
      const [open, isOpposite] = question(node);
      return answers.has(open) ? answers.get(open) !== isOpposite : { open };
    })(otherwise);
    if (typeof value === "boolean") return value;
    return ++cases > MOST_CASES || [true, false].some((answer) => isPossible(new Map(answers).set(value.open, answer)));
  }
  return !isPossible(new Map());
}
