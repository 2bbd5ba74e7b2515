export * from "@bylaw/http/trpc";
