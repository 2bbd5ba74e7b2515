import type { Node } from "./node";
import { copy } from "./paths";
import { COSTLY, MAX_DEPTH, type Outcome, type Run } from "./run";

/** Repeats what an earlier visit of this value found, if that holds here too. */
export function recall(node: Node, value: unknown, run: Run): Outcome | undefined {
  const known = run.memo?.get(node)?.get(value);
  if (!known || run.depth + known.height >= MAX_DEPTH) return undefined;
  if (known.partial && run.reasons.length + known.reasons.length < run.limit) return undefined;
  run.deepest = Math.max(run.deepest, run.depth + known.height);
  run.work++;
  known.reasons.some((reason, index) =>
    run.add(copy(reason, [], reason.path.length - (known.lengths[index] as number))),
  );
  return known;
}

/** The state of a run as a visit begins. */
export interface Mark {
  readonly reasons: number;
  readonly work: number;
  readonly deepest: number;
}

export function begin(run: Run): Mark {
  const mark = { reasons: run.reasons.length, work: run.work, deepest: run.deepest };

  run.deepest = Number.NEGATIVE_INFINITY;
  return mark;
}

export function charge(node: Node, value: unknown, run: Run): void {
  run.work += typeof value === "object" && value !== null ? node.costOf(value) : 1;
}

export function remember(node: Node, value: unknown, output: unknown, mark: Mark, run: Run): void {
  const height = run.deepest - run.depth;
  run.deepest = Math.max(run.deepest, mark.deepest);
  if (run.work - mark.work < COSTLY || typeof value !== "object" || value === null) return;
  run.memo ??= new Map();
  const outcomes = run.memo.get(node) ?? new Map<unknown, Outcome>();
  const reasons = run.reasons.slice(mark.reasons);
  const lengths = reasons.map(({ path }) => path.length);
  run.memo.set(node, outcomes.set(value, { output, reasons, lengths, partial: run.halted, height }));
}
