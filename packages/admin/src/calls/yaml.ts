import { isPlainObject } from "@bylaw/core/internal";
import type { PolicyDocument } from "@bylaw/holders";
import { readPolicies } from "@bylaw/holders/files";
import { Document, isMap, isNode, isScalar, isSeq, type Node, parseDocument, visit } from "yaml";
import { alike } from "../alike";

/** Matching the items of two lists compares each with each, so longer lists are written afresh. */
const MOST_PAIRS = 10_000;
const STYLE = { lineWidth: 0, flowCollectionPadding: false } as const;

function nodeOf(file: Document, value: unknown): Node {
  const node = file.createNode(value, { aliasDuplicateObjects: false }) as Node;
  visit(node, { Seq: (_, list) => void Object.assign(list, { flow: list.items.every(isScalar) }) });
  return node;
}

const wordsOf = (value: unknown) => JSON.stringify(value ?? null).split(/\W+/);

/** The node, changed as little as it takes to hold the value, so that its comments and layout stay. */
function patched(file: Document, node: unknown, value: unknown): Node {
  if (isNode(node) && alike(node.toJS(file), value)) return node;
  if (isMap(node) && isPlainObject(value)) {
    node.items = node.items.filter(({ key }) => Object.hasOwn(value, String(key)));
    for (const [key, inner] of Object.entries(value)) node.set(key, patched(file, node.get(key, true), inner));
    return node;
  }
  if (isSeq(node) && Array.isArray(value) && node.items.length * value.length <= MOST_PAIRS) {
    const spare = new Map(node.items.map((one) => [one, isNode(one) ? one.toJS(file) : undefined]));
    function claim(item: unknown, isExact: boolean): unknown {
      const words = new Set(wordsOf(item));
      const shared = (other: unknown) => wordsOf(other).filter((word) => words.has(word)).length;
      const found = isExact
        ? [...spare].find(([, other]) => alike(other, item))
        : [...spare].sort(([, one], [, other]) => shared(other) - shared(one))[0];
      spare.delete(found?.[0]);
      return found?.[0];
    }
    // An item that was edited takes over the node that is most like it.
    const kept = value.map((item) => claim(item, true));
    node.items = value.map((item, i) => kept[i] ?? patched(file, claim(item, false), item));
    return node;
  }
  const { comment, commentBefore } = isNode(node) ? node : ({} as Node);
  return Object.assign(nodeOf(file, value), { comment, commentBefore });
}

/** A document as YAML that reads back the same. It keeps what it can of the text that the document came from. */
export function yamlOf(document: PolicyDocument, previous?: string): string {
  const attempts = [() => parseDocument(previous ?? ""), () => new Document()].slice(previous ? 0 : 1);
  for (const start of attempts) {
    try {
      const file: Document = start();
      file.contents = patched(file, file.contents, document);
      const text = file.toString(STYLE);
      if (alike(readPolicies(text, { filename: "policy.yml" }), [document])) return text;
    } catch {
      // An alias whose anchor has gone, say. The next attempt is plainer.
    }
  }
  return JSON.stringify(document, null, 2).replaceAll("\u00a0", "\\u00a0");
}
