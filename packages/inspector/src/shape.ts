import { isStandardSchema } from "@bylaw/core/internal";
import { callsOf } from "./calls";
import { checkRule, demandKnown } from "./checks";
import { type Constraint, demand, rulesOf } from "./constraints/constraint";
import type { Answer } from "./constraints/custom";
import { fallbackOf } from "./defaults";
import type { Node, Notes } from "./engine/node";
import type { Refusal } from "./engine/refusal";
import type { Callback } from "./engine/run";
import { AbsentNode } from "./nodes/absent";
import { foreignNode } from "./nodes/foreign";
import { PipeNode, StepNode } from "./nodes/pipe";
import type {
  AnyShape,
  Infer,
  InspectOptions,
  SatisfiesOptions,
  ShapeVerdict,
  StandardProps,
  Uninspected,
} from "./types";

/** Reads a shape of any copy of this package, and keeps nodes out of the public types. */
export function nodeOf(shape: unknown, place = "This"): Node {
  const node = (shape as { "~node"?: Node } | undefined)?.["~node"];
  if (!node && isStandardSchema(shape)) return foreignNode(shape);
  if (!node)
    demand(false, `${place} must be a shape, such as string().${typeof shape === "function" ? " Call it first." : ""}`);
  return node;
}

/** `map` and `filter` pass an index where the options go, and it is ignored. */
type Given = InspectOptions | number;

/**
 * What valid data looks like. Shapes are immutable: each method gives a new one.
 *
 * @example
 * ```ts
 * interface Category { name: string; children: Category[] }
 * const category: Shape<Category> = object({ name: string(), children: array(lazy(() => category)) });
 * ```
 */
export class Shape<out Output = unknown, out Input = Output> {
  declare readonly "~standard": StandardProps<Output, Input>;

  // These need no `this`, so that `rows.filter(shape.is)` works.

  /** A verdict with every violation, and the output as `value` when there is none. */
  declare readonly validate: (input: unknown, options?: Given) => ShapeVerdict<Output>;
  /** The output, or throws `InvalidError`. */
  declare readonly parse: (input: unknown, options?: Given) => Output;
  /** Whether the input is valid. It stops at the first violation. */
  declare readonly is: (input: unknown, options?: Given) => input is Input;
  declare readonly validateAsync: (input: unknown, options?: Given) => Promise<ShapeVerdict<Output>>;
  declare readonly parseAsync: (input: unknown, options?: Given) => Promise<Output>;
  declare readonly isAsync: (input: unknown, options?: Given) => Promise<boolean>;

  constructor(node: object) {
    Object.assign(this, callsOf(node as Node));
  }

  /** Adds constraints that must hold. */
  should<Self extends AnyShape>(this: Self, ...constraints: Constraint<Uninspected<Infer<Self>>>[]): Self {
    return rebuilt(this, nodeOf(this).constrain(rulesOf(constraints, false)));
  }

  /** Adds constraints of which none may hold. */
  shouldNot<Self extends AnyShape>(this: Self, ...constraints: Constraint<Uninspected<Infer<Self>>>[]): Self {
    return rebuilt(this, nodeOf(this).constrain(rulesOf(constraints, true)));
  }

  /** Also accepts `undefined`, and so a missing field. */
  optional(): Shape<Output | undefined, Input | undefined> {
    return new Shape(new AbsentNode(nodeOf(this), undefined));
  }

  /** Also accepts `null`. */
  nullable(): Shape<Output | null, Input | null> {
    return new Shape(new AbsentNode(nodeOf(this), null));
  }

  /** Also accepts `null` and `undefined`. */
  nullish(): Shape<Output | null | undefined, Input | null | undefined> {
    return this.nullable().optional();
  }

  /** Adds a description, or a `title` and a `description`, for `toJsonSchema`. */
  describe(notes: string | Notes): this {
    const node = nodeOf(this);
    const given = typeof notes === "string" ? { description: notes } : notes;
    demandKnown(Object.keys(given), ["title", "description"], "describe option");
    return rebuilt(this, node.with({ notes: { ...node.notes, ...given } }));
  }

  /** Gives this in place of `undefined`, without inspecting it. A function is called each time. */
  default(fallback: Output | (() => Output)): Shape<Exclude<Output, undefined>, Input | undefined> {
    return new Shape(new AbsentNode(nodeOf(this), undefined, fallbackOf(fallback)));
  }

  /** Changes a valid output, or fails by returning `refuse(…)`. Constraints added after it judge the result. */
  transform<Next, Context = unknown>(
    change: (value: Output, call: { readonly context: Context }) => Next,
  ): Shape<Exclude<Awaited<Next>, Refusal>, Input> {
    demand(typeof change === "function", "transform takes a function.");
    return new Shape(new PipeNode(nodeOf(this), new StepNode(change as Callback)));
  }

  /** Adds a check of a valid output: a function, an assertion or a policy. Only `true` or an ok verdict passes. */
  satisfies<Context = unknown>(check: ShapeCheck<Output, Context>, options?: SatisfiesOptions): this {
    return rebuilt(this, new PipeNode(nodeOf(this), new StepNode(checkRule(check, options))));
  }
}

export type ShapeCheck<Value, Context> = (value: Value, call: { readonly context: Context }) => Answer;

/** A shape of the same class around another node. */
export const rebuilt = <Self extends object>(shape: Self, node: Node): Self =>
  new (shape.constructor as new (node: Node) => Self)(node);
