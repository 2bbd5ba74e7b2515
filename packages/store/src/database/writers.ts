import { pause } from "./deadline";
import { type Queryable, type StorePool, textOf } from "./drivers";
import { isFull } from "./pg-pool";
import { transactOn } from "./pool";
import type { StorePostgresJs } from "./postgres-js";
import { type Place, sessionIn, type Writer } from "./session";
import { Turns } from "./turns";

const RETRY_MS = 10;
const EVERYONE = Symbol();
const BUSY = Symbol();

/** Whether to give the connection back rather than wait on it. Past `lock_timeout`, PostgreSQL is left to say so. */
async function isTaken(tx: Queryable, schema: string, waitedMs: number): Promise<boolean> {
  const { rows } = await tx.query(
    `select (
      exists (select from ${schema}.state) and not exists (select from ${schema}.state for update skip locked)
      and extract(epoch from current_setting('lock_timeout')::interval) * 1000 not between 1 and $1::text::bigint
    )::text`,
    [`${Math.floor(waitedMs)}`],
  );
  return textOf(rows) === "true";
}

/**
 * The store's own transactions. They wait for the writers' lock in this process, so that however many there are, they
 * leave the pool's connections to loads. Only the first of each lane stands in line, so no lane holds up the others.
 */
export class Writers {
  readonly #turns = new Turns<string | symbol>();

  constructor(
    readonly pool: StorePool | StorePostgresJs,
    readonly place: Place,
  ) {}

  async transact<T>(
    lane: string,
    ending: "commit" | "rollback",
    writing: () => void,
    work: (writer: Writer) => Promise<T>,
  ): Promise<T> {
    const started = performance.now();
    const turns = [await this.#turns.take(lane), await this.#turns.take(EVERYONE)];
    const pass = () => {
      for (const turn of turns) turn();
    };
    const attempt = async (tx: Queryable) => {
      if (isFull(this.pool) && (await isTaken(tx, this.place.schema, performance.now() - started))) return BUSY;
      return sessionIn(tx, this.place, writing).locked((writer) => {
        pass();
        return work(writer);
      });
    };
    try {
      for (;;) {
        const outcome = await transactOn(this.pool, ending, attempt);
        if (outcome !== BUSY) return outcome;
        await pause(RETRY_MS);
      }
    } finally {
      pass();
    }
  }
}
