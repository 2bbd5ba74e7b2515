import type { Node } from "../engine/node";
import { bareOf, fits, forBare } from "../nodes/glance";
import type { KnownNode } from "../nodes/known";
import { LazyNode } from "../nodes/lazy";
import { ReadNode } from "../nodes/read";
import type { ScalarNode } from "../nodes/scalar";
import {
  arrayReader,
  ignoresSpace,
  isBlank,
  isGroup,
  isNoFile,
  kindOf,
  type Manner,
  objectReader,
  readText,
  scalarReader,
} from "./readers";
import { gathering } from "./sent-paths";

function under(node: Node): KnownNode {
  const bare = bareOf(node) as KnownNode;
  return bare.kind === "absent" ? under(bare.inner) : bare;
}

function allowsNull(node: Node): boolean {
  const bare = bareOf(node) as KnownNode;
  if (bare.kind === "absent") return bare.absent === null || allowsNull(bare.inner);
  if (bare.kind === "union") return bare.options.some(allowsNull);
  if (bare.kind === "intersection") return bare.parts.every(allowsNull);
  return bare.kind === "scalar" && bare.choices?.includes(null) === true;
}

function kindUnder(node: Node): unknown {
  const inner = under(node);
  return inner.kind === "scalar" ? kindOf(inner) : inner.kind;
}

/** What counts as left empty for a field that may be. */
function blankFor(node: Node, manner: Manner): (sent: unknown) => boolean {
  const inner = under(node);
  const trim = manner.trim || ignoresSpace(kindUnder(node));
  const isEmpty = (sent: unknown) => isBlank(sent, trim);
  // A browser sends the inputs of an optional fieldset even when nobody touched them.
  if (inner.kind === "object" && [...inner.fields.values()].some((field) => !fits(field, undefined))) {
    return (sent) =>
      isEmpty(sent) || (isGroup(sent) && Object.keys(sent).length > 0 && Object.values(sent).every(isEmpty));
  }
  return isEmpty;
}

/** Gives, for any node, one that reads text first, at every level. */
export function reading(manner: Manner): (node: Node) => Node {
  const { checkboxes, trim, keepsPaths } = manner;
  const made = new WeakMap<Node, Node>();

  function blanking(node: Node, inner: Node, unsent?: false): Node {
    const blank = blankFor(node, manner);
    const instead = allowsNull(node) ? null : undefined;
    const scans = under(node).kind === "object";
    return new ReadNode((sent) => (sent === undefined ? unsent : blank(sent) ? instead : sent), inner, scans);
  }

  /** What the field's own reading makes `false` or an empty list is no answer either. */
  function demanding(node: Node, inner: Node, read: Node): Node {
    const blank = blankFor(node, manner);
    const kind = kindUnder(node);
    const isUnanswered = (sent: unknown) => {
      if (kind === "array") return [sent].flat().every(blank);
      return blank(sent) || (kind === "boolean" && checkboxes && forBare(read, sent) === false);
    };
    return new ReadNode(
      (sent) => (isUnanswered(sent) ? undefined : sent),
      inner,
      kind === "array" || kind === "object",
    );
  }

  function make(node: KnownNode): Node {
    switch (node.kind) {
      case "scalar":
      case "decimal":
        return new ReadNode(scalarReader(bareOf(node) as ScalarNode, manner), node);
      case "object": {
        const fields = new Map(Array.from(node.fields, ([name, field]) => [name, convert(field)]));
        return gathering(objectReader(node, manner), node.with({ fields }), keepsPaths);
      }
      case "array":
        return gathering(
          arrayReader(allowsNull(node.item), manner),
          node.with({ item: convert(node.item) }),
          keepsPaths,
        );
      case "dictionary":
        return new ReadNode((sent) => (isBlank(sent, trim) ? {} : sent), node.with({ values: convert(node.values) }));
      case "absent": {
        const inner = node.with({ inner: convert(node.inner) });
        // An emptied input is an edit, and is read as in the whole form. A file input is empty unless it is edited.
        if (node.isPartial) return new ReadNode((sent) => (isNoFile(sent) ? undefined : sent), inner);
        // Were its default to stand in, a checkbox that defaults to true could never be unticked.
        return blanking(node, inner, checkboxes && kindUnder(node) === "boolean" ? false : undefined);
      }
      case "required":
        return demanding(node, node.with({ inner: convert(node.inner) }), convert(node.inner));
      case "union":
        return blanking(node, node.with({ options: node.options.map(convert) }));
      case "intersection":
        return node.with({ parts: node.parts.map(convert) });
      case "pipe":
        return node.with({ inner: convert(node.inner) });
      case "lazy":
        return new LazyNode((value, run) => {
          const target = node.resolve(value, run);
          return target && convert(target);
        });
      case "step":
        return new ReadNode(
          (sent) => (isBlank(sent, trim) ? undefined : typeof sent === "string" ? readText(sent, trim) : sent),
          node,
        );
      case "read":
      case "form":
        return node;
    }
  }

  function convert(node: Node): Node {
    const result = made.get(node) ?? make(node as KnownNode);
    made.set(node, result);
    return result;
  }

  return convert;
}
