export const DEFAULT_STEPS = 2_000_000;

class OutOfSteps extends Error {}

/** Counts work rather than time, so that a result does not depend on the machine. */
export class Budget {
  #left: number;

  constructor(steps: number) {
    this.#left = steps;
  }

  spend(steps = 1): void {
    this.#left -= steps;
    if (this.#left < 0) throw new OutOfSteps();
  }
}

/** The result of some work, or `undefined` when it ran out of steps or of stack. */
export function unlessCutShort<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfSteps || (error instanceof RangeError && /stack/.test(error.message))) return undefined;
    throw error;
  }
}
