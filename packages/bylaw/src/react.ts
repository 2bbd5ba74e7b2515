export * from "@bylaw/react";
