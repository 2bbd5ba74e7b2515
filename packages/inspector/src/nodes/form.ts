import type { Steps } from "@bylaw/core/internal";
import type { Code } from "../engine/code";
import type { Node } from "../engine/node";
import type { Rule } from "../engine/rule";
import type { Run } from "../engine/run";
import { visit } from "../engine/visit";
import { type Reader, ReadingNode } from "./read";

/** The root of a form. It nests the names, and hands them to the reading that suits the call's locale. */
export class FormNode extends ReadingNode {
  readonly kind = "form";

  constructor(
    nest: Reader,
    /** The shape that the form reads. */
    readonly source: Node,
    private readonly reading: (source: Node, locale?: string) => Node,
  ) {
    super(nest, reading(source), true);
  }

  override constrain(rules: readonly Rule[]): Node {
    return new FormNode(this.read, this.source.constrain(rules), this.reading);
  }

  override *walk(value: unknown, run: Run): Steps<unknown> {
    return yield* visit(this.reading(this.source, run.settings?.locale), this.read(value), run);
  }

  override emit(code: Code, value: string, path: readonly string[]): string {
    const reading = `${code.constant(this)}.reading(${code.constant(this.source)}, run.settings?.locale)`;
    return code.callFound(reading, code.declare(`${code.constant(this.read)}(${value})`), path);
  }
}
