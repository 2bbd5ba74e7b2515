import { project } from "./project";

export const trackerConfig = (more = "") => `import { createAuthority } from "@bylaw/holders";

const authority = createAuthority({
  holder: { attributes: { bannedAt: "date" } },
  subjects: {
    Project: { actions: ["read", "edit"], attributes: { id: "id", orgId: "id", ownerId: "id" }, scopes: { org: "orgId" } },
    Issue: {
      actions: ["read", "edit"],
      attributes: { projectId: "id", status: "string", title: "string", due: "date", "cost.net": "number" },
      relations: { project: { one: "Project", on: { projectId: "id" } } },
    },
  },
  onDecision: () => globalThis.reported++,
});
const holders = {
  staff: { policies: ["projects", "issues"] },
  ida: { id: 7, aggregates: ["staff"] },
  temp: { aggregates: ["staff"], within: { org: 5 }, until: "2030-01-01" },
  tom: { id: 7, aggregates: ["temp"] },
  reading: { policies: ["reading"] },
  token: { id: 7, aggregates: ["staff"], limitedTo: "reading" },
};
export default { authority, policies: ["policies"], holders, ${more} };
`;

export const PROJECTS = `name: projects
context: Project
targets:
  - { actions: [edit], conditions: { equals: { ownerId: "*holder" } } }
  - { actions: [read], conditions: { can: edit } }
`;

export const ISSUES = `name: issues
context: Issue
targets:
  - { actions: [read], conditions: { some: { project: { can: read } } } }
  - actions: [edit]
    fields: [status]
    conditions: { equals: { status: draft } }
    after: { equals: { status: sent } }
`;

/** A project with relations, scopes and a token. */
export const tracker = (files = {}, more = "") =>
  project({
    "bylaw.config.mjs": trackerConfig(more),
    "policies/projects.yml": PROJECTS,
    "policies/issues.yml": ISSUES,
    "policies/reading.yml": 'name: reading\ncontext: "*"\ntargets: [{ actions: [read] }]\n',
    ...files,
  });
