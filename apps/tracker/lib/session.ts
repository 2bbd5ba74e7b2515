import { cookies } from "next/headers";
import { cache } from "react";
import { prisma } from "./database";

/** Stands in for your sign-in: the cookie is simply a user's id. */
export const sessionUser = cache(async () => {
  const id = (await cookies()).get("user")?.value;
  return id ? prisma.user.findUnique({ where: { id } }) : null;
});
