export * from "@bylaw/service/prisma";
