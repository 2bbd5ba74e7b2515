import { BylawError } from "@bylaw/core";
import type { StoreStats } from "../data";
import type { Backend } from "../database/backend";
import { withDeadline } from "../database/deadline";
import type { Place } from "../database/session";
import { committedOnly, type Read, reader } from "../database/snapshot";
import { StoreError } from "../errors";
import type { Held } from "../reading/graph";
import { readHoldings } from "../reading/holdings";
import { APPLICATION } from "../realm";
import type { Settings } from "../settings";
import { Follower, type Reading } from "./follower";
import { UserCache } from "./users";

// A third leaves time for a check that is late or slow, before any load would have to wait for one.
const CHECKS_PER_STALENESS = 3;
const SHORTEST_INTERVAL_MS = 10;

function unavailable(cause: unknown): never {
  if (cause instanceof BylawError) throw cause;
  const detail = (cause as Error | undefined)?.message || (cause as { code?: string } | undefined)?.code;
  throw new StoreError("store_unavailable", `The store cannot be read: ${detail}`, { cause });
}

/** Gives what a user holds, from the cache when that is known to be current. */
export class Loader {
  readonly follower: Follower;
  readonly #cache: UserCache;
  readonly #read: Read;
  readonly #loading = new Map<string, { readonly holding: Promise<Held>; readonly reading: Reading }>();
  #timer: ReturnType<typeof setInterval> | undefined;
  #stopped = false;
  #hits = 0;
  #misses = 0;

  constructor(
    readonly backend: Backend,
    readonly place: Place,
    readonly settings: Settings,
  ) {
    const { timeoutMs, maxCachedUsers, maxStalenessMs } = settings;
    const aside = committedOnly(reader(place.schema, backend.queryAside), timeoutMs);
    const pooled = reader(place.schema, (text, values) => backend.query(text, values, timeoutMs));
    this.#read = committedOnly(pooled, timeoutMs);
    this.#cache = new UserCache(maxCachedUsers);
    this.follower = new Follower(place.schema, aside, this.#cache, maxStalenessMs);
  }

  async start(): Promise<void> {
    const { maxStalenessMs, tools } = this.settings;
    const { onError } = tools;
    const heard = (payload?: string) => {
      if (payload !== `${this.follower.position.version}`) void this.refresh();
    };
    await this.backend.listen({ channel: this.place.channel, heard, failed: onError });
    await this.follower.check();
    if (maxStalenessMs === 0) return;
    const beat = () => {
      const isNeeded = this.#cache.size > 0 || this.follower.watching;
      if (isNeeded && !this.backend.isBusyAndHeard()) this.follower.check().catch(onError);
    };
    this.#timer = setInterval(beat, Math.max(SHORTEST_INTERVAL_MS, maxStalenessMs / CHECKS_PER_STALENESS));
    this.#timer.unref?.();
  }

  /** Something may have changed. No cached user is served until the history has been read again. */
  async refresh(): Promise<void> {
    this.follower.doubt();
    if (!this.#stopped) await this.follower.check().catch(this.settings.tools.onError);
  }

  /**
   * Reads for decisions in a caller's transaction. Above read committed its snapshot grows old, so once that is behind
   * the store, the committed rules are read instead. It then has no writes of its own to miss: they would have failed.
   */
  freshly(read: Read): Read {
    const { follower, settings } = this;
    return async <T>(expression: string, values?: unknown[]) => {
      const snapshot = await read<T>(expression, values);
      if (snapshot.ageMs === null || this.backend.embedded || follower.isWatching(snapshot.xid)) return snapshot;
      if (snapshot.ageMs >= settings.maxStalenessMs && !follower.current) await follower.check().catch(unavailable);
      if (snapshot.version >= follower.position.version) return snapshot;
      return this.#read<T>(expression, values).catch(unavailable);
    };
  }

  heldBy(user: string): Held | Promise<Held> {
    const cached = this.#cache.get(user);
    if (cached === undefined) return this.#cold(user).catch(unavailable);
    if (this.follower.current || (!this.follower.doubted && this.backend.isBusyAndHeard())) {
      this.#hits++;
      return cached;
    }
    return withDeadline(this.settings.timeoutMs, () => this.#afterCheck(user)).catch(unavailable);
  }

  async #afterCheck(user: string): Promise<Held> {
    await this.follower.check();
    const cached = this.#cache.get(user);
    if (cached) this.#hits++;
    return cached ?? this.#cold(user);
  }

  #cold(user: string): Promise<Held> {
    this.#misses++;
    const underWay = this.#loading.get(user);
    if (underWay?.reading.shareable()) return underWay.holding;
    const reading = this.follower.reading();
    const holding: Promise<Held> = this.#fetch(user, reading).finally(() => {
      if (this.#loading.get(user)?.holding === holding) this.#loading.delete(user);
    });
    this.#loading.set(user, { holding, reading });
    return holding;
  }

  async #fetch(user: string, reading: Reading): Promise<Held> {
    const session = { schema: this.place.schema, read: this.#read };
    const holdings = await readHoldings({ tools: this.settings.tools, session, tenant: APPLICATION }, [user]);
    const holding = holdings.of(user);
    // From any other position, the changes that should drop it might have been dealt with already.
    if (!reading.endedAt(holdings)) void this.refresh();
    else if (!this.#stopped) this.#cache.set(user, holding, holdings.links);
    return holding;
  }

  stats(): StoreStats {
    const { version } = this.follower.position;
    const listening = this.backend.isListening();
    return { hits: this.#hits, misses: this.#misses, cachedUsers: this.#cache.size, version, listening };
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    clearInterval(this.#timer);
    this.#cache.clear();
    await this.backend.close();
  }
}
