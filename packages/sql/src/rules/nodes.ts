import type { FilterComparison, FilterLink, FilterPair } from "@bylaw/holders";

export interface Quantifier {
  readonly type: "some" | "every";
  readonly link: FilterLink;
  readonly where: Node;
}

/**
 * A question that recursion asks again and again: the keys, at the far end of `link`, of the rows that pass `base` or
 * that pass the guard of a step and lead along it to a key of another state.
 */
export interface State {
  readonly number: number;
  readonly link: FilterLink;
  base: Node;
  steps: readonly Step[];
  /** All the states that lead to each other, itself included. */
  readonly system: readonly State[];
}

export interface Step {
  readonly guard: Node;
  readonly link: FilterLink;
  readonly to: State;
}

/** The row's key for `link` is among those of one of `states`, which belong to one system. */
export interface Walk {
  readonly type: "walk";
  readonly link: FilterLink;
  readonly states: readonly [State, ...State[]];
}

/** A filter in which equal parts are one object. Once its rules are resolved, it has walks and no `rule`. */
export type Node =
  | { readonly type: "always" | "never" }
  | { readonly type: "all" | "any"; readonly of: readonly Node[] }
  | { readonly type: "not"; readonly filter: Node }
  | { readonly type: "rule"; readonly rule: number }
  | FilterComparison
  | FilterPair
  | Quantifier
  | Walk;

export const ALWAYS: Node = { type: "always" };
export const NEVER: Node = { type: "never" };

export const isQuantifier = (node: Node): node is Quantifier => node.type === "some" || node.type === "every";

/** The parts that ask about the same row. */
export const partsOf = (node: Node): readonly Node[] =>
  node.type === "all" || node.type === "any" ? node.of : node.type === "not" ? [node.filter] : [];

/** The same for links that end in the same columns. */
export const endOf = ({ to, on }: FilterLink): string => JSON.stringify([to, on.map((one) => [one.theirs, one.kind])]);

export const hasValue = ({ on }: FilterLink): boolean => on.some(({ value }) => value !== undefined);

/** A function that works each answer out once. It is given itself, to ask about parts. */
export function memoized<Key, Result>(work: (key: Key, self: (key: Key) => Result) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  const self = (key: Key): Result => {
    if (!known.has(key)) known.set(key, work(key, self));
    return known.get(key) as Result;
  };
  return self;
}

/** The distinct nodes below `root`, and then itself: each comes after all that `next` gives for it. */
export function below(root: Node, next: (node: Node) => readonly Node[], found = new Set<Node>()): Set<Node> {
  if (found.has(root)) return found;
  for (const part of next(root)) below(part, next, found);
  return found.add(root);
}
