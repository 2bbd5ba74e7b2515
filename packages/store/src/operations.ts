import type { Authority } from "@bylaw/holders";
import type { Session } from "./database/session";
import type { Read } from "./database/snapshot";
import { idAt, optionsOf } from "./input";
import type { Compiler } from "./reading/compiler";
import { exportContents, getGroup, getPolicy, getUser, listGroups, listPolicies } from "./reading/contents";
import { history } from "./reading/history";
import { type Holding, ONE_USER, readHoldings } from "./reading/holdings";
import { whoCan } from "./reading/who-can";
import type { StoreInTransaction, StoreOperations } from "./types";
import { importContents } from "./writing/import";
import { setAttachment, setMembership } from "./writing/links";
import { deletePolicy, revert, savePolicy } from "./writing/policies";

export interface Tools {
  readonly authority: Authority;
  readonly compiler: Compiler;
  freshly(read: Read): Read;
  /** Throws once the store is closed. */
  checkOpen(): void;
}

const LOAD_OPTIONS = ["attributes"];
const USER = ["user"];

export function operations(
  session: Session,
  { authority, compiler, checkOpen }: Tools,
  holdingOf: (user: string) => Holding | Promise<Holding>,
): StoreOperations {
  function open(): Session {
    checkOpen();
    return session;
  }
  // All are async, so that bad input rejects and never throws.
  return {
    async load(id, options) {
      checkOpen();
      const { attributes } = optionsOf("load", options, LOAD_OPTIONS);
      const found = holdingOf(idAt(USER, id));
      const { policies, aggregates } = found instanceof Promise ? await found : found;
      return authority.for({ id, attributes, policies, aggregates });
    },
    whoCan: async (...question) => whoCan(open(), authority, compiler, question),
    savePolicy: async (document, options) => savePolicy(open(), authority, document, options),
    getPolicy: async (name) => getPolicy(open(), name),
    listPolicies: async (options) => listPolicies(open(), options),
    deletePolicy: async (name, options) => deletePolicy(open(), name, options),
    revert: async (name, revision, options) => revert(open(), authority, name, revision, options),
    history: async (of) => history(open(), of),
    attach: async (holder, policy, options) => setAttachment(open(), "attach", holder, policy, options),
    detach: async (holder, policy, options) => setAttachment(open(), "detach", holder, policy, options),
    join: async (holder, group, options) => setMembership(open(), "join", holder, group, options),
    leave: async (holder, group, options) => setMembership(open(), "leave", holder, group, options),
    getUser: async (id) => getUser(open(), id),
    getGroup: async (id) => getGroup(open(), id),
    listGroups: async (options) => listGroups(open(), options),
    export: async () => exportContents(open()),
    import: async (contents, options) => importContents(open(), authority, contents, options),
  };
}

export function operationsIn(session: Session, tools: Tools): StoreInTransaction {
  const fresh = { ...session, read: tools.freshly(session.read) };
  const uncached = async (user: string) => (await readHoldings(fresh, tools.compiler, ONE_USER, user)).of(user);
  return {
    ...operations(session, tools, uncached),
    whoCan: operations(fresh, tools, uncached).whoCan,
    async lock() {
      tools.checkOpen();
      // The read refuses a connection that is in no transaction, where the lock would be gone already.
      await session.locked(({ read }) => read("null"));
    },
  };
}
