import type { Audience, Shift, Step } from "../../src/wire";
import { ask } from "../api";
import { app } from "../app";

const ROUND = 1000;
const AT_ONCE = 100;

/** Goes through the users whom a change may concern, a round at a time. It can be stopped anywhere, and go on from there. */
export class Survey {
  readonly shifts: Shift[] = [];
  readonly names = new Map<string, string>();
  done = 0;
  #hasAskedForGuests = false;
  readonly #users = new Set<string>();
  readonly #left: { audience: Audience; after?: string }[];

  constructor(
    readonly steps: readonly Step[],
    audiences: readonly Audience[],
  ) {
    this.#left = audiences.map((audience) => ({ audience }));
  }

  /** The users found so far. */
  get found(): number {
    return this.#users.size;
  }

  get hasMoreToFind(): boolean {
    return this.#left.length > 0;
  }

  get isComplete(): boolean {
    return !this.hasMoreToFind && this.done === this.found;
  }

  async #find(signal: AbortSignal): Promise<void> {
    for (let next = this.#left[0]; next && this.found < this.done + ROUND; next = this.#left[0]) {
      const { audience, after } = next;
      const user = "user" in audience ? audience.user : undefined;
      const page =
        user === undefined ? await ask("affected", { ...audience, after }, signal) : { items: [user], next: null };
      for (const id of page.items) this.#users.add(id);
      if (page.next === null) this.#left.shift();
      else next.after = page.next;
    }
  }

  async round(signal: AbortSignal, onProgress: () => void): Promise<void> {
    if (!this.#hasAskedForGuests && !app.tenant) {
      this.shifts.push(...(await ask("impact", { steps: this.steps, users: [null] }, signal)).shifts);
      this.#hasAskedForGuests = true;
    }
    if (this.done === this.found) await this.#find(signal);
    const users = [...this.#users];
    while (this.done < users.length) {
      onProgress();
      const answer = await ask(
        "impact",
        { steps: this.steps, users: users.slice(this.done, this.done + AT_ONCE) },
        signal,
      );
      this.done += answer.done;
      for (const shift of answer.shifts) this.shifts.push(shift);
      for (const [id, name] of answer.names) this.names.set(id, name);
    }
  }
}
