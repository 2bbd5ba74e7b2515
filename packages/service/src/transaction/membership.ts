import { sharedStorage } from "../node";
import type { IsolationLevel, TransactionDriver } from "./driver";
import { Outbox } from "./outbox";
import { Scope, type Session } from "./scope";

export interface Settings {
  readonly driver: TransactionDriver<unknown>;
  readonly as: string;
  readonly isolationLevel: IsolationLevel | undefined;
}

/** A run's place in a transaction. */
export interface Membership {
  readonly execution: object;
  readonly connection: unknown;
  readonly isolationLevel: IsolationLevel | undefined;
  readonly session: Session;
  readonly scope: Scope;
  readonly outbox: Outbox;
  /** Set inside `detached`. The membership stays, for a `tx` that is reached through a closure. */
  readonly detached?: boolean;
}

// `ambientLender` of @bylaw/core reads this storage too: a member's `detached`, `connection` and `scope.statement`.
const memberships = () => sharedStorage<ReadonlyMap<object, Membership>>("transactions");

export const membershipIn = (source: object): Membership | undefined => memberships().getStore()?.get(source);

/** Runs `work` so that no source reads in the caller's transactions. */
export function apart<T>(work: () => T): T {
  const current = memberships().getStore();
  if (current === undefined) return work();
  const left = Array.from(current, ([source, member]) => [source, { ...member, detached: true }] as const);
  return memberships().run(new Map(left), work);
}

/** Runs `work` in a member's scope, and keeps its statements only if its result is one to be `kept`. */
export async function inScope<T>(
  source: object,
  member: Membership,
  work: () => Promise<T>,
  kept: (result: T) => boolean,
): Promise<T> {
  let keep = false;
  try {
    const result = await memberships().run(new Map(memberships().getStore()).set(source, member), work);
    keep = kept(result);
    return result;
  } finally {
    await (keep ? member.scope.keep() : member.scope.undo());
  }
}

/** Runs `work` under a savepoint of `caller`, which takes over the callbacks gathered inside if the work is kept. */
export async function underSavepoint<T>(
  source: object,
  caller: Membership,
  work: (member: Membership) => Promise<T>,
  kept: (result: T) => boolean,
): Promise<T> {
  const scope = new Scope(caller.session, caller.scope);
  const member = { ...caller, scope, outbox: new Outbox(caller.outbox.add), detached: false };
  const result = await inScope(source, member, () => work(member), kept);
  if (kept(result)) await member.outbox.release();
  return result;
}

const always = () => true;

export function handleFor(driver: Settings["driver"], member: Membership): unknown {
  // A nested service may use its caller's `tx`, through a closure. Queued as the caller's, it would wait for itself.
  function acting(): Membership {
    const current = membershipIn(driver.source);
    return current?.scope.isInside(member.scope) ? current : member;
  }
  return driver.handle(
    (statement) => acting().scope.statement(() => statement(member.connection)),
    (work) => underSavepoint(driver.source, acting(), work, always),
    member.connection,
  );
}

/** The context that gives a run its `tx`. */
export const contextFor = ({ driver, as }: Settings, member: Membership): object => ({
  [as]: handleFor(driver, member),
});
