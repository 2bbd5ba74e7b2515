import { createHash } from "node:crypto";
import { prisma } from "./database";

export const hashOf = (token: string): string => createHash("sha256").update(token).digest("hex");

export const tokenUser = (authorization: string) =>
  prisma.user.findUnique({ where: { tokenHash: hashOf(authorization.replace(/^Bearer /i, "")) } });
