export type {
  GroupSummary,
  HolderRef,
  Page,
  StoreChange,
  StoreContents,
  StoredAttachment,
  StoredGroup,
  StoredHolder,
  StoredMembership,
  StoredPolicy,
  StoreStats,
  Within,
} from "./data";
export type { StorePGlite, StorePool, StoreTransaction } from "./database/drivers";
export { type PGlitePool, pglitePool } from "./database/pglite-pool";
export type { StorePostgresJs } from "./database/postgres-js";
export { ConflictError, StoreError } from "./errors";
export type { FindOptions, StoreOptions, TenantLimits, TenantOptions, TenantTerms } from "./options";
export { openStore } from "./store";
export type { RulesInTransaction, Store, StoreInTransaction, StoreOperations, TenantStore } from "./types";
