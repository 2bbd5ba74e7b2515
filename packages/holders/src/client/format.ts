import type { Layout } from "../engine/changes";
import type { Asker } from "../engine/types";
import type { Condition } from "../tree/tree";

/** A holder's permissions as plain JSON. Only `unpack` reads what it holds besides its format. */
export interface Pack {
  readonly format: number;
}

/**
 * What JSON cannot hold travels as one of these: a Map, a Set, the test of a built-in or of a custom comparator, and
 * the getter of a computed condition. No object of a pack has keys that an application chose, so none is mistaken.
 */
export interface Mark {
  readonly $map?: [unknown, unknown][];
  readonly $set?: unknown[];
  readonly $test?: string;
  readonly $code?: readonly string[];
}

export interface PackedRule {
  /** Actions and patterns, but no aliases. */
  readonly actions: readonly string[];
  readonly allow: boolean;
  readonly requires?: Condition;
  readonly after?: Condition | undefined;
  readonly fields?: ReadonlySet<string> | undefined;
  readonly reason?: string | undefined;
  /** In place of `requires`: a tenant's policies, which are decided among themselves. */
  readonly policies?: readonly PackedPolicy[];
}

export interface PackedPolicy {
  readonly priority: number;
  readonly rules: readonly PackedRule[];
  /** The place in its side's `reaches`. */
  readonly reach?: number | undefined;
}

export interface PackedSide {
  /** By slot, and only those that are still needed. */
  readonly values: Asker["values"];
  /** That a record is inside, and that it is outside. */
  readonly reaches: readonly (readonly Condition[])[];
  readonly policies: ReadonlyMap<string, readonly PackedPolicy[]>;
}

export interface PackedSubject extends Layout {
  /** "*" for what string permissions have in common. */
  readonly name: string;
  readonly actions: readonly string[];
  /** Present when any action but these may be asked. */
  readonly aliases?: readonly string[] | undefined;
  readonly fields: readonly string[];
}

/** A pack of format 1, with its marks read. */
export interface PackContents {
  readonly format: 1;
  readonly subjects: ReadonlyMap<string, PackedSubject>;
  /** The string permissions. Without it, any may be asked. */
  readonly permissions: readonly string[] | undefined;
  /** The holder, then the limits. */
  readonly sides: readonly PackedSide[];
  /** The times at which a role runs out, in order. */
  readonly ends: readonly number[];
  /** Until the first of them, `canSome` is false for these, as `subject*action*field`: their rules contradict. */
  readonly never: readonly string[];
}
