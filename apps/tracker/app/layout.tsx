import Link from "next/link";
import type { ReactNode } from "react";
import { prisma } from "@/lib/database";
import { http } from "@/lib/http";
import { Can, PermissionsProvider } from "@/lib/permissions";
import { sessionUser } from "@/lib/session";
import "./style.css";

export const metadata = { title: "Tracker", icons: "data:," };

export default async function Layout({ children }: { children: ReactNode }) {
  const [reader, user] = await Promise.all([http.current(), sessionUser()]);
  const orgs = user ? await prisma.org.findMany({ where: { users: { some: { id: user.id } } } }) : [];
  return (
    <html lang="en">
      <body>
        <PermissionsProvider pack={reader?.permissions.pack()}>
          <header>
            <Link href="/">Tracker</Link>
            {orgs.map((org) => (
              <Can key={org.id} action="manage" subject="Org" record={org}>
                <a href={`/orgs/${org.id}/roles`}>Roles of {org.name}</a>
              </Can>
            ))}
            {user && <Link href="/sign-in">{user.name}: switch user</Link>}
          </header>
          <main>{children}</main>
        </PermissionsProvider>
      </body>
    </html>
  );
}
