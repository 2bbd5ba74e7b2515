export * from "kysely-oldest";
