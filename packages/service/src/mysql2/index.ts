export { type Mysql2Connection, type Mysql2Pool, type Mysql2Transaction, mysql2Transactions } from "./driver";
