import { StoreError } from "../errors";
import { pause } from "./deadline";
import { type Result, textOf } from "./drivers";
import { checkFormat } from "./migrate";

/** A point in the history. `stamp`, the time of that change, tells it from the same version of a restored database. */
export interface Position {
  readonly version: number;
  readonly stamp: string | null;
}

export interface Snapshot<T> extends Position {
  readonly answer: T;
  /** That of the transaction in which the statement ran, if it has written or locked something. */
  readonly xid: string | null;
  /** How old the snapshot may be. Null at read committed, where each statement takes a new one. */
  readonly ageMs: number | null;
}

export type Send = (text: string, values: unknown[]) => Promise<Result>;

/** Reads the value of a SQL expression that gives JSON. */
export type Read = <T>(expression: string, values?: unknown[]) => Promise<Snapshot<T>>;

export const stampOf = (schema: string, version: string): string =>
  `(select extract(epoch from made_at)::text from ${schema}.changes where version = ${version})`;

/**
 * PostgreSQL compiles a statement whose estimated cost is high, as that of recursion soon is. That takes a hundred times
 * as long as these reads do, and no setting can be changed within one statement. So a branch that gives no row, but is
 * expected to give countless, comes first: the planner then expects the LIMIT to end the work at once.
 */
const uncompiled = (query: string) => `select null::text as result
  from (select generate_series(1, 1000000000000000000)) countless where (select false)
  union all (${query} offset 0) limit 1`;

/**
 * Every read is one statement, so one round trip and one snapshot. Its result is one text, which no type parser or
 * plugin of the application can alter. Without the LIMIT, the planner would guess at thousands of rows of `state`.
 */
export function reader(schema: string, send: Send): Read {
  return async (expression, values = []) => {
    const { rows } = await send(
      uncompiled(`select json_build_object(
        'format', state.format, 'version', state.version, 'stamp', ${stampOf(schema, "state.version")},
        'xid', pg_current_xact_id_if_assigned()::text, 'ageMs', case
          when current_setting('transaction_isolation') not like 'read %'
          then extract(epoch from clock_timestamp() - now()) * 1000
        end, 'answer', (${expression})
      )::text as result from (select * from ${schema}.state limit 1) state`),
      values,
    );
    return parseResult(rows);
  };
}

export function parseResult<T>(rows: Result["rows"]): T {
  const text = textOf(rows);
  if (text === undefined) throw new StoreError("store_format", "The store's table state has lost its row.");
  const result = JSON.parse(text);
  checkFormat(result.format);
  return result;
}

/** A plain BEGIN on a shared connection draws other statements into its transaction, which may yet roll back. */
export function committedOnly(read: Read, timeoutMs: number): Read {
  return async <T>(expression: string, values?: unknown[]) => {
    const started = performance.now();
    do {
      const snapshot = await read<T>(expression, values);
      if (snapshot.xid === null) return snapshot;
      await pause(5);
    } while (performance.now() - started < timeoutMs);
    throw new StoreError("store_unavailable", "The connection is inside a transaction. There, use store.within(tx).");
  };
}
