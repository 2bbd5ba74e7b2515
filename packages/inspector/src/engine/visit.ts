import { runSync, type Steps } from "@bylaw/core/internal";
import { inspectorReason } from "../messages";
import { Code, type Compiled } from "./code";
import { begin, charge, recall, remember } from "./memo";
import type { Node } from "./node";
import { prefix, type Step } from "./paths";
import { type Run, USE_ASYNC } from "./run";

export function compiledOf(node: Node): Compiled | null {
  if (node.compiled === undefined) node.compiled = node.emit ? new Code(true, enter).compile(node) : null;
  return node.compiled;
}

/** How generated code inspects a part that it does not spell out, `steps` further down. */
export function enter(node: Node, value: unknown, run: Run, steps: number): unknown {
  run.depth += steps;
  const known = recall(node, value, run);
  let output = known?.output;
  if (!known) {
    const mark = begin(run);
    charge(node, value, run);
    const compiled = compiledOf(node);
    output = compiled ? compiled(value, run) : runSync(node.walk(value, run), USE_ASYNC);
    remember(node, value, output, mark, run);
  }
  run.depth -= steps;
  return output;
}

/** Only the interpreter knows where it is when a getter or proxy throws. Any other run starts again as one. */
function unreadable(error: unknown, run: Run): void {
  if (run.calling || run.settings?.compile !== false) throw error;
  run.add(inspectorReason("inspector.unreadable", undefined, []));
}

/** How the interpreter inspects a part. It returns to generated code wherever nothing can wait. */
export function* visit(node: Node, value: unknown, run: Run): Steps<unknown> {
  if (run.settings?.compile !== false && (run.sync || !node.waits) && compiledOf(node))
    return enter(node, value, run, 0);
  const known = recall(node, value, run);
  if (known) return known.output;
  const mark = begin(run);
  let output: unknown;
  try {
    charge(node, value, run);
    output = yield* node.walk(value, run);
  } catch (error) {
    unreadable(error, run);
  }
  remember(node, value, output, mark, run);
  return output;
}

/** Inspects what `read` gives, one step further down. */
export function* visitChild(node: Node, read: () => unknown, step: Step, run: Run, brackets = false): Steps<unknown> {
  const start = run.reasons.length;
  let output: unknown;
  run.depth++;
  try {
    output = yield* visit(node, read(), run);
  } catch (error) {
    unreadable(error, run);
  }
  run.depth--;
  if (run.reasons.length > start) prefix(run.reasons, start, [step], brackets);
  return output;
}
