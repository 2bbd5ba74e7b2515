import { DefinitionError } from "@bylaw/core";
import type { Queryable } from "./drivers";
import { parseResult, type Read, reader } from "./snapshot";

/** Where statements go: the pool, or one transaction. */
export interface Session {
  /** Quoted, for use in SQL. */
  readonly schema: string;
  readonly read: Read;
  /** Runs `work` in a transaction that holds the writers' lock. */
  locked<T>(work: (writer: Writer) => Promise<T>): Promise<T>;
}

export interface Writer extends Session {
  readonly tx: Queryable;
  readonly channel: string;
  /** To be called before anything is written. */
  announce(): void;
}

export interface Place {
  readonly schema: string;
  readonly channel: string;
}

/**
 * Writers take turns on the row of `state` until they commit. So versions have no gaps and are in the order of the
 * commits, and a cache that has seen one version has seen all before it.
 */
export function sessionIn(tx: Queryable, { schema, channel }: Place, writing: (xid: string) => void): Session {
  const session: Session = {
    schema,
    read: reader(schema, (text, values) => tx.query(text, values)),
    async locked(work) {
      const { rows } = await tx.query(
        `select json_build_object('format', format, 'xid', pg_current_xact_id()::text)::text as result
        from ${schema}.state for update`,
      );
      const { xid } = parseResult<{ xid: string }>(rows);
      const read: Read = async <T>(expression: string, values?: unknown[]) => {
        const snapshot = await session.read<T>(expression, values);
        if (snapshot.xid !== null) return snapshot;
        throw new DefinitionError("within takes a transaction that has begun, not a pool or an idle connection.");
      };
      return work({ ...session, read, tx, channel, announce: () => writing(xid) });
    },
  };
  return session;
}
