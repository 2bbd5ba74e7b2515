import { isPlainObject } from "@bylaw/core/internal";
import { checkRule, demandKnown } from "./checks";
import { demand } from "./constraints/constraint";
import { isKeyed, isObject, kindRule } from "./constraints/kinds";
import type { Node } from "./engine/node";
import { AbsentNode, mayStayMissing } from "./nodes/absent";
import { ObjectNode } from "./nodes/object";
import { nodeOf, rebuilt, Shape, type ShapeCheck } from "./shape";
import type { AnyShape, Flat, Infer, InferInput, SatisfiesOptions, Schema, WithOptionals } from "./types";

type Fields = Readonly<Record<string, Schema>>;
type Outputs<F extends Fields> = WithOptionals<{ [K in keyof F]: Infer<F[K]> }>;
type Inputs<F extends Fields> = WithOptionals<{ [K in keyof F]: InferInput<F[K]> }>;

/** The fields of an object of which only the output and the input are known. */
type FieldsOf<Output, Input> = { [K in keyof Output]-?: Shape<Output[K], K extends keyof Input ? Input[K] : unknown> };
type AsShapes<F extends Fields> = {
  [K in keyof F]: F[K] extends AnyShape ? F[K] : Shape<Infer<F[K]>, InferInput<F[K]>>;
};

function fieldNodes(fields: unknown): Map<string, Node> {
  demand(isPlainObject(fields), "Fields are given as an object of shapes, such as { name: string() }.");
  return new Map(Object.entries(fields).map(([name, field]) => [name, nodeOf(field, `The field "${name}"`)]));
}

const objectOf = (shape: AnyShape) => nodeOf(shape) as ObjectNode;

function narrowed(node: ObjectNode, names: readonly string[], keep: boolean): ObjectNode {
  demandKnown(names, [...node.fields.keys()], "field");
  const fields = new Map([...node.fields].filter(([name]) => names.includes(name) === keep));
  const checks = node.checks.filter(({ needs, whole }) => {
    const kept = needs.every((name) => fields.has(name));
    demand(
      kept || !whole,
      "A field cannot be removed from under a check that may read it: give that satisfies its needs.",
    );
    return kept;
  });
  return node.with({ fields, checks });
}

/**
 * The shape of `object` and `properties`.
 *
 * @example
 * ```ts
 * const named: ObjectShape<{ name: string }> = object({ name: string() });
 * named.extend({ age: integer() }).partial();
 * ```
 */
export class ObjectShape<Output, Input = Output, Shapes = FieldsOf<Output, Input>> extends Shape<Output, Input> {
  /** The shape of each field, to ask by itself or to use in another object. */
  get shape(): Readonly<Shapes> {
    const entries = Array.from(objectOf(this).fields, ([name, node]) => [
      name,
      new (node.kind === "object" ? ObjectShape : Shape)(node),
    ]);
    return Object.fromEntries(entries);
  }

  /**
   * Adds a rule across fields. It gets the fields in `needs` (by default all), and runs as soon as those are valid,
   * whatever is wrong with the others.
   */
  override satisfies<Context = unknown, Needed extends keyof Output = keyof Output>(
    check: ShapeCheck<NoInfer<Flat<Pick<Output, Needed>>>, Context>,
    options?: SatisfiesOptions & { readonly needs?: Needed | readonly Needed[] | undefined },
  ): this;
  override satisfies<Context = unknown>(check: ShapeCheck<Output, Context>, options?: SatisfiesOptions): this;
  override satisfies(check: unknown, options?: SatisfiesOptions & { readonly needs?: unknown }): this {
    const node = objectOf(this);
    const rule = checkRule(check, options, ["needs"]);
    const names = [...node.fields.keys()];
    const needs = (typeof options?.needs === "string" ? [options.needs] : (options?.needs ?? names)) as string[];
    demand(Array.isArray(needs), "The needs of satisfies must be a field's name or a list of them.");
    demandKnown(needs, names, "field");
    return rebuilt(
      this,
      node.with({ checks: [...node.checks, { rule, needs: [...needs], whole: !options?.needs, given: [] }] }),
    );
  }

  /** Reports unknown keys instead of dropping them. */
  strict(): this {
    return rebuilt(this, objectOf(this).with({ strict: true }));
  }

  /** Adds fields, or replaces those of the same name. */
  extend<F extends Fields>(
    fields: F,
  ): ObjectShape<
    Flat<Omit<Output, keyof F> & Outputs<F>>,
    Flat<Omit<Input, keyof F> & Inputs<F>>,
    Flat<Omit<Shapes, keyof F> & AsShapes<F>>
  > {
    const node = objectOf(this);
    return new ObjectShape(node.with({ fields: new Map([...node.fields, ...fieldNodes(fields)]) }));
  }

  /** Keeps these fields, and the checks that need no others. */
  pick<Name extends keyof Output & string>(
    ...names: Name[]
  ): ObjectShape<
    Flat<Pick<Output, Name>>,
    Flat<Pick<Input, Name & keyof Input>>,
    Flat<Pick<Shapes, Name & keyof Shapes>>
  > {
    return new ObjectShape(narrowed(objectOf(this), names, true));
  }

  /** Drops these fields, and the checks that need them. */
  omit<Name extends keyof Output & string>(
    ...names: Name[]
  ): ObjectShape<Flat<Omit<Output, Name>>, Flat<Omit<Input, Name>>, Flat<Omit<Shapes, Name>>> {
    return new ObjectShape(narrowed(objectOf(this), names, false));
  }

  /** Makes every field optional and fills in no defaults. A check runs only when the fields it counts on are given. */
  partial(): ObjectShape<Flat<Partial<Output>>, Flat<Partial<Input>>> {
    const node = objectOf(this);
    const fields = new Map(
      Array.from(node.fields, ([name, field]) => [name, new AbsentNode(field, undefined, undefined, true)]),
    );
    const checks = node.checks.map((check) => {
      const counted = check.needs.filter((name) => !mayStayMissing(node.fields.get(name) as Node, false));
      return { ...check, given: [...check.given, ...counted] };
    });
    return new ObjectShape(node.with({ fields, checks }));
  }
}

/**
 * An object with these members, which may be getters of its class. The output is a plain object of just these fields.
 *
 * @example
 * ```ts
 * const author = object({ name: string(), email: string().should(beAnEmail()).optional() });
 * ```
 */
export function object<F extends Fields>(fields: F): ObjectShape<Outputs<F>, Inputs<F>, AsShapes<F>> {
  return new ObjectShape(new ObjectNode(kindRule("object", isObject), fieldNodes(fields), false));
}

/**
 * As `object`, for the entries of a plain object or a Map. In a tree its fields are labelled `[name]:`.
 *
 * @example
 * ```ts
 * properties({ page: integer() }).parse(new Map([["page", 2]]));
 * ```
 */
export function properties<F extends Fields>(
  fields: F,
): ObjectShape<Outputs<F>, Inputs<F> | ReadonlyMap<string, unknown>, AsShapes<F>> {
  const node = new ObjectNode(kindRule("object", isKeyed), fieldNodes(fields), true);
  // Generated code reads members and labels no steps, so these are left to the interpreter.
  return new ObjectShape(node.with({ emit: undefined }));
}
