import { ignore } from "../database/deadline";
import { type Position, type Read, stampOf } from "../database/snapshot";
import type { Touched, UserCache } from "./users";

// Past this many changes of the application's at once, as after an import, it is cheaper to start afresh than to read
// them. Those of tenants are read up to far more than one tenant's limits allow, so that none empties the others' cache.
const MAX_CHANGES = 10_000;
const MAX_WITH_TENANTS = 250_000;

/** A moment by two clocks: the steady one stands still while the machine sleeps, and the other can be set back. */
type Moment = readonly [steady: number, wall: number];
const now = (): Moment => [performance.now(), Date.now()];
const ageOf = (moment: Moment): number => Math.max(performance.now() - moment[0], Date.now() - moment[1]);

type News = readonly [stampOfKnown: string | null, touched: Touched[] | null, ended: string[]];

// The upper bound changes no result. It keeps the planner on the index before the table has statistics.
const news = (schema: string) => `json_build_array(
  ${stampOf(schema, "$1::text::bigint")},
  case when state.version - $1::text::bigint between 0 and ${MAX_WITH_TENANTS} then (
    select case when coalesce(sum(count), 0) = state.version - $1::text::bigint
      and coalesce(sum(count) filter (where tenant = ''), 0) <= ${MAX_CHANGES}
      then coalesce(json_agg(json_build_array(tenant, kind, name)), '[]')
    end from (
      select tenant, coalesce(holder_kind, 'policy') as kind, coalesce(holder_id, policy) as name, count(*)
      from ${schema}.changes where version > $1::text::bigint and version <= state.version group by 1, 2, 3
    ) c
  ) end,
  array(
    select xid from unnest(string_to_array($2::text, ',')) xid
    where pg_visible_in_snapshot(xid::xid8, pg_current_snapshot())
  )
)`;

interface Check {
  readonly started: Moment;
  /** How many doubts had been raised when it started: it answers those, and no later one. */
  readonly doubts: number;
}

export interface Reading {
  /** Whether a call made now may take the result of this read. */
  shareable(): boolean;
  /** Whether the read saw the position of the cache, so that its result may be kept. */
  endedAt(position: Position): boolean;
}

/**
 * Keeps the cache at one position of the history, and knows whether that is still the last. The history is the truth:
 * a notification only says that it is worth reading now, so one that is lost costs time and never a change.
 */
export class Follower {
  position: Position = { version: 0, stamp: null };
  #doubts = 0;
  #moves = 0;
  #confirmed: Check | undefined;
  #running: (Check & { readonly done: Promise<void> }) | undefined;
  #queued: Promise<void> | undefined;
  /** Transactions in which this process has written. Their owner may commit at any moment, without a word. */
  readonly #open = new Set<string>();

  constructor(
    readonly schema: string,
    readonly read: Read,
    readonly cache: UserCache,
    readonly maxStalenessMs: number,
  ) {}

  get doubted(): boolean {
    return this.#confirmed?.doubts !== this.#doubts;
  }

  get current(): boolean {
    return this.#suffices(this.#confirmed);
  }

  /** Whether what was read since `check` began is as good as what would be read now. */
  #suffices(check: Check | undefined): boolean {
    return check?.doubts === this.#doubts && this.#open.size === 0 && ageOf(check.started) < this.maxStalenessMs;
  }

  /** Whether a transaction in which this process wrote is not yet known to have ended. */
  get watching(): boolean {
    return this.#open.size > 0;
  }

  /** To be called before a read is sent. */
  reading(): Reading {
    const check = { started: now(), doubts: this.#doubts };
    const moves = this.#moves;
    const shareable = () => moves === this.#moves && this.#suffices(check);
    return {
      shareable,
      endedAt: (position) => {
        if (!this.isAt(position)) return false;
        // It proves what a check would. After an idle spell, that spares the next load one.
        if (!this.current && shareable()) this.#confirmed = check;
        return true;
      },
    };
  }

  doubt(): void {
    this.#doubts++;
  }

  watch(xid: string): void {
    this.#open.add(xid);
  }

  isWatching(xid: string | null): boolean {
    return xid !== null && this.#open.has(xid);
  }

  isAt({ version, stamp }: Position): boolean {
    return version === this.position.version && stamp === this.position.stamp;
  }

  /** Resolves once the cache can be trusted for a call made now. Callers share one query where they can. */
  check(): Promise<void> {
    const running = this.#running;
    if (running === undefined) return this.#start();
    if (this.#suffices(running)) return running.done;
    this.#queued ??= running.done.catch(ignore).then(() => {
      this.#queued = undefined;
      return this.#running?.done ?? this.#start();
    });
    return this.#queued;
  }

  #start(): Promise<void> {
    const check = { started: now(), doubts: this.#doubts };
    const done = this.#catchUp(check).finally(() => {
      this.#running = undefined;
    });
    this.#running = { ...check, done };
    return done;
  }

  async #catchUp(check: Check): Promise<void> {
    const known = this.position;
    const values = [`${known.version}`, [...this.#open].join(",")];
    const { version, stamp, answer } = await this.read<News>(news(this.schema), values);
    const [stampOfKnown, touched, ended] = answer;

    // Another past than the known one: the database was restored, or a standby that lagged has taken over.
    if (touched && stampOfKnown === known.stamp) this.cache.invalidate(touched);
    else this.cache.clear();
    if (!this.isAt({ version, stamp }) || ended.length > 0) this.#moves++;
    this.position = { version, stamp };
    this.#confirmed = check;
    for (const xid of ended) this.#open.delete(xid);
  }
}
