import { DefinitionError } from "@bylaw/core";
import { within } from "../ambient";
import type { ServiceCall } from "../call";
import { TransactionError } from "../errors";
import type { NextLayer, ServiceLayer } from "../layer";
import { snapshot } from "../node";
import type { ServiceOutcome } from "../outcome";
import { isOutsideTransaction, isRefusal } from "./database-errors";
import { contextFor, inScope, type Membership, membershipIn, type Settings, underSavepoint } from "./membership";
import { Outbox } from "./outbox";
import { Scope, type Session } from "./scope";

const succeeded = (outcome: ServiceOutcome) => outcome.ok;

/** The layer that every service started inside the transaction passes through first. */
function savepoints(settings: Settings, outermost: Membership): ServiceLayer {
  const { source } = settings.driver;
  return ({ execution }, next) => {
    const caller = membershipIn(source) ?? outermost;
    const rest = (member: Membership) =>
      next({ context: contextFor(settings, member), deferCallbacks: caller.outbox.add });
    return underSavepoint<ServiceOutcome>(source, { ...caller, execution }, rest, succeeded);
  };
}

const proven = new WeakSet<object>();

/** Some drivers accept BEGIN and then send each statement on its own. No savepoint lasts on those. */
async function proveRollback(source: object, { execute }: Session): Promise<void> {
  if (proven.has(source)) return;
  try {
    await execute("savepoint bylaw_0");
    await execute("release savepoint bylaw_0");
  } catch (cause) {
    if (!isOutsideTransaction(cause)) throw cause;
    throw new DefinitionError("This driver does not hold a transaction open, so it could not roll back.", { cause });
  }
  proven.add(source);
}

const unknownOutcome = (service: string, cause: unknown) =>
  new TransactionError(
    "transaction_unknown",
    `${service}: no answer came to COMMIT, so it is not known whether the work was kept. Look before you run it again.`,
    { cause },
  );

/** One attempt at the outermost transaction. `errors` collects those of its statements, even ones that were caught. */
export async function transact(settings: Settings, call: ServiceCall, next: NextLayer, errors: unknown[]) {
  const { driver, isolationLevel } = settings;
  const outbox = new Outbox(snapshot());
  let work: Promise<ServiceOutcome> | undefined;
  let committing = false;

  async function run(connection: unknown): Promise<void> {
    const session: Session = { errors, execute: (sql) => driver.execute(connection, sql) };
    await proveRollback(driver.source, session);
    const scope = new Scope(session);
    const member = { execution: call.execution, connection, isolationLevel, session, scope, outbox };
    const changes = { context: contextFor(settings, member), aroundNested: savepoints(settings, member) };
    work = inScope<ServiceOutcome>(driver.source, member, () => next(changes), succeeded);
    if (!(await work).ok) throw new Error("The service failed, so its transaction rolls back");
    committing = true;
  }

  try {
    // A connection that is opened here calls back in this async context ever after, whoever has borrowed it by then.
    await within(undefined, () => driver.transact(run, isolationLevel));
  } catch (error) {
    if (committing) throw isRefusal(error) ? error : unknownOutcome(call.name, error);
    // The service's own failure or error says more than whatever a rollback on a dead connection threw.
    const outcome = await work;
    if (outcome === undefined || outcome.ok) throw error;
  }

  const outcome = await work;
  if (outcome === undefined) throw new DefinitionError("The driver's transact() did not run its work.");
  if (outcome.ok) await outbox.release();
  return outcome;
}
