// @bylaw/service keeps the caller's transactions under a global symbol. Reading them there needs no import of that
// package or of Node, and finds nothing in a browser.

/** Lends a transaction's connection for one statement, in its turn. It rejects once the transaction has ended. */
export type Lender<Connection = unknown> = <T>(statement: (connection: Connection) => Promise<T>) => Promise<T>;

interface Member {
  readonly detached?: boolean;
  readonly connection: unknown;
  readonly scope: { statement<T>(send: () => Promise<T>): Promise<T> };
}

type Members = ReadonlyMap<object, Member>;

const STORAGE = Symbol.for("bylaw.service.transactions");

const members = (): Members | undefined =>
  (globalThis as { [STORAGE]?: { getStore(): Members | undefined } })[STORAGE]?.getStore();

/** An identity for the service transaction or savepoint that the caller is in, or `undefined` outside of any. */
export function ambientTransaction(): unknown {
  const current = members();
  for (const member of current?.values() ?? []) if (!member.detached) return current;
  return undefined;
}

/** The way into the caller's transaction on `source`, which is the `source` of a service's `TransactionDriver`. */
export function ambientLender<Connection = unknown>(source: object): Lender<Connection> | undefined {
  const member = members()?.get(source);
  if (member === undefined || member.detached) return undefined;
  return (statement) => member.scope.statement(() => statement(member.connection as Connection));
}
