import { demand } from "./constraints/constraint";
import type { Node } from "./engine/node";
import { ArrayNode } from "./nodes/array";
import { DictionaryNode } from "./nodes/dictionary";
import { intersected } from "./nodes/intersection";
import { LazyNode, lookUp } from "./nodes/lazy";
import { UnionNode } from "./nodes/union";
import { nodeOf, Shape } from "./shape";
import type { Infer, InferInput, Schema } from "./types";

/**
 * An array whose every item has this shape.
 *
 * @example
 * ```ts
 * const recipients = array(string().should(beAnEmail())).shouldNot(beEmpty());
 * ```
 */
export function array<Item extends Schema>(item: Item): Shape<Infer<Item>[], InferInput<Item>[]> {
  return new Shape(new ArrayNode(nodeOf(item, "The item of an array")));
}

type Entries<Key extends string, Value> = string extends Key ? Record<string, Value> : { [K in Key]?: Value };

/**
 * A plain object or Map with any keys, or with keys of a given shape. The output is a plain object.
 *
 * @example
 * ```ts
 * const stock = dictionary(integer());
 * const titles = dictionary(oneOf("en", "fr"), string());
 * ```
 */
export function dictionary<Value extends Schema>(
  values: Value,
): Shape<Record<string, Infer<Value>>, Record<string, InferInput<Value>> | ReadonlyMap<string, InferInput<Value>>>;
export function dictionary<Key extends Schema, Value extends Schema>(
  keys: Key,
  values: Value,
): Shape<
  Entries<Infer<Key> & string, Infer<Value>>,
  Record<string, InferInput<Value>> | ReadonlyMap<string, InferInput<Value>>
>;
export function dictionary(...shapes: Schema[]): Shape {
  const keys = shapes.length > 1 ? nodeOf(shapes[0], "The key of a dictionary") : undefined;
  return new Shape(new DictionaryNode(keys, nodeOf(shapes.at(-1), "The value of a dictionary")));
}

/**
 * The first of these shapes that accepts the value. When kind or a `oneOf` field singles one out, its own violations
 * are reported.
 *
 * @example
 * ```ts
 * const payment = union(object({ by: oneOf("card"), token: string() }), object({ by: oneOf("cash") }));
 * ```
 */
export function union<Options extends readonly Schema[]>(
  ...options: Options
): Shape<Infer<Options[number]>, InferInput<Options[number]>>;
export function union<const Options extends readonly Schema[]>(
  options: Options,
): Shape<Infer<Options[number]>, InferInput<Options[number]>>;
export function union(...options: unknown[]): Shape {
  const nodes = options.flat().map((option, index) => nodeOf(option, `Option ${index + 1} of a union`));
  demand(nodes.length > 0, "union takes one or more shapes.");
  return new Shape(new UnionNode(nodes));
}

type Every<Parts, Side extends "input" | "output"> = Parts extends readonly [infer First extends Schema, ...infer Rest]
  ? NonNullable<First["~standard"]["types"]>[Side] & Every<Rest, Side>
  : unknown;

/**
 * A value that all of these shapes accept. Their outputs are merged. To add fields to an object, `extend` is simpler.
 *
 * @example
 * ```ts
 * const paid = union(object({ by: oneOf("card"), token: string() }), object({ by: oneOf("cash") }));
 * const order = intersection(object({ total: number() }), paid);
 * ```
 */
export function intersection<Parts extends readonly [Schema, ...Schema[]]>(
  ...parts: Parts
): Shape<Every<Parts, "output">, Every<Parts, "input">> {
  demand(parts.length > 0, "intersection takes one or more shapes.");
  return new Shape(
    parts.map((part, index) => nodeOf(part, `Part ${index + 1} of an intersection`)).reduce(intersected),
  );
}

/**
 * A shape that is defined later, or that contains itself. The function is called once.
 *
 * @example
 * ```ts
 * interface Reply { text: string; replies: Reply[] }
 * const reply: Shape<Reply> = object({ text: string(), replies: array(lazy(() => reply)) });
 * ```
 */
export function lazy<Output, Input>(find: () => Shape<Output, Input>): Shape<Output, Input> {
  demand(typeof find === "function", "lazy takes a function that returns a shape.");
  let found: Node | undefined;
  return new Shape(
    new LazyNode((_, run) => {
      found ??= lookUp(run, () => nodeOf(find(), "What the function of lazy returns"));
      return found;
    }),
  );
}
