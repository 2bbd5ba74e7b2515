import { DefinitionError } from "@bylaw/core";
import { hint } from "@bylaw/core/internal";
import { checkOptions, isUnknownOutcome } from "../errors";
import type { ServiceLayer } from "../layer";
import type { ServiceOutcome } from "../outcome";
import { isConflict } from "./database-errors";
import { checkDriver, ISOLATION_LEVELS, type IsolationLevel, type TransactionDriver } from "./driver";
import { contextFor, membershipIn, type Settings } from "./membership";
import { transact } from "./transaction";

export interface TransactionalOptions<Name extends string = "tx"> {
  /** The database's default when left out. */
  readonly isolationLevel?: IsolationLevel | undefined;
  /** How many more times to run after a serialization failure or a deadlock. None by default. */
  readonly retries?: number | undefined;
  /** The name in the context, for a service that uses two databases. */
  readonly as?: Name | undefined;
}

const MAX_PAUSE_MS = 250;

async function retrying(retries: number, attempt: (errors: unknown[]) => Promise<ServiceOutcome>) {
  for (let retry = 0; retry < retries; retry++) {
    const errors: unknown[] = [];
    const conflicted = () => errors.some((error) => isConflict(error));
    try {
      // A failure may be a conflict in disguise, which `rescue()` or the handler caught.
      const outcome = await attempt(errors);
      if (outcome.ok || !conflicted()) return outcome;
    } catch (error) {
      if (isUnknownOutcome(error) || !(isConflict(error) || conflicted())) throw error;
    }
    // At random, so that the two sides of a conflict do not meet again.
    await new Promise((resume) => setTimeout(resume, Math.random() * Math.min(MAX_PAUSE_MS, 5 * 2 ** retry)));
  }
  return attempt([]);
}

function checkSettings({ driver, isolationLevel, as }: Settings, retries: number): void {
  checkDriver(driver, "transactional");
  if (isolationLevel !== undefined && !ISOLATION_LEVELS.includes(isolationLevel)) {
    const level = String(isolationLevel);
    throw new DefinitionError(`transactional: "${level}" is no isolation level.${hint(level, ISOLATION_LEVELS)}`);
  }
  if (!Number.isInteger(retries) || retries < 0) {
    throw new DefinitionError("transactional: retries must be a whole number, 0 or more.");
  }
  if (typeof as !== "string" || as === "") throw new DefinitionError("transactional: as must be a name.");
}

function strictness({ dialect }: Settings["driver"], level: IsolationLevel = "read committed"): number {
  // PostgreSQL treats "read uncommitted" as "read committed".
  return Math.max(dialect === "mysql" ? 0 : 1, ISOLATION_LEVELS.indexOf(level));
}

/**
 * Runs the rest of the service in a transaction, given to it as `context.tx`. A failure or an error rolls back. A
 * service that is started inside joins it under a savepoint.
 *
 * @example
 * ```ts
 * import { pgTransactions } from "@bylaw/service/pg";
 * import pg from "pg";
 *
 * const app = service().use(transactional(pgTransactions(new pg.Pool()), { isolationLevel: "serializable", retries: 3 }));
 * app.define("visits.count", ({ context }) => context.tx.query("update visits set total = total + 1"));
 * ```
 */
export function transactional<Tx, Connection, const Name extends string = "tx">(
  driver: TransactionDriver<Tx, Connection>,
  options: TransactionalOptions<Name> = {},
): ServiceLayer<object, { context: Record<Name, Tx> }> {
  checkOptions(options, ["isolationLevel", "retries", "as"], "transactional");
  const { isolationLevel, retries = 0, as = "tx" } = options;
  const settings: Settings = { driver: driver as Settings["driver"], isolationLevel, as };
  checkSettings(settings, retries);

  return (call, next) => {
    const member = membershipIn(driver.source);
    // A nested run has its savepoint by now. Any other membership is that of a caller which this run was detached from.
    if (member?.execution !== call.execution) {
      return retrying(retries, (errors) => transact(settings, call, next, errors));
    }

    if (
      isolationLevel &&
      strictness(settings.driver, isolationLevel) > strictness(settings.driver, member.isolationLevel)
    ) {
      const running = member.isolationLevel ?? "the default level";
      throw new DefinitionError(
        `${call.name} needs ${isolationLevel}, but the transaction that it joins began at ${running}.`,
      );
    }
    return next({ context: contextFor(settings, member) as Record<Name, Tx> });
  };
}
