export * from "@bylaw/service/mysql2";
