import type { StandardSchema, Steps } from "@bylaw/core/internal";
import type { Code } from "../engine/code";
import { Node } from "../engine/node";
import { isRefusal, reportRefusal } from "../engine/refusal";
import { emitRule, nameOf, type Rule, reportBroken, upholds } from "../engine/rule";
import type { Callback, Run } from "../engine/run";
import { visit } from "../engine/visit";
import { ScalarNode } from "./scalar";

const CHANGE = "A transform or schema";

/** Constraints on what a node gives out, for nodes that have no kind of their own. */
export const constrainOutput = (node: Node, rules: readonly Rule[]): Node =>
  new PipeNode(node, new ScalarNode(undefined).constrain(rules));

/** Hands the output of one node, once it is valid, to the next. */
export class PipeNode extends Node {
  readonly kind = "pipe";

  constructor(
    readonly inner: Node,
    readonly next: Node,
  ) {
    super();
  }

  constrain(rules: readonly Rule[]): Node {
    const onlyChecks = this.next.kind === "step" && typeof (this.next as StepNode).action !== "function";
    return (this as PipeNode).with(
      onlyChecks ? { inner: this.inner.constrain(rules) } : { next: this.next.constrain(rules) },
    );
  }

  protected mayWait(): boolean {
    return this.inner.waits || this.next.waits;
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    const start = run.reasons.length;
    const output = yield* visit(this.inner, value, run);
    return run.reasons.length === start ? yield* visit(this.next, output, run) : undefined;
  }

  override emit(code: Code, value: string, path: readonly string[]): string {
    if (!code.reports) return code.call(this, value, path);
    const clean = code.clean();
    const output = code.declare(code.node(this.inner, value, path));
    code.line(`if (${clean}) {`);
    code.line(`${output} = ${code.node(this.next, output, path)}; }`);
    return output;
  }
}

/** The author's code: a transform, the rule of a `satisfies`, or another library's schema. */
export class StepNode extends Node {
  readonly kind = "step";

  constructor(
    readonly action: Callback | Rule,
    /** The schema that the action asks. */
    readonly foreign?: StandardSchema,
  ) {
    super();
  }

  constrain(rules: readonly Rule[]): Node {
    return constrainOutput(this, rules);
  }

  protected mayWait(): boolean {
    return true;
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    const { action } = this;
    if (typeof action === "function") {
      const output = yield* run.ask(action, value, CHANGE);
      if (isRefusal(output)) reportRefusal(output, run, []);
      return output;
    }
    const result = yield* run.ask(action.test, value, nameOf(action));
    if (!upholds(action, result)) reportBroken(action, result, run, []);
    return value;
  }

  override emit(code: Code, value: string, path: readonly string[]): string {
    const { action } = this;
    if (typeof action === "function") {
      const output = code.declare(`${code.run}.askNow(${code.constant(action)}, ${value}, "${CHANGE}")`);
      const report = code.fault(`${code.constant(reportRefusal)}(${output}, run, [${path}])`);
      code.line(`if (${code.constant(isRefusal)}(${output})) ${report}`);
      return output;
    }
    emitRule(action, code, value, path);
    return value;
  }
}
