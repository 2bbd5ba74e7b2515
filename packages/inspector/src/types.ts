import type { Path, Reason, Verdict } from "@bylaw/core";
import type { StandardSchema } from "@bylaw/core/internal";

/** The Standard Schema interface (standardschema.dev), whose issues here are reasons. */
export interface StandardProps<Output, Input> {
  readonly version: 1;
  readonly vendor: "bylaw";
  /** Gives a promise only when a rule does. `libraryOptions` takes the call's `context` and `locale`. */
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) => StandardOutcome<Output> | Promise<StandardOutcome<Output>>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

export type StandardOutcome<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Reason[] };

/** Any shape, as far as inference needs to know it. */
export interface AnyShape {
  readonly "~standard": StandardProps<unknown, unknown>;
}

/** What may be a part of a shape: a shape, or any other Standard Schema. */
export type Schema = StandardSchema<unknown, unknown>;

/**
 * The type that a shape gives out.
 *
 * @example
 * ```ts
 * const page = object({ size: integer().default(20) });
 * const parsed: Infer<typeof page> = { size: 20 };
 * ```
 */
export type Infer<S extends Schema> = NonNullable<S["~standard"]["types"]>["output"];

/**
 * The type that a shape accepts, before defaults and transforms.
 *
 * @example
 * ```ts
 * const page = object({ size: integer().default(20) });
 * const asked: InferInput<typeof page> = {};
 * ```
 */
export type InferInput<S extends Schema> = NonNullable<S["~standard"]["types"]>["input"];

/** A verdict that has the output as `value` when it is ok. Its JSON leaves the value out. */
export type ShapeVerdict<Output> = Verdict &
  ({ readonly ok: true; readonly value: Output } | { readonly ok: false; readonly value?: undefined });

/** The options of `validate`, `parse` and `is`. */
export interface InspectOptions {
  /** Handed to custom constraints, checks and transforms. */
  readonly context?: unknown;
  /** How the reader writes numbers, for a `form`. It comes before the form's own, unless `Intl` does not know it. */
  readonly locale?: string | undefined;
}

/** How `satisfies` reports. Without `key` or `message`, a check that gives a verdict reports that verdict's reasons. */
export interface SatisfiesOptions {
  /** By default `inspector.should.satisfy`. */
  readonly key?: string | undefined;
  readonly params?: Reason["params"] | undefined;
  readonly message?: string | undefined;
  /** Where to report, below the shape: the field to show the message beside. */
  readonly path?: string | Path | undefined;
}

/** Makes an editor show the members rather than how they were worked out. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** A member that may be `undefined` may be left out. */
export type WithOptionals<T> = Flat<
  { -readonly [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
    -readonly [K in keyof T as undefined extends T[K] ? K : never]?: T[K];
  }
>;

/** What a constraint sees: it runs before the items or fields are inspected, and never for an allowed absence. */
export type Uninspected<T> = unknown extends T
  ? never
  : T extends null | undefined
    ? never
    : T extends readonly unknown[]
      ? unknown[]
      : T extends Record<string, unknown>
        ? Record<string, unknown>
        : T;
