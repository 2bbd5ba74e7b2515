import type { Steps } from "@bylaw/core/internal";
import type { Code, Compiled } from "./code";
import type { Rule } from "./rule";
import { COSTLY, type Run } from "./run";

/** What a JSON Schema says about a value, and no verdict depends on. */
export interface Notes {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
}

/**
 * One part of a shape. Each kind says twice, side by side, what it does: `walk` interprets and can wait, and `emit`
 * writes the same steps as code. A property test holds the two to the same verdicts.
 */
export abstract class Node {
  abstract readonly kind:
    | "scalar"
    | "object"
    | "array"
    | "dictionary"
    | "union"
    | "lazy"
    | "absent"
    | "pipe"
    | "step"
    | "read"
    | "form"
    | "decimal"
    | "required"
    | "intersection";
  declare readonly notes?: Notes;
  /** `null` where code cannot be generated. */
  compiled: Compiled | null | undefined;
  private waiting: boolean | undefined;

  /** Reports to the run and returns the output, which means nothing once a reason was reported. */
  abstract walk(value: unknown, run: Run): Steps<unknown>;

  /** Writes code for the value in the variable `value`, found at `path`, and returns the variable of the output. */
  emit?(code: Code, value: string, path: readonly string[]): string;

  abstract constrain(rules: readonly Rule[]): Node;

  protected abstract mayWait(): boolean;

  /** Whether the author's code may run in here, and so perhaps return a promise. */
  get waits(): boolean {
    this.waiting ??= this.mayWait();
    return this.waiting;
  }

  /** Whether one look at an object may take time in line with its size. */
  get heavy(): boolean {
    return false;
  }

  /** The steps that a visit to an object counts as, besides those that it adds to the run itself. */
  costOf(_value: object): number {
    return this.heavy ? COSTLY : 1;
  }

  with(changes: Partial<this>): this {
    const fresh = { compiled: undefined, waiting: undefined };
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, changes, fresh);
  }
}
