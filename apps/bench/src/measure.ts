import { do_not_optimize, measure } from "mitata";

export type Work = () => unknown;

export interface TimingOptions {
  /** How many operations one call of the work does. */
  readonly operations?: number;
  readonly rounds?: number;
}

const ROUND_NS = 120e6;

/**
 * Nanoseconds per operation for each contender. They take turns over several rounds, and each keeps the median of its
 * best round, so that a busy moment of the machine does not fall on one side alone.
 */
export async function time<Name extends string>(
  contenders: Record<Name, Work>,
  { operations = 1, rounds = 5 }: TimingOptions = {},
): Promise<Record<Name, number>> {
  const best = {} as Record<Name, number>;
  for (let round = 0; round < rounds; round++) {
    for (const [name, work] of Object.entries(contenders) as [Name, Work][]) {
      const first = work();
      await first;
      const run = first instanceof Promise ? async () => do_not_optimize(await work()) : () => do_not_optimize(work());
      const { p50 } = await measure(run, { min_cpu_time: ROUND_NS, min_samples: 5, gc: false });
      best[name] = Math.min(best[name] ?? Number.POSITIVE_INFINITY, p50 / operations);
    }
  }
  return best;
}

export const clock = (): number => Number(process.hrtime.bigint());

export const quantile = (times: number[], share: number): number =>
  [...times].sort((a, b) => a - b)[Math.floor(share * (times.length - 1))] as number;

export const median = (times: number[]): number => quantile(times, 0.5);

/** The nanoseconds of each of some calls, for work that is too slow for rounds. */
export async function timed(count: number, work: (n: number) => unknown): Promise<number[]> {
  const times: number[] = [];
  for (let n = 0; n < count; n++) {
    const started = clock();
    await work(n);
    times.push(clock() - started);
  }
  return times;
}

/** The bytes of heap that the result of `build` keeps alive. */
export async function retainedBytes(build: () => unknown): Promise<number> {
  const used = () => {
    if (!globalThis.gc) throw new Error("Run with node --expose-gc");
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = used();
  const kept = await build();
  const after = used();
  do_not_optimize(kept);
  return after - before;
}

/** A seeded source of whole numbers below a bound, so that every run asks the same varied questions. */
export function randomBelow(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
