import { DefinitionError, LimitError } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { Filter, FilterAttribute, FilterLink, FilterPair } from "@bylaw/holders";
import { ORDERS } from "./compare";
import { KINDS, SCALARS, SUITS, scalarOf } from "./operands";
import { checkChoice } from "./options";

const DEEPEST = 2000;
const NODES = ["always", "never", "all", "any", "compare", "pair", "some", "every", "not", "rule", "rules"];

export function checkDepth(depth: number): void {
  if (depth > DEEPEST) throw new LimitError(`The filter nests more than ${DEEPEST} deep.`);
}

const areTexts = (...given: unknown[]) => given.every((one) => typeof one === "string");

function demand(holds: boolean, node: string, needs: string): void {
  if (!holds) throw new DefinitionError(`A filter's ${node} needs ${needs}.`);
}

export function checkLink(link: FilterLink): void {
  const isWhole = areTexts(link?.from, link?.name, link?.to) && typeof link.many === "boolean";
  demand(isWhole && Array.isArray(link.on), "link", "from, name and to as text, many, and a list in on");
  for (const pair of link.on) {
    demand(areTexts(pair?.mine, pair?.theirs), "link", "mine and theirs as text");
    checkChoice("kind of key", pair.kind, SCALARS);
    demand(pair.value === undefined || scalarOf(pair.kind, pair.value) !== undefined, "link", "a value of its kind");
  }
}

function checkAttribute(attribute: FilterAttribute): void {
  demand(areTexts(attribute?.key) && Array.isArray(attribute.via), "pair", "a key and a list in via on each side");
  checkChoice("kind", attribute.kind, SCALARS);
  for (const link of attribute.via) {
    checkLink(link);
    demand(!link.many, "pair", "paths along relations to one record");
  }
}

function checkPair({ kind, comparator, negated, left, right }: FilterPair): void {
  checkChoice("comparator of a pair", comparator, ["equals", ...Object.keys(ORDERS)]);
  demand(typeof negated === "boolean", "pair", "negated");
  for (const side of [left, right]) checkAttribute(side);
  const suits = (one: string) => SUITS.get(comparator)?.includes(one) === true;
  demand(suits(kind) && suits(left.kind) && suits(right.kind), "pair", `a kind that suits "${comparator}"`);
}

/** Checks one node, but not those below it. A filter may have come a long way as JSON. */
export function checkNode(node: Filter, depth: number): void {
  checkDepth(depth);
  if (!isPlainObject(node as unknown)) throw new DefinitionError("A filter is an object, as filter(…) returns it.");
  checkChoice("filter node", node.type, NODES);
  if (node.type === "compare") {
    const { key, kind, comparator, negated, value } = node;
    const isWhole = typeof key === "string" && typeof comparator === "string" && typeof negated === "boolean";
    demand(isWhole && value !== undefined, "comparison", "key and comparator as text, a value, and negated");
    checkChoice("kind", kind, KINDS);
  } else if (node.type === "all" || node.type === "any") {
    demand(Array.isArray(node.of), `"${node.type}" node`, 'a list in "of"');
  } else if (node.type === "some" || node.type === "every") checkLink(node.link);
  else if (node.type === "pair") checkPair(node);
  else if (node.type === "not") demand(node.filter !== undefined, '"not" node', 'a filter in "filter"');
  else if (node.type === "rules") demand(Array.isArray(node.rules), '"rules" node', 'a list in "rules"');
}

export interface Survey {
  /** The outer row's subject, if the filter tells it. */
  subject: string | undefined;
  /** Whether it has only comparisons and their junctions. Then all of it has been checked. */
  isFlat: boolean;
}

/** Reads the nodes that ask about the outer row. */
export function survey(node: Filter, found: Survey = { subject: undefined, isFlat: true }, depth = 0): Survey {
  checkNode(node, depth);
  const subject = node.subject ?? ("link" in node ? node.link.from : undefined);
  if (subject !== undefined && found.subject !== undefined && subject !== found.subject) {
    throw new DefinitionError(`A filter of ${found.subject} cannot be joined with one of ${subject}.`);
  }
  found.subject ??= subject;
  if (node.type === "all" || node.type === "any") for (const part of node.of) survey(part, found, depth + 1);
  else if (node.type !== "compare" && node.type !== "always" && node.type !== "never") found.isFlat = false;
  if (node.type === "not") survey(node.filter, found, depth + 1);
  if (node.type === "rules") survey(node.where, found, depth + 1);
  return found;
}
