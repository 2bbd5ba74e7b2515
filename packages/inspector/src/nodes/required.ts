import { type Path, reason } from "@bylaw/core";
import type { Steps } from "@bylaw/core/internal";
import type { Code } from "../engine/code";
import { Node } from "../engine/node";
import type { Rule } from "../engine/rule";
import type { Run } from "../engine/run";
import { visit } from "../engine/visit";

/** Refuses `undefined` in its author's words. */
export class RequiredNode extends Node {
  readonly kind = "required";

  constructor(
    readonly inner: Node,
    private readonly report: Pick<Rule, "key" | "params" | "message">,
  ) {
    super();
  }

  constrain(rules: readonly Rule[]): Node {
    return (this as RequiredNode).with({ inner: this.inner.constrain(rules) });
  }

  protected mayWait(): boolean {
    return this.inner.waits;
  }

  /** Reports the value as missing, and says whether to stop. */
  refuse(run: Run, path: Path): boolean {
    const { key, params, message } = this.report;
    return run.add(reason(key, params, { message, path }));
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    return value === undefined ? this.refuse(run, []) : yield* visit(this.inner, value, run);
  }

  override emit(code: Code, value: string, path: readonly string[]): string {
    const output = code.declare();
    code.line(`if (${value} === undefined) ${code.fault(`${code.constant(this)}.refuse(run, [${path}])`)} else {`);
    code.line(`${output} = ${code.node(this.inner, value, path)}; }`);
    return output;
  }
}
