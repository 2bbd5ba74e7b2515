export * from "kysely-newest";
