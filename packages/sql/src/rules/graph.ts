import { LimitError } from "@bylaw/core";
import type { FilterComparison, FilterLink, FilterPair } from "@bylaw/holders";
import { checkDepth } from "../read-filter";
import { ALWAYS, isQuantifier, NEVER, type Node, type Quantifier, type State, type Walk } from "./nodes";

const MOST_PARTS = 2_000_000;
// Merging subqueries may make a new one for each set of rules, so it stops after so many.
const MOST_MERGES = 2000;

const keyOf = ({ from, to, many, on }: FilterLink) => JSON.stringify([from, to, many, on]);

/** Makes nodes with their constants folded, and each only once, so that `===` tells equal ones. */
export class Graph {
  readonly #nodes = new Map<string, Node>();
  readonly #facts = new Map<Node, { readonly id: number; readonly height: number }>([
    [ALWAYS, { id: 0, height: 0 }],
    [NEVER, { id: 1, height: 0 }],
  ]);
  #parts = 0;
  #merges = 0;
  #states = 0;

  idOf(node: Node): number {
    return this.#facts.get(node)?.id as number;
  }

  stateNumber(): number {
    return ++this.#states;
  }

  #keep(key: string, node: Node, parts: readonly Node[] = []): Node {
    this.#parts += parts.length;
    if (this.#parts > MOST_PARTS) throw new LimitError(`The filter's rules unfold into more than ${MOST_PARTS} parts.`);
    const known = this.#nodes.get(key);
    if (known) return known;
    const height = parts.reduce((most, part) => Math.max(most, this.#facts.get(part)?.height ?? 0), 0) + 1;
    checkDepth(height);
    this.#facts.set(node, { id: this.#facts.size, height });
    this.#nodes.set(key, node);
    return node;
  }

  leaf(node: FilterComparison | FilterPair): Node {
    return this.#keep(JSON.stringify({ ...node, subject: undefined }), node);
  }

  rule(rule: number): Node {
    return this.#keep(`rule ${rule}`, { type: "rule", rule });
  }

  not(filter: Node): Node {
    if (filter === ALWAYS || filter === NEVER) return filter === ALWAYS ? NEVER : ALWAYS;
    if (filter.type === "not") return filter.filter;
    return this.#keep(`not ${this.idOf(filter)}`, { type: "not", filter }, [filter]);
  }

  quantifier(type: Quantifier["type"], link: FilterLink, where: Node): Node {
    if (where === (type === "some" ? NEVER : ALWAYS)) return where;
    return this.#keep(`${type} ${keyOf(link)} ${this.idOf(where)}`, { type, link, where }, [where]);
  }

  walk(link: FilterLink, given: readonly State[]): Node {
    const states = [...new Set(given)].sort((a, b) => a.number - b.number) as [State, ...State[]];
    return this.#keep(`walk ${keyOf(link)} ${states.map(({ number }) => number)}`, { type: "walk", link, states });
  }

  join(type: "all" | "any", parts: readonly Node[]): Node {
    const [neutral, decisive] = type === "all" ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
    const distinct = new Set(parts.flatMap((part) => (part.type === type ? part.of : part)));
    if (distinct.has(decisive)) return decisive;
    distinct.delete(neutral);
    const of = [...distinct];
    if (of.length < 2) return of[0] ?? neutral;
    return this.#keep(`${type} ${of.map((part) => this.idOf(part)).sort()}`, { type, of }, of);
  }

  /** As `join`, with one subquery for the parts that follow one link: "some a, or some b" is "some a or b". */
  merge(type: "all" | "any", parts: readonly Node[]): Node {
    const plain = this.join(type, parts);
    if (plain.type !== type || this.#merges > MOST_MERGES) return plain;
    const groups = new Map<unknown, Node[]>();
    for (const part of plain.of) {
      const system = type === "any" && part.type === "walk" ? part.states[0].system[0]?.number : undefined;
      const merges = system !== undefined || part.type === (type === "any" ? "some" : "every");
      const key = merges ? `${system} ${keyOf((part as Quantifier | Walk).link)}` : part;
      if (!groups.get(key)?.push(part)) groups.set(key, [part]);
    }
    if (groups.size === plain.of.length) return plain;
    this.#merges++;
    const merged = [...groups.values()].map((group) => this.#one(type, group));
    return this.join(type, merged);
  }

  #one(type: "all" | "any", group: readonly Node[]): Node {
    const first = group[0] as Quantifier | Walk;
    if (group.length === 1) return first;
    if (first.type === "walk") {
      const states = (group as Walk[]).flatMap((walk) => walk.states);
      return this.walk(first.link, states);
    }
    const wheres = (group as Quantifier[]).map(({ where }) => where);
    return this.quantifier(first.type, first.link, this.merge(type, wheres));
  }

  /** The node with `change` applied to each of its parts, and to the `where` of a quantifier. */
  map(node: Node, change: (part: Node) => Node, joining: "join" | "merge" = "join"): Node {
    if (node.type === "all" || node.type === "any") return this[joining](node.type, node.of.map(change));
    if (node.type === "not") return this.not(change(node.filter));
    return isQuantifier(node) ? this.quantifier(node.type, node.link, change(node.where)) : node;
  }
}
