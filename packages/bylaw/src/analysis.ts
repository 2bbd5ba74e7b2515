export * from "@bylaw/analysis";
