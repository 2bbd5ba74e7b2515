import { deepStrictEqual } from "node:assert";
import { clock, median, randomBelow } from "../measure";

/**
 * The median nanoseconds of each, once they agree. They take turns in a random order, since a round trip drifts by more
 * than they differ. The turn's number is given to the work, so that it can vary what it asks.
 */
export async function medians(
  contenders: Record<string, (turn: number) => Promise<unknown>>,
  turns: number,
): Promise<Record<string, number>> {
  const random = randomBelow(5);
  const timed = Object.entries(contenders).map(([name, work]) => ({ name, work, times: [] as number[] }));
  for (let turn = 0; turn < turns; turn++) {
    const [waiting, answers] = [[...timed], [] as unknown[]];
    while (waiting.length > 0) {
      const [{ name, work, times }] = waiting.splice(random(waiting.length), 1) as [(typeof timed)[number]];
      const started = clock();
      answers.push(await work(turn));
      times.push(clock() - started);
      deepStrictEqual(answers.at(-1), answers[0], `${name} disagrees`);
    }
  }
  return Object.fromEntries(timed.map(({ name, times }) => [name, median(times)]));
}
