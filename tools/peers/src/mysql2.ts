export { createPool as createCallbackPool } from "mysql2";
export { createConnection, createPool } from "mysql2/promise";
