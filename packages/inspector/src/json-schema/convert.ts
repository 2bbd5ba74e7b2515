import { DefinitionError } from "@bylaw/core";
import { jsonSafe } from "@bylaw/core/internal";
import { demandKnown } from "../checks";
import type { Node } from "../engine/node";
import { builtInHolds, nameOf, type Rule } from "../engine/rule";
import type { KindedNode } from "../nodes/kinded";
import type { KnownNode } from "../nodes/known";
import type { ObjectNode } from "../nodes/object";
import type { PipeNode } from "../nodes/pipe";
import { nodeOf } from "../shape";
import type { AnyShape } from "../types";
import { decimalSchema, foreignSchema, isAboutDigits, takesUndefined } from "./parts";
import { both, type JsonSchema, ruleSchema } from "./rules";

/** The options of `toJsonSchema`. */
interface JsonSchemaOptions {
  /** Leaves out what JSON Schema cannot say, instead of throwing, and describes a date as text. */
  readonly loose?: boolean | undefined;
}

/** Whether a field may be left out. */
function mayBeAbsent(given: Node, open: readonly Node[] = []): boolean {
  const node = given as KnownNode;
  if (open.includes(node)) return false;
  const inner = (next: Node | undefined) => next !== undefined && mayBeAbsent(next, [...open, node]);
  switch (node.kind) {
    case "absent":
      return node.absent === undefined || inner(node.inner);
    case "pipe":
      return inner(node.inner) && (changes(node.inner) || inner(node.next));
    case "union":
      return node.options.some(inner);
    case "lazy":
      return inner(node.resolve());
    case "intersection":
      return node.parts.every(inner);
    case "step":
      return !node.foreign || takesUndefined(node.foreign);
    default:
      return "allRules" in node && node.allRules.every((rule) => rule.custom || builtInHolds(rule, undefined));
  }
}

/** Whether the output may differ from the input, so that constraints on it say nothing sure about the input. */
function changes(given: Node): boolean {
  const node = given as KnownNode;
  if (node.kind === "absent") return node.fallback !== undefined || changes(node.inner);
  if (node.kind === "union") return node.options.some(changes);
  if (node.kind === "intersection") return node.parts.some(changes);
  if (node.kind === "required") return changes(node.inner);
  if (node.kind === "pipe") return changes(node.inner) || changes(node.next);
  return node.kind === "step" ? typeof node.action === "function" : node.kind !== "scalar";
}

class Converter {
  readonly definitions: Record<string, JsonSchema> = {};
  private readonly names = new Map<Node, string>();

  constructor(private readonly loose: boolean) {}

  private unsaid(what: string, at: string): JsonSchema {
    if (this.loose) return {};
    throw new DefinitionError(`${what} at ${at} cannot be said in JSON Schema. Pass { loose: true } to leave it out.`);
  }

  private own(node: KindedNode, at: string): JsonSchema {
    let schema: JsonSchema = {};
    for (const rule of node.allRules) {
      const isDate = this.loose && rule.guards && rule.params?.kind === "date";
      const said = isDate ? { type: "string", format: "date-time" } : ruleSchema(rule, schema.type);
      const what = rule.guards ? `The kind ${rule.params?.kind}` : nameOf(rule);
      // The keywords of a custom schema may depend on one another, so they stay apart.
      schema = both(schema, said && rule.custom ? { allOf: [said] } : (said ?? this.unsaid(what, at)));
    }
    return schema;
  }

  private object(node: ObjectNode, at: string): JsonSchema {
    for (const { rule } of node.checks) this.unsaid(nameOf(rule), at);
    const fields = [...node.fields];
    const required = fields.filter(([, field]) => !mayBeAbsent(field)).map(([name]) => name);
    return {
      ...this.own(node, at),
      properties: Object.fromEntries(fields.map(([name, field]) => [name, this.convert(field, `${at}.${name}`)])),
      ...(required.length > 0 && { required }),
      ...(node.strict && { additionalProperties: false }),
    };
  }

  private pipe({ inner, next }: PipeNode, at: string): JsonSchema {
    const schema = this.convert(inner, at);
    const added =
      next.kind === "step" || !changes(inner) ? this.convert(next, at) : this.unsaid("A constraint on an output", at);
    return Object.keys(added).length === 0 ? schema : { allOf: [schema, added] };
  }

  private reference(target: Node, at: string): JsonSchema {
    let name = this.names.get(target);
    if (name === undefined) {
      name = `shape${this.names.size + 1}`;
      this.names.set(target, name);
      this.definitions[name] = this.convert(target, at);
    }
    return { $ref: `#/$defs/${name}` };
  }

  convert(node: Node, at: string): JsonSchema {
    const notes = Object.entries(node.notes ?? {}).filter(([, text]) => text !== undefined);
    return { ...this.unnoted(node as KnownNode, at), ...Object.fromEntries(notes) };
  }

  private unnoted(node: KnownNode, at: string): JsonSchema {
    switch (node.kind) {
      case "scalar":
        return this.own(node, at);
      case "object":
        return this.object(node, at);
      case "array":
        return { ...this.own(node, at), items: this.convert(node.item, `${at}[]`) };
      case "dictionary": {
        const propertyNames = node.keys && this.convert(node.keys, `the keys of ${at}`);
        return {
          ...this.own(node, at),
          ...(propertyNames && { propertyNames }),
          additionalProperties: this.convert(node.values, `${at}[]`),
        };
      }
      case "union":
        return { anyOf: node.options.map((option) => this.convert(option, at)) };
      case "absent": {
        const schema = this.convert(node.inner, at);
        if (node.absent === null) return { anyOf: [schema, { type: "null" }] };
        return node.fallback?.fixed ? { ...schema, default: jsonSafe(node.fallback.fixed.value) } : schema;
      }
      case "pipe":
        return this.pipe(node, at);
      case "intersection":
        return { allOf: node.parts.map((part) => this.convert(part, at)) };
      case "required":
        return this.convert(node.inner, at);
      case "decimal": {
        const { allRules } = node.inner as KindedNode;
        for (const rule of allRules) if (!isAboutDigits(rule)) this.unsaid(nameOf(rule), at);
        return decimalSchema(allRules);
      }
      case "step":
        if (node.foreign) return foreignSchema(node.foreign) ?? this.unsaid("Another library's schema", at);
        return typeof node.action === "function" ? {} : this.unsaid(nameOf(node.action as Rule), at);
      case "lazy": {
        const target = node.resolve();
        return target ? this.reference(target, at) : this.unsaid("validateAs", at);
      }
      case "form":
      case "read":
        return { ...this.unsaid("The reading of a form", at), ...this.convert(node.inner, at) };
    }
  }
}

/**
 * A JSON Schema that accepts the same JSON as the shape, in keywords that draft 7 and 2020-12 validators both read.
 * It throws `DefinitionError` for a part that JSON Schema cannot say.
 *
 * @example
 * ```ts
 * toJsonSchema(array(string().should(haveAtMost(20))));
 * ```
 */
export function toJsonSchema(shape: AnyShape, options: JsonSchemaOptions = {}): Record<string, unknown> {
  demandKnown(Object.keys(options), ["loose"], "toJsonSchema option");
  const converter = new Converter(options.loose === true);
  const schema = converter.convert(nodeOf(shape, "What toJsonSchema converts"), "$");
  return Object.keys(converter.definitions).length > 0 ? { ...schema, $defs: converter.definitions } : schema;
}
