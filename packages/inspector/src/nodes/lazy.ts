import type { Steps } from "@bylaw/core/internal";
import { Node } from "../engine/node";
import type { Rule } from "../engine/rule";
import { MAX_DEPTH, type Run } from "../engine/run";
import { descend } from "../engine/stack";
import { visit } from "../engine/visit";
import { compositeReason, inspectorReason } from "../messages";
import { constrainOutput } from "./pipe";

/** Looks a shape up, on behalf of its author: a failure is a mistake in the definition, and must propagate. */
export function lookUp<T>(run: Run | undefined, find: () => T): T {
  if (run) run.calling = true;
  const found = find();
  if (run) run.calling = false;
  return found;
}

/** A shape that is found when it is needed. Only through these can inspection recur, so they guard the depth. */
export class LazyNode extends Node {
  readonly kind = "lazy";

  /** Without a run, `resolve` finds only what depends on neither the value nor an inspector. */
  constructor(readonly resolve: (value?: unknown, run?: Run) => Node | undefined) {
    super();
  }

  constrain(rules: readonly Rule[]): Node {
    return constrainOutput(this, rules);
  }

  protected mayWait(): boolean {
    return true;
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    const target = this.resolve(value, run);
    if (!target) {
      run.add(
        value === undefined
          ? inspectorReason("inspector.required", undefined, [])
          : compositeReason("inspector.no_shape", undefined, []),
      );
      return undefined;
    }
    run.open ??= [];
    const nests = typeof value === "object" && value !== null;
    const circular = run.open.some(([node, open]) => node === target && Object.is(open, value));
    if (circular || (nests && run.depth >= MAX_DEPTH)) {
      run.add(compositeReason("inspector.too_deep", { limit: MAX_DEPTH }, []));
      run.limit = 0;
      return undefined;
    }
    if (nests) run.deepest = Math.max(run.deepest, run.depth);
    run.open.push([target, value]);
    const output = yield* descend(visit(target, value, run), run);
    run.open.pop();
    return output;
  }
}
