export * from "@bylaw/http/nest";
