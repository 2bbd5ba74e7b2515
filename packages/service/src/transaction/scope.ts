import { TransactionError } from "../errors";
import { abortsQuietly, isEcho } from "./database-errors";

type Job = () => Promise<void>;

/** What all the scopes of one transaction share. */
export interface Session {
  execute(sql: string): Promise<unknown>;
  /** The errors of its statements, in order. */
  readonly errors: unknown[];
  /** Set when a savepoint could not be rolled back: nothing may be sent or committed then. */
  broken?: { readonly cause: unknown };
}

const ignore = () => {};

const ended = () =>
  new TransactionError(
    "transaction_ended",
    "The transaction of this work has ended. Await it in the handler, or move it to onSuccess or detached().",
  );

export const aborted = (cause?: unknown): TransactionError =>
  new TransactionError(
    "transaction_aborted",
    "A statement failed and aborted the transaction, so nothing was kept. To carry on after an error, run the statement in a nested service.",
    { cause },
  );

/**
 * One service's part of a transaction: all of it for the outermost, a savepoint for a nested one.
 *
 * Savepoints are a stack, so rolling one back would also undo whatever a sibling or the caller wrote meanwhile. A
 * scope therefore runs one thing at a time, and a nested scope holds its parent's turn from its first statement to its
 * end. One that sends no statement never makes a savepoint, and never waits.
 */
export class Scope {
  readonly #session: Session;
  readonly #parent: Scope | undefined;
  readonly #depth: number;
  readonly #children = new Set<Scope>();
  #queue: Promise<unknown> = Promise.resolve();
  /** Whether any statement was sent through it, even one that was refused. */
  #used = false;
  #savepoint: Promise<void> | undefined;
  #giveBack: (() => void) | undefined;
  #ending: Promise<void> | undefined;
  #undone = false;
  #lastError: { readonly cause: unknown } | undefined;
  /** Set after an error that the server does not hold against later statements. */
  #aborted: { readonly cause: unknown } | undefined;

  constructor(session: Session, parent?: Scope) {
    this.#session = session;
    this.#parent = parent;
    this.#depth = parent ? parent.#depth + 1 : 0;
    if (parent === undefined) return;
    if (parent.#ending === undefined) parent.#children.add(this);
    else this.#abandon();
  }

  isInside(other: Scope): boolean {
    return this === other || (this.#parent?.isInside(other) ?? false);
  }

  statement<T>(send: () => Promise<T>): Promise<T> {
    return this.#inTurn(() => this.#noting(send));
  }

  /** Releases the savepoint. It rejects, having rolled back, when the work cannot be kept. */
  async keep(): Promise<void> {
    if (!this.#undone) return this.#end();
    if (this.#used) throw ended();
  }

  /** Rolls back to the savepoint; for the outermost scope, leaves the connection idle for the driver to roll back. */
  async undo(): Promise<void> {
    this.#abandon();
    await this.#ending?.catch(ignore);
  }

  #abandon(): void {
    if (this.#ending !== undefined) return;
    this.#undone = true;
    this.#end().catch(ignore);
  }

  #inTurn<T>(job: () => Promise<T>): Promise<T> {
    this.#used = true;
    if (this.#ending !== undefined) return Promise.reject(ended());
    if (this.#parent) this.#savepoint ??= this.#enqueue(() => this.#open(this.#parent as Scope));
    return this.#enqueue(async () => {
      await this.#savepoint;
      if (this.#undone) throw ended();
      const refusal = this.#aborted ?? this.#session.broken;
      if (refusal) throw aborted(refusal.cause);
      return job();
    });
  }

  #enqueue<T>(job: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(job);
    this.#queue = done.catch(ignore);
    return done;
  }

  async #noting<T>(send: () => Promise<T>): Promise<T> {
    try {
      return await send();
    } catch (error) {
      this.#session.errors.push(error);
      if (!isEcho(error)) this.#lastError = { cause: error };
      if (abortsQuietly(error)) this.#aborted = { cause: error };
      throw error;
    }
  }

  #send(command: string): Promise<unknown> {
    return this.#session.execute(`${command} bylaw_${this.#depth}`);
  }

  #open(parent: Scope): Promise<void> {
    return new Promise((opened, refused) => {
      const hold: Job = async () => {
        if (this.#undone) throw ended();
        await parent.#noting(() => this.#send("savepoint"));
        await new Promise<void>((giveBack) => {
          this.#giveBack = giveBack;
          opened();
        });
      };
      parent.#inTurn(hold).catch(refused);
    });
  }

  #end(): Promise<void> {
    this.#ending = this.#enqueue(() => this.#close()).finally(() => {
      this.#giveBack?.();
      if (this.#parent) this.#parent.#children.delete(this);
    });
    // A nested service that is still running is half done. It is undone rather than awaited, since it may never end.
    for (const child of this.#children) child.#abandon();
    return this.#ending;
  }

  async #close(): Promise<void> {
    if (this.#undone) return this.#rollBack();
    try {
      await this.#savepoint;
      const refusal = this.#aborted ?? this.#session.broken;
      if (refusal) throw refusal.cause;
      if (this.#giveBack) await this.#send("release savepoint");
      // PostgreSQL answers COMMIT in an aborted transaction with a quiet ROLLBACK, which not every driver shows.
      else if (this.#lastError) await this.#session.execute("select 1");
    } catch (error) {
      await this.#rollBack();
      throw aborted(this.#lastError ? this.#lastError.cause : error);
    }
  }

  async #rollBack(): Promise<void> {
    if (this.#giveBack === undefined) return;
    try {
      await this.#send("rollback to savepoint");
      await this.#send("release savepoint");
    } catch (cause) {
      this.#session.broken ??= { cause };
    }
  }
}
