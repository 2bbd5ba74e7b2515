import { admin } from "@bylaw/admin";
import { authority } from "@/lib/authority";
import { prisma, source, store } from "@/lib/database";
import { http } from "@/lib/http";
import { sessionUser } from "@/lib/session";

const inOrg = (tenant: string | undefined) => ({ orgs: { some: { id: Number(tenant) } } });
const listed = (tenant: string | undefined) => (user: { id: string; name: string }) => ({
  id: user.id,
  name: user.name,
  tenants: [Number(tenant)],
});

// The console of one organisation, whose administrators make roles of their own in it.
const roles = admin({
  authority,
  source,
  store: async (_, org: string) => (await store()).tenant(org),
  administrator: sessionUser,
  users: {
    async search(text, { tenant, limit, offset }) {
      const where = { ...inOrg(tenant), name: { contains: text, mode: "insensitive" as const } };
      return (await prisma.user.findMany({ where, orderBy: { id: "asc" }, take: limit, skip: offset })).map(
        listed(tenant),
      );
    },
    get: async (ids, { tenant }) =>
      (await prisma.user.findMany({ where: { ...inOrg(tenant), id: { in: [...ids] } } })).map(listed(tenant)),
  },
  records: { Issue: { title: "title" }, Project: { title: "name" } },
  home: { name: "Tracker", href: "/" },
});

export const GET = http.route<{ org: string }>("manage", async ({ authorizeAsync }, request, { org }) => {
  await authorizeAsync("Org", { id: org });
  return roles(request, org);
});
export const POST = GET;
