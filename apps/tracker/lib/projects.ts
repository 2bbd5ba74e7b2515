import { prisma, source } from "./database";
import type { Permissions } from "./http";

/** The projects that the reader may see, each under its own name and that of its organisation. */
export async function projectsFor(permissions: Permissions) {
  const where = await source.whereAsync("Project", permissions.filter("read", "Project"));
  const projects = await prisma.project.findMany({ where, include: { org: true }, orderBy: { id: "asc" } });
  return projects.map(({ id, name, org }) => ({ id, label: `${org.name}: ${name}` }));
}

export type Choice = Awaited<ReturnType<typeof projectsFor>>[number];

export interface Lineage {
  id: number;
  orgId: number;
  leadId: string | null;
  parentId: number | null;
  parent: Lineage | null;
}

/** A project with those above it, without their names: the browser has no database to ask. */
export async function lineageOf(id: number): Promise<Lineage> {
  const select = { id: true, orgId: true, leadId: true, parentId: true } as const;
  const project = await prisma.project.findUniqueOrThrow({ where: { id }, select });
  return { ...project, parent: project.parentId === null ? null : await lineageOf(project.parentId) };
}
