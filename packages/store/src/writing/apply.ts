import { InvalidError } from "@bylaw/core";
import { idAt } from "../input";
import { APPLICATION, type Realm } from "../realm";
import { checkLimits } from "../tenants/limits";
import { cycleFaults, mayAsk } from "./cycles";
import type { Edit } from "./edit";
import { statement } from "./statement";

export interface Plan<T> {
  /** The version at which the store was first read to make the plan. */
  readonly version: number;
  readonly edits: readonly Edit[];
  readonly result: T;
}

export const authorOf = (by: unknown): string | null => (by === undefined || by === null ? null : idAt(["by"], by));

/** What every write must respect. Gives how many changes of other things may come in between without a new look. */
async function guard(realm: Realm, edits: readonly Edit[]): Promise<number> {
  const { tenancy } = realm.tools;
  const slack = tenancy ? await checkLimits(realm, tenancy, edits) : Number.POSITIVE_INFINITY;
  if (!edits.some(mayAsk)) return Math.min(slack, Number.MAX_SAFE_INTEGER);
  const faults = await cycleFaults(realm, edits);
  if (faults.length > 0) throw new InvalidError(faults);
  return 0;
}

/**
 * Reads, plans, and then writes in a single statement. So a refusal leaves the caller's transaction usable, and
 * nothing is half done, without savepoints, which calls that share a connection would tangle.
 *
 * The lock keeps out other transactions, but not a call made at the same time in this one. If such a call has changed
 * what the plan is about, the statement writes nothing and the plan is made again.
 */
export function write<T>(outer: Realm, by: string | null, plan: (realm: Realm) => Promise<Plan<T>>): Promise<T> {
  return outer.session.locked(async (writer) => {
    const realm = { ...outer, session: writer };
    for (;;) {
      const { version, edits, result } = await plan(realm);
      if (edits.length === 0) return result;
      const slack = await guard(realm, edits);
      const scope = edits.some(({ tenant }) => tenant !== APPLICATION) ? realm.tools.tenancy?.scope : null;
      writer.announce();
      const values = [JSON.stringify(edits), `${version}`, by, writer.channel, `${slack}`, scope];
      if ((await writer.tx.query(statement(writer.schema), values)).rows.length > 0) return result;
    }
  });
}
