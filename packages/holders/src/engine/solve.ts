import type { Goal, Scope, Search, Solver, Test } from "./types";

/** Most questions need only a few others, and those are cheaper to answer than to remember. */
const UNREMEMBERED = 8;
/** Deeper goals wait in the queue, so that a long chain needs no deep stack. */
const DEEPEST = 16;
export const MAX_GOALS = 250_000;
export const MAX_LEVELS = 100;

export const searchOf = (scope: Scope): Search => (scope.search ??= { level: 0, solvers: [], depth: 0, count: 0 });

/**
 * The least fixed point of `test`, which may ask itself about other records. A goal is false until it is proved, and
 * those that relied on that are then tried again. `id` is the same for tests that are.
 */
export function solve(id: object, test: Test, record: object | undefined, scope: Scope): boolean {
  const search = searchOf(scope);
  if (search.count < UNREMEMBERED) {
    search.count++;
    return test(record, scope);
  }
  search.solvers[search.level] ??= { goals: new Map(), queue: new Set() };
  const solver = search.solvers[search.level] as Solver;
  const { goals, queue, current } = solver;

  const attempt = (goal: Goal) => {
    solver.current = goal;
    search.depth++;
    goal.holds ||= goal.test(goal.record, scope);
    search.depth--;
    solver.current = current;
    if (goal.holds) for (const waiting of goal.waiting.splice(0)) queue.add(waiting);
  };

  const known = goals.get(id) ?? new Map<unknown, Goal>();
  let goal = known.get(record);
  if (!goal) {
    if (++search.count > MAX_GOALS || search.level > MAX_LEVELS) scope.asker.giveUp();
    goal = { test, record, holds: false, waiting: [] };
    goals.set(id, known.set(record, goal));
    if (search.depth < DEEPEST) attempt(goal);
    else queue.add(goal);
  }
  if (current) goal.holds || goal.waiting.push(current);
  else {
    for (const next of queue) {
      if (goal.holds) break;
      queue.delete(next);
      attempt(next);
    }
  }
  return goal.holds;
}
