import { createAuthority } from "@bylaw/holders";

export const clock = { now: new Date("2031-05-01T12:00:00Z") };
export const [YESTERDAY, TOMORROW] = [new Date("2031-04-30T12:00:00Z"), new Date("2031-05-02T12:00:00Z")];

export const declaration = {
  now: () => clock.now,
  holder: { attributes: { level: "number", salary: "number" } },
  comparators: { resembles: (a, b) => a === b },
  subjects: {
    Billing: { actions: ["read"] },
    Share: { attributes: { issueId: "id", userId: "id", token: "string" } },
    Project: {
      actions: ["read", "edit"],
      attributes: { id: "id", orgId: "id", parentId: "id", ownerId: "id", budget: "number" },
      relations: { parent: { one: "Project", on: { parentId: "id" } } },
      scopes: { org: "orgId", project: "id" },
    },
    Issue: {
      actions: ["read", "edit", "delete"],
      aliases: { work: ["read", "edit"], manage: ["work", "delete"] },
      attributes: {
        id: "id",
        projectId: "id",
        "project.orgId": "id",
        authorId: "id",
        status: "string",
        note: "string",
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

export const tenants = {
  scope: "org",
  roles: ["viewers"],
  grantable: { Issue: ["read", "edit"] },
  readable: { Issue: ["status", "authorId", "shares.userId"], "*holder": ["level"] },
};

/** An issue in the project `${org}0` of an organisation. */
export function issueOf(org, values = {}) {
  const project = { id: org * 10, orgId: org, parentId: null, parent: null, ownerId: null, budget: 1 };
  return { id: org * 100, projectId: project.id, project, authorId: null, status: "open", shares: [], ...values };
}

export const issues = (name, ...targets) => ({ name, context: "Issue", targets });
export const allow = (actions, conditions?) => ({ actions: actions.split(" "), ...(conditions && { conditions }) });
export const deny = (actions, conditions?) => ({ ...allow(actions, conditions), allow: false });

/** The application's role that tenants may hand out, and one that they may not. */
export const roles = {
  policies: [issues("viewing", allow("read")), { name: "everything", context: "*", targets: [allow("*")] }],
  attachments: [
    { group: "viewers", policy: "viewing" },
    { group: "root", policy: "everything" },
  ],
};

/** The organisations, of 5, 6 and 7, in which a user may do something to an issue. */
export async function orgsOf(store, user, action = "read") {
  const permissions = await store.load(user);
  return [5, 6, 7].filter((org) => permissions.can(action, "Issue", issueOf(org)));
}
