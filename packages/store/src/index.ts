export type {
  HolderRef,
  StoreChange,
  StoreContents,
  StoredGroup,
  StoredHolder,
  StoredPolicy,
  StoreStats,
} from "./data";
export type { StorePGlite, StorePool, StoreTransaction } from "./database/drivers";
export { type PGlitePool, pglitePool } from "./database/pglite-pool";
export type { StorePostgresJs } from "./database/postgres-js";
export { ConflictError, StoreError } from "./errors";
export { openStore } from "./store";
export type { Store, StoreInTransaction, StoreOperations, StoreOptions } from "./types";
