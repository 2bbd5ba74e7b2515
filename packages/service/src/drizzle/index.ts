export { drizzleTransactions } from "./driver";
export type { PostgresJsClient } from "./postgres-js";
export type { DrizzleMysql2Transaction, DrizzlePostgresJsTransaction, DrizzleTransaction } from "./types";
