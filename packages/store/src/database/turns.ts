/** Queues, one for each key, in the order of arrival. A queue that is empty takes no memory. */
export class Turns<Key> {
  readonly #last = new Map<Key, Promise<void>>();

  /** Resolves, when all before have passed, to what passes the turn on. Calling that again does nothing. */
  async take(key: Key): Promise<() => void> {
    const before = this.#last.get(key);
    let pass: () => void;
    const passed = new Promise<void>((resolve) => {
      pass = resolve;
    });
    this.#last.set(key, passed);
    await before;
    return () => {
      if (this.#last.get(key) === passed) this.#last.delete(key);
      pass();
    };
  }

  async run<T>(key: Key, work: () => Promise<T>): Promise<T> {
    const pass = await this.take(key);
    try {
      return await work();
    } finally {
      pass();
    }
  }
}

const statements = new Turns<object>();

/** Sends a statement when the store's earlier ones on that client are done. pg deprecates its own queue for this. */
export const inTurn = <Result>(
  client: { query(text: string, values?: unknown[]): Promise<Result> },
  text: string,
  values?: unknown[],
): Promise<Result> => statements.run(client, () => client.query(text, values));
