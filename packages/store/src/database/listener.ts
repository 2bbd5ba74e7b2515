import { ignore, withDeadline } from "./deadline";
import type { Result } from "./drivers";
import { type PgClient, type PgPool, setUp } from "./pg-pool";
import { inTurn } from "./turns";

export interface Subscription {
  readonly channel: string;
  /** Without a payload: LISTEN has just begun, and anything may have been missed before. */
  heard(payload?: string): void;
  failed(error: unknown): void;
}

const FIRST_RETRY_MS = 50;
const LAST_RETRY_MS = 5000;

/** A connection beside the pool, so that even a pool of one stays whole. It comes back by itself when it is lost. */
export class Listener {
  #client: PgClient | undefined;
  #ready = false;
  #retryMs = FIRST_RETRY_MS;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly pool: PgPool,
    readonly subscription: Subscription,
    readonly timeoutMs: number,
  ) {}

  get ready(): boolean {
    return this.#ready;
  }

  async connect(): Promise<void> {
    const client = new this.pool.Client(this.pool.options);
    this.#client = client;
    client.on("error", (error) => this.#drop(client, error));
    client.on("notification", ({ payload }) => this.subscription.heard(payload));
    try {
      await withDeadline(this.timeoutMs, async () => {
        await client.connect();
        await setUp(this.pool, client);
        await client.query(`listen ${this.subscription.channel}`);
      });
    } catch (error) {
      return this.#drop(client, error);
    }
    if (this.#client !== client) return;
    client.unref?.();
    this.#ready = true;
    this.subscription.heard();
  }

  /** Undefined if it cannot answer. Only a query finds out that a silent connection is dead. */
  async query(text: string, values: unknown[], timeoutMs: number): Promise<Result | undefined> {
    const client = this.#client;
    if (!client || !this.#ready) return undefined;
    try {
      const result = await withDeadline(timeoutMs, () => inTurn(client, text, values));
      this.#retryMs = FIRST_RETRY_MS;
      return result;
    } catch (error) {
      this.#drop(client, error);
      return undefined;
    }
  }

  #drop(client: PgClient, error: unknown): void {
    if (this.#client !== client) return;
    this.#client = undefined;
    this.#ready = false;
    client.end().catch(ignore);
    // At random, so that a fleet does not come back to a restarted server all at once.
    this.#retry = setTimeout(() => void this.connect(), this.#retryMs * (0.5 + Math.random() / 2));
    this.#retry.unref?.();
    this.#retryMs = Math.min(LAST_RETRY_MS, this.#retryMs * 2);
    this.subscription.failed(error);
  }

  async close(): Promise<void> {
    const client = this.#client;
    clearTimeout(this.#retry);
    this.#client = undefined;
    this.#ready = false;
    if (client) await withDeadline(this.timeoutMs, () => client.end()).catch(ignore);
  }
}
