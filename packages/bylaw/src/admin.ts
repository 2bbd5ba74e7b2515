export * from "@bylaw/admin";
