import { TENANTS } from "@bylaw/holders/internal";
import type { StoredGroup } from "./data";
import type { Read } from "./database/snapshot";
import { idAt, optionsOf } from "./input";
import { exportContents, getHolder, getPolicy, listGroups, listPolicies } from "./reading/contents";
import { findGroups, findLinks, findPolicies, findUsers } from "./reading/finding";
import type { Held } from "./reading/graph";
import { history } from "./reading/history";
import { GUEST, readHoldings } from "./reading/holdings";
import { attributesOf, loadMany } from "./reading/loading";
import type { Realm } from "./realm";
import type { StoreOperations } from "./types";
import { whoCan } from "./who-can/who-can";
import { validate } from "./writing/documents";
import { importContents } from "./writing/import";
import { link, unlink } from "./writing/links";
import { deletePolicy, revert, savePolicy } from "./writing/policies";
import { undo } from "./writing/undo";

const LOAD_OPTIONS = ["attributes"];
const USER = ["user"];

export interface Access {
  /** Throws once the store is closed. */
  checkOpen(): void;
  /** For the reads on which a decision rests, if not the session's own. */
  readonly read?: Read;
  /** The cache, if there is one for this realm. */
  readonly heldBy?: (user: string) => Held | Promise<Held>;
}

export function operations(
  realm: Realm,
  { checkOpen, read = realm.session.read, heldBy: cached }: Access,
): StoreOperations {
  function open(opened = realm): Realm {
    checkOpen();
    return opened;
  }
  const deciding = { ...realm, session: { ...realm.session, read } };
  const heldBy = cached ?? (async (user: string) => (await readHoldings(deciding, [user])).of(user));
  // All are async, so that bad input rejects and never throws.
  return {
    async load(id, options) {
      checkOpen();
      const attributes = attributesOf("load", optionsOf("load", options, LOAD_OPTIONS).attributes);
      const found = heldBy(id === null ? GUEST : idAt(USER, id));
      const { policies, aggregates, [TENANTS]: tenants } = found instanceof Promise ? await found : found;
      const holder = { id, attributes, policies, aggregates, [TENANTS]: tenants };
      return realm.tools.authority.for(holder);
    },
    loadMany: async (users, options) => loadMany(open(deciding), users, options),
    whoCan: async (action, subject, record, options) => whoCan(open(deciding), action, subject, record, options),
    validate: async (document) => validate(open(), document),
    savePolicy: async (document, options) => savePolicy(open(), document, options),
    getPolicy: async (name) => getPolicy(open(), name),
    listPolicies: async (options) => listPolicies(open(), options),
    deletePolicy: async (name, options) => deletePolicy(open(), name, options),
    revert: async (name, revision, options) => revert(open(), name, revision, options),
    history: async (of) => history(open(), of),
    undo: async (version, options) => undo(open(), version, options),
    attach: async (holder, policy, options) => link(open(), "attachments", holder, policy, options),
    detach: async (holder, policy, options) => unlink(open(), "attachments", holder, policy, options),
    join: async (holder, group, options) => link(open(), "memberships", holder, group, options),
    leave: async (holder, group, options) => unlink(open(), "memberships", holder, group, options),
    getUser: async (id) => getHolder(open(), "user", id),
    getGroup: async (id) => getHolder(open(), "group", id) as Promise<StoredGroup>,
    listGroups: async (options) => listGroups(open(), options),
    findPolicies: async (options) => findPolicies(open(), options),
    findGroups: async (options) => findGroups(open(), options),
    findUsers: async (options) => findUsers(open(), options),
    findAttachments: async (options) => findLinks(open(), "attachments", options),
    findMemberships: async (options) => findLinks(open(), "memberships", options),
    export: async () => exportContents(open()),
    import: async (contents, options) => importContents(open(), contents, options),
  };
}
