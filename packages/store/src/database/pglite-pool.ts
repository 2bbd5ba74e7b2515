import { DefinitionError } from "@bylaw/core";
import { ignore, pause } from "./deadline";
import type { Queryable, Result, StorePGlite } from "./drivers";

export interface PGliteClient {
  query<Row = Record<string, unknown>>(
    text: string,
    values?: readonly unknown[],
  ): Promise<{ rows: Row[]; rowCount: number; command: "SELECT" | "INSERT" | "UPDATE" | "DELETE" | "MERGE" }>;
  /** Kysely's type of a client asks for cursors, which PGlite does not have. */
  query(cursor: object): never;
  release(): void;
}

export interface PGlitePool {
  connect(): Promise<PGliteClient>;
  /** Does nothing: whoever made the PGlite closes it. */
  end(): Promise<void>;
}

type Outcome = Result & { readonly rowCount?: number; readonly affectedRows?: number };

const FIRST_WORD = /^(?:\s|--.*|\/\*[\s\S]*?\*\/|\()*(\w*)/;

/** Early releases of PGlite give neither the command nor its count, and callers go by both. */
function completed(word: string, result: Outcome, aborted: boolean): Outcome {
  const { rows, affectedRows = 0 } = result;
  const writes = affectedRows > 0 && !/^(INSERT|DELETE|MERGE)$/.test(word);
  const command = aborted && /^(COMMIT|END)$/.test(word) ? "ROLLBACK" : writes ? "UPDATE" : word;
  return { ...result, command: result.command ?? command, rowCount: result.rowCount ?? (affectedRows || rows.length) };
}

function lend(tx: Queryable, giveBack: () => void): PGliteClient {
  let aborted = false;
  async function query(text: unknown, values?: readonly unknown[]) {
    if (typeof text !== "string") throw new DefinitionError("A client of pglitePool takes query(text, values).");
    const result = await tx.query(text, values && [...values]).catch((error: { severity?: string }) => {
      aborted ||= error?.severity === "ERROR";
      throw error;
    });
    const word = FIRST_WORD.exec(text)?.[1]?.toUpperCase() ?? "";
    const outcome = completed(word, result, aborted);
    // In an aborted transaction, only what ends that state succeeds.
    if (word !== "") aborted = false;
    return outcome;
  }
  return { query: query as PGliteClient["query"], release: giveBack };
}

/** PGlite's own method crashes while it is starting, and once it is closed. */
export const isInTransaction = (pglite: StorePGlite): boolean =>
  (pglite as { ready?: boolean }).ready !== false && pglite.isInTransaction?.() === true;

/** PGlite's own queue does not know of a transaction that was begun with a plain `query("begin")`. */
async function afterPlainTransactions(pglite: StorePGlite): Promise<void> {
  while (isInTransaction(pglite)) {
    await pglite.query("").catch(ignore);
    if (isInTransaction(pglite)) await pause(2);
  }
}

/**
 * A PGlite as a pool of one connection, for Kysely's `PostgresDialect` and for `pgTransactions`. While it is lent out,
 * every other user of the PGlite waits, the store included.
 *
 * @example
 * ```ts
 * import type { PGlite } from "@electric-sql/pglite";
 * import { Kysely, PostgresDialect } from "kysely";
 *
 * const kyselyOn = (pglite: PGlite) => new Kysely({ dialect: new PostgresDialect({ pool: pglitePool(pglite) }) });
 * ```
 */
export function pglitePool(pglite: StorePGlite): PGlitePool {
  if (typeof pglite?.transaction !== "function" || typeof pglite.listen !== "function") {
    throw new DefinitionError("pglite must be an instance of PGlite. Is a promise not awaited?");
  }
  return {
    async connect() {
      await afterPlainTransactions(pglite);
      return new Promise((lent, failed) => {
        // `transaction` is PGlite's only public way to keep others out. The borrower begins its own, if it wants one.
        const hold = async (tx: Queryable) => {
          await tx.query("commit");
          await new Promise<void>((giveBack) => lent(lend(tx, giveBack)));
          // PGlite ends with COMMIT, which would keep what a borrower left unfinished.
          if (pglite.isInTransaction?.() !== false) await tx.query("rollback");
        };
        pglite.transaction(hold).catch(failed);
      });
    },
    async end() {},
  };
}
