export * from "@bylaw/prisma";
