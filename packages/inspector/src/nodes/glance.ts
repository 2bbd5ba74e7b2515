// Quick looks at a node that run none of the author's code. They stand apart from the nodes, since only unions and
// forms need them, and a bundle without those has no use for them.
import type { Node } from "../engine/node";
import { isRefusal } from "../engine/refusal";
import type { AbsentNode } from "./absent";
import type { KindedNode } from "./kinded";
import type { ObjectNode } from "./object";
import type { ReadingNode } from "./read";
import type { ScalarNode } from "./scalar";

/** The node that first judges the input, under any steps before and after it. */
export const bareOf = (node: Node): Node =>
  node.kind !== "absent" && "inner" in node ? bareOf(node.inner as Node) : node;

/** A value as it reaches the bare node. */
export function forBare(node: Node, value: unknown): unknown {
  if (bareOf(node) === node) return value;
  const { read, inner } = node as Node & { readonly read?: ReadingNode["read"]; readonly inner: Node };
  return forBare(inner, read ? read(value) : value);
}

/** The values of a `oneOf`. */
export const choicesOf = (node: Node): readonly unknown[] | undefined => (bareOf(node) as ScalarNode).choices;

/** It is false only for a value that is sure to fail. */
export function fits(node: Node, value: unknown): boolean {
  const { inner, absent } = node as AbsentNode;
  switch (node.kind) {
    case "scalar":
    case "array":
    case "dictionary":
      return (node as KindedNode).isKind(value);
    case "object": {
      const object = node as ObjectNode;
      if (!object.isKind(value)) return false;
      // The fields that are a `oneOf` tell the options of a union apart.
      for (const [name, field] of object.fields) {
        if (choicesOf(field) && !fits(field, object.read(value as object, name))) return false;
      }
      return true;
    }
    case "absent":
      return value === absent || fits(inner, value);
    case "required":
      return value !== undefined && fits(inner, value);
    case "pipe":
      return fits(inner, value);
    case "read":
    case "form":
    case "decimal": {
      // A refusal is of the right kind, so that a union reports it.
      const read = (node as ReadingNode).read(value);
      return isRefusal(read) || fits(inner, read);
    }
    case "union":
      return (node as Node & { options: Node[] }).options.some((option) => fits(option, value));
    case "intersection":
      return (node as Node & { parts: Node[] }).parts.every((part) => fits(part, value));
    case "lazy":
    case "step":
      return true;
  }
}
