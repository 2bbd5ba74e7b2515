import { type Reason, Verdict } from "@bylaw/core";
import { runSync, type Steps } from "@bylaw/core/internal";
import { inspectorReason } from "../messages";
import { Code } from "./code";
import type { Node } from "./node";
import { MAX_REASONS, Run, type Settings, USE_ASYNC } from "./run";
import { compiledOf, enter, visit } from "./visit";

/** One past the most that are kept, to know whether there were more. */
export const ALL = MAX_REASONS + 1;

/** A verdict with its output. It does not `extend`, since V8 takes a fifth of a valid inspection to call `super`. */
class Result {
  declare readonly ok: boolean;
  declare readonly reasons: readonly Reason[];
  declare readonly value: unknown;

  constructor(reasons: Reason[], output: unknown) {
    this.ok = reasons.length === 0;
    this.reasons = reasons;
    if (reasons.length === 0) this.value = output;
    else if (reasons.length === ALL)
      reasons[MAX_REASONS] = inspectorReason("inspector.too_many", { limit: MAX_REASONS });
  }
}
Object.setPrototypeOf(Result.prototype, Verdict.prototype);

export type Inspection = Result & Verdict;
const Inspection = Result as new (reasons: Reason[], output: unknown) => Inspection;

function* interpret(node: Node, value: unknown, limit: number, sync: boolean, settings?: Settings): Steps<Inspection> {
  const run = new Run(limit, sync, settings);
  try {
    return new Inspection(run.reasons, yield* visit(node, value, run));
  } catch (error) {
    if (run.calling || settings?.compile === false) throw error;
    return yield* interpret(node, value, limit, sync, { ...settings, compile: false });
  }
}

export function inspect(node: Node, value: unknown, limit: number, settings?: Settings): Inspection {
  const compiled = settings?.compile !== false && compiledOf(node);
  if (!compiled) return runSync(interpret(node, value, limit, true, settings), USE_ASYNC);
  const run = new Run(limit, true, settings);
  try {
    return new Inspection(run.reasons, compiled(value, run));
  } catch (error) {
    if (run.calling) throw error;
    return inspect(node, value, limit, { ...settings, compile: false });
  }
}

async function finish<T>(steps: Steps<T>, first: ReturnType<Steps<T>["next"]>): Promise<T> {
  let step = first;
  while (!step.done) step = steps.next(await step.value.result);
  return step.value;
}

/** Gives a promise only if the author's code did. */
export function inspectOrWait(
  node: Node,
  value: unknown,
  limit: number,
  settings?: Settings,
): Inspection | Promise<Inspection> {
  if (!node.waits) return inspect(node, value, limit, settings);
  const steps = interpret(node, value, limit, false, settings);
  const first = steps.next();
  return first.done ? first.value : finish(steps, first);
}

export type Predicate = (value: unknown, settings?: Settings) => boolean;

/** A function that says yes or no, and builds neither reasons nor output. */
export function predicateOf(node: Node): Predicate {
  const code = new Code(false, enter);
  const compiled = code.compile(node);
  if (!compiled) return (value, settings) => inspect(node, value, 1, settings).ok;
  const { usesRun } = code;
  return (value, settings) => {
    const run = usesRun ? new Run(1, true, settings) : undefined;
    try {
      return compiled(value, run as Run) === true;
    } catch (error) {
      if (run?.calling) throw error;
      return inspect(node, value, 1, { ...settings, compile: false }).ok;
    }
  };
}
