import type { Steps } from "@bylaw/core/internal";
import type { Code } from "../engine/code";
import { Node } from "../engine/node";
import type { Rule } from "../engine/rule";
import type { Run } from "../engine/run";
import { visit } from "../engine/visit";
import type { KindedNode } from "./kinded";

export interface Fallback {
  readonly make: () => unknown;
  /** The default itself, unless the author gave a function. */
  readonly fixed?: { readonly value: unknown };
}

/** Lets `undefined` or `null` through uninspected, or puts a default in its place. */
export class AbsentNode extends Node {
  readonly kind = "absent";

  constructor(
    readonly inner: Node,
    readonly absent: undefined | null,
    readonly fallback?: Fallback,
    /** Made by `partial`, where a field that was not sent is to be left alone, even a form's checkbox. */
    readonly isPartial = false,
  ) {
    super();
  }

  constrain(rules: readonly Rule[]): Node {
    return (this as AbsentNode).with({ inner: this.inner.constrain(rules) });
  }

  protected mayWait(): boolean {
    return (this.fallback !== undefined && !this.fallback.fixed) || this.inner.waits;
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    if (value !== this.absent) return yield* visit(this.inner, value, run);
    return this.fallback ? yield* run.ask(this.fallback.make, undefined, "A default") : value;
  }

  override emit(code: Code, value: string, path: readonly string[]): string {
    const output = code.declare(value);
    code.line(`if (${value} !== ${this.absent}) {`);
    code.line(`${output} = ${code.node(this.inner, value, path)}; }`);
    if (this.fallback && code.reports) {
      code.line(`else ${output} = run.askNow(${code.constant(this.fallback.make)}, undefined, "A default");`);
    }
    return output;
  }
}

/** Whether a valid output may be `undefined`. `otherwise` answers where that depends on the author's code. */
export function mayStayMissing(node: Node, otherwise: boolean): boolean {
  if (node.kind === "absent") {
    const { absent, fallback, inner } = node as AbsentNode;
    if (absent === null) return mayStayMissing(inner, otherwise);
    return !fallback || otherwise;
  }
  return "type" in node ? (node as KindedNode).isKind(undefined) : otherwise;
}
