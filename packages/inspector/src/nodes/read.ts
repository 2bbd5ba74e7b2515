import type { Steps } from "@bylaw/core/internal";
import type { Code } from "../engine/code";
import { Node } from "../engine/node";
import { isRefusal, reportRefusal } from "../engine/refusal";
import type { Rule } from "../engine/rule";
import type { Run } from "../engine/run";
import { visit } from "../engine/visit";

/** Turns what was sent into what a shape expects, one level deep, or into a refusal. */
export type Reader = (sent: unknown) => unknown;

/** Reads a value, and hands the result to a node. Depth, cycles and unions are then the engine's affair. */
export abstract class ReadingNode extends Node {
  constructor(
    readonly read: Reader,
    readonly inner: Node,
    /** Whether the reader goes through all that it is given.  */
    private readonly scans = false,
  ) {
    super();
  }

  override get heavy(): boolean {
    return this.scans;
  }

  override costOf(value: object): number {
    if (!this.scans) return 1;
    return 1 + (Array.isArray(value) ? value : Object.keys(value)).length;
  }

  constrain(rules: readonly Rule[]): Node {
    return (this as ReadingNode).with({ inner: this.inner.constrain(rules) });
  }

  protected mayWait(): boolean {
    return this.inner.waits;
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    const read = this.read(value);
    return isRefusal(read) ? reportRefusal(read, run, []) : yield* visit(this.inner, read, run);
  }

  override emit(code: Code, value: string, path: readonly string[]): string {
    const read = code.declare(`${code.constant(this.read)}(${value})`);
    const output = code.declare();
    const report = code.fault(`${code.constant(reportRefusal)}(${read}, run, [${path}])`);
    code.line(`if (${code.constant(isRefusal)}(${read})) ${report} else {`);
    code.line(`${output} = ${code.node(this.inner, read, path)}; }`);
    return output;
  }
}

/** Reads what a form sent for one part of a shape. */
export class ReadNode extends ReadingNode {
  readonly kind = "read";
}
