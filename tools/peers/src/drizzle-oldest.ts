export * as root from "drizzle-orm-oldest";
export * as mysqlCore from "drizzle-orm-oldest/mysql-core";
export * as nodePostgres from "drizzle-orm-oldest/node-postgres";
export * as pgCore from "drizzle-orm-oldest/pg-core";
export * as sqliteCore from "drizzle-orm-oldest/sqlite-core";
