import { prismaSource } from "@bylaw/prisma";
import { openStore } from "@bylaw/store";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { models } from "../generated/bylaw";
import { PrismaClient } from "../generated/prisma/client";
import { authority } from "./authority";

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL }).on("error", console.error);
export const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
export const source = prismaSource(prisma, models);

const open = () =>
  openStore({
    authority,
    pool,
    // Next.js may load this module more than once, and each copy must see a change of roles at once.
    maxStalenessMs: 0,
    listen: false,
    tenants: { scope: "org", roles: ["members", "admins"], grantable: { Issue: ["read", "edit", "share"] } },
  });

let opening: ReturnType<typeof open> | undefined;

/** Opened at first use, since `next build` loads this module without a database. */
export function store(): ReturnType<typeof open> {
  opening ??= open().catch((error: unknown) => {
    opening = undefined;
    throw error;
  });
  return opening;
}
