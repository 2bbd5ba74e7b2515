export * from "@bylaw/holders/client";
