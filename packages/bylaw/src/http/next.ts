export * from "@bylaw/http/next";
