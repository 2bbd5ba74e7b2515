import { createAuthority } from "../src";

export const declaration = {
  holder: { attributes: { bannedAt: "date", salary: "number" } },
  now: () => new Date("2026-06-01T12:00:00Z"),
  subjects: {
    Plan: { actions: ["read"], attributes: { id: "id" } },
    Share: { actions: ["read"], attributes: { issueId: "id", userId: "id", token: "string" } },
    Project: {
      actions: ["read", "edit"],
      attributes: { id: "id", orgId: "id", parentId: "id", ownerId: "id", name: "string" },
      relations: {
        parent: { one: "Project", on: { parentId: "id" } },
        sponsors: { many: "Project" },
        issues: { many: "Issue", on: { id: "projectId" } },
      },
      scopes: { org: "orgId", project: "id" },
    },
    Issue: {
      actions: ["read", "edit"],
      attributes: {
        id: "id",
        projectId: "id",
        "project.orgId": "id",
        authorId: "id",
        status: "string",
        openedAt: "date",
        "cost.net": "number",
        "cost.tax": "number",
        extras: "opaque",
      },
      conditions: { open: { kind: "boolean", get: (issue) => issue.status !== "done" } },
      relations: {
        project: { one: "Project", on: { projectId: "id" } },
        shares: { many: "Share", on: { id: "issueId" } },
      },
      scopes: { org: "project.orgId", project: "projectId" },
    },
  },
};

export const authority = createAuthority(declaration);
export { allow, deny } from "./fixtures";

const about =
  (context, name) =>
  (...targets) => ({ name, context, targets });
export const [issues, projects, shares] = [
  about("Issue", "issues"),
  about("Project", "projects"),
  about("Share", "shares"),
];
export const holding = (...policies) => authority.for({ id: 7, policies });
export const member = (...aggregates) => authority.for({ id: 7, aggregates });

export const [mine, owned, toMe] = ["authorId", "ownerId", "userId"].map((key) => ({ equals: { [key]: "*holder" } }));
export const inherited = { some: { parent: { can: "edit" } } };
export const viaProject = { some: { project: { can: "edit" } } };
