import { DefinitionError, LimitError } from "@bylaw/core";
import type { Loader } from "./cache/loader";
import { withDeadline } from "./database/deadline";
import { queryableOf, type StoreTransaction } from "./database/drivers";
import { type Session, sessionIn, type Writer } from "./database/session";
import { committedOnly, reader } from "./database/snapshot";
import { Writers } from "./database/writers";
import { StoreError } from "./errors";
import { tenantAt } from "./input";
import { operations } from "./operations";
import { findTenants } from "./reading/finding";
import { APPLICATION, tenancyOf } from "./realm";
import type { Settings } from "./settings";
import type { RulesInTransaction, Store, StoreInTransaction, TenantStore } from "./types";

type Ending = "commit" | "rollback";

/** The store, its tenants, and each of them in a transaction. A tenant's view leads to no other. */
export function storeOn(loader: Loader, { tools, backend, timeoutMs }: Settings): Store {
  const { place, follower } = loader;
  const writers = new Writers(backend.pool, place);
  const read = committedOnly(reader(place.schema, backend.query), timeoutMs);
  let closing: Promise<void> | undefined;

  function checkOpen(): void {
    if (closing !== undefined) throw new StoreError("store_closed", "The store is closed.");
  }

  async function transact<T>(tenant: string, ending: Ending, work: (writer: Writer) => Promise<T>): Promise<T> {
    checkOpen();
    let wrote = false;
    const writing = () => {
      wrote = ending === "commit";
    };
    try {
      return await writers.transact(tenant, ending, writing, work);
    } finally {
      // Also after an error: a connection that broke during COMMIT may have committed.
      if (wrote) await loader.refresh();
    }
  }

  function realmOf(tenant: string) {
    const session: Session = { schema: place.schema, read, locked: (work) => transact(tenant, "commit", work) };
    return { tools, session, tenant };
  }

  function tenantOf(id: unknown): string {
    if (tools.tenancy === undefined) throw new DefinitionError("To have tenants, give openStore the option tenants.");
    return tenantAt(["tenant"], id);
  }

  const rulesIn = (session: Session, tenant: string): RulesInTransaction => ({
    ...operations({ tools, session, tenant }, { checkOpen, read: loader.freshly(session.read) }),
    async lock() {
      checkOpen();
      // The read refuses a connection that is in no transaction, where the lock would be gone already.
      await session.locked((writer) => writer.read("null"));
    },
  });

  function transactions<Rules>(tenant: string, rulesOf: (session: Session) => Rules) {
    const ms = tenancyOf({ tools, tenant })?.limits.transactionMs;
    const late = () => new LimitError(`A transaction of a tenant may take at most ${ms} ms (limits.transactionMs).`);
    const ending = (ending: Ending) => {
      return async <T>(work: (rules: Rules) => Promise<T>): Promise<T> => {
        if (typeof work !== "function") throw new DefinitionError("transaction and preview take a function.");
        return transact(tenant, ending, (writer) => withDeadline(ms, async () => work(rulesOf(writer)), late));
      };
    };
    return {
      within: (tx: StoreTransaction) => rulesOf(sessionIn(queryableOf(tx), place, (xid) => follower.watch(xid))),
      transaction: ending("commit"),
      preview: ending("rollback"),
    };
  }

  const application = realmOf(APPLICATION);
  return {
    ...operations(application, { checkOpen, heldBy: (user) => loader.heldBy(user) }),
    ...transactions(
      APPLICATION,
      (session): StoreInTransaction => ({
        ...rulesIn(session, APPLICATION),
        tenant: (id) => rulesIn(session, tenantOf(id)),
      }),
    ),
    tenant(given): TenantStore {
      const id = tenantOf(given);
      const terms = tools.tenancy?.terms as TenantStore["terms"];
      return {
        ...operations(realmOf(id), { checkOpen }),
        ...transactions(id, (session) => rulesIn(session, id)),
        id,
        terms,
      };
    },
    async findTenants(options) {
      checkOpen();
      return findTenants(application, options);
    },
    stats: () => loader.stats(),
    close() {
      closing ??= loader.stop();
      return closing;
    },
  };
}
