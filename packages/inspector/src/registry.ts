import { DefinitionError } from "@bylaw/core";
import { byNearestClass, hint } from "@bylaw/core/internal";
import { demand } from "./constraints/constraint";
import type { Class } from "./constraints/kinds";
import { ALL, inspect, inspectOrWait } from "./engine/inspect";
import type { Node } from "./engine/node";
import type { Registry } from "./engine/run";
import { LazyNode, lookUp } from "./nodes/lazy";
import { nodeOf, Shape } from "./shape";
import type { AnyShape, Flat, Infer, InspectOptions, ShapeVerdict } from "./types";

type Target = string | Class;
type Found<Named, As> = As extends keyof Named ? Named[As] : unknown;
type Asked<As> = InspectOptions & { readonly as?: As };

/** Shapes registered by class or name. `Named` maps each name to its shape's output. */
export interface Inspector<Named = Record<never, never>> {
  /** A new inspector that also knows this shape. */
  valid<Name extends string, S extends AnyShape>(
    name: Name,
    shape: S,
  ): Inspector<Flat<Named & { [K in Name]: Infer<S> }>>;
  valid(type: Class, shape: AnyShape): Inspector<Named>;
  /** Inspects a value by the shape named in `as`, or else by that of its nearest registered class. */
  validate<As extends (keyof Named & string) | Class = Class>(
    input: unknown,
    options?: Asked<As>,
  ): ShapeVerdict<Found<Named, As>>;
  validateAsync<As extends (keyof Named & string) | Class = Class>(
    input: unknown,
    options?: Asked<As>,
  ): Promise<ShapeVerdict<Found<Named, As>>>;
}

const labelOf = (target: Target) => (typeof target === "string" ? `"${target}"` : `the class ${target.name}`);

function demandTarget(target: unknown, caller: string): asserts target is Target {
  demand(
    typeof target === "string" || (typeof target === "function" && target.prototype),
    `${caller} takes a name or a class.`,
  );
}

function reference(target: Target | undefined): Node {
  if (target !== undefined) demandTarget(target, "validateAs");
  return new LazyNode((value, run) => {
    if (!run) return undefined;
    const find = run.settings?.registry as ((...asked: Parameters<Registry>) => Node | undefined) | undefined;
    if (find && target === undefined) return find(undefined, value);
    return lookUp(run, () => {
      demand(
        find,
        "A shape with validateAs needs its inspector: register it with valid, and call the inspector's validate.",
      );
      return find(target, value);
    });
  });
}

function inspectorOf(names: ReadonlyMap<string, Node>, classes: ReadonlyMap<object, Node>): Inspector {
  const registry: Registry = (asked, value) => {
    const target = asked as Target | undefined;
    if (target === undefined)
      return value === undefined || value === null ? undefined : byNearestClass(classes, Object(value));
    const found =
      typeof target === "string" ? names.get(target) : byNearestClass(classes, Object.create(target.prototype));
    if (found) return found;
    const advice = typeof target === "string" ? hint(target, names.keys()) : "";
    throw new DefinitionError(`No shape is registered for ${labelOf(target)}.${advice}`);
  };
  const demandAny = () =>
    demand(names.size + classes.size > 0, "This inspector has no shapes. Keep the one that valid returns.");

  return {
    valid(target: Target, shape: AnyShape) {
      demandTarget(target, "valid");
      const node = nodeOf(shape, `What is registered for ${labelOf(target)}`);
      const taken = typeof target === "string" ? names.has(target) : classes.has(target.prototype);
      demand(!taken, `A shape is already registered for ${labelOf(target)}.`);
      return typeof target === "string"
        ? inspectorOf(new Map(names).set(target, node), classes)
        : inspectorOf(names, new Map(classes).set(target.prototype, node));
    },
    validate(input: unknown, options?: Asked<Target>) {
      demandAny();
      return inspect(reference(options?.as), input, ALL, {
        context: options?.context,
        locale: options?.locale,
        registry,
      });
    },
    async validateAsync(input: unknown, options?: Asked<Target>) {
      demandAny();
      return inspectOrWait(reference(options?.as), input, ALL, {
        context: options?.context,
        locale: options?.locale,
        registry,
      });
    },
  } as Inspector;
}

/**
 * Keeps shapes by class or by name. Like every builder it is immutable, so chain the calls of `valid`.
 *
 * @example
 * ```ts
 * class Tag { label = ""; }
 * const inspector = createInspector().valid(Tag, object({ label: string().shouldNot(beEmpty()) }));
 * inspector.validate(new Tag()).messages();
 * ```
 */
export function createInspector(): Inspector {
  return inspectorOf(new Map(), new Map());
}

/**
 * Stands for the shape that the running inspector has for a name or class, or, given neither, for the value's own
 * class. That shape may be registered later, so its output type is yours to state.
 *
 * @example
 * ```ts
 * createInspector()
 *   .valid("team", object({ lead: validateAs<string>("email") }))
 *   .valid("email", string().should(beAnEmail()));
 * ```
 */
export function validateAs<Output = unknown>(target?: Target): Shape<Output, unknown> {
  return new Shape(reference(target));
}
