import { createAuthority, type Holder } from "@bylaw/holders";
import { createMongoAbility } from "@casl/ability";
import { randomBelow } from "../measure";
import { growth, race } from "../report";

const authority = createAuthority({
  subjects: {
    Project: {
      actions: ["edit"],
      attributes: { id: "id", ownerId: "id", parentId: "id" },
      relations: { parent: { one: "Project", on: { parentId: "id" } }, sponsors: { many: "Project" } },
    },
    Share: { attributes: { issueId: "id", userId: "id", role: "string" } },
    Issue: {
      actions: ["edit"],
      attributes: { id: "id", projectId: "id", orgId: "id" },
      relations: {
        project: { one: "Project", on: { projectId: "id" } },
        shares: { many: "Share", on: { id: "issueId" } },
      },
      scopes: { org: "orgId" },
    },
  },
});

const policyOf = (context: string, ...each: Record<string, unknown>[]) =>
  authority.compile({ name: context, context, targets: each.map((conditions) => ({ actions: ["edit"], conditions })) });
const owned = { equals: { ownerId: "*holder" } };
const shared = { some: { shares: { equals: { userId: "*holder", role: "editor" } } } };

const below = randomBelow(42);
const issues = Array.from({ length: 2000 }, (_, id) => ({
  id,
  orgId: below(1000),
  projectId: id % 50,
  project: { id: id % 50, ownerId: below(10) },
  shares: Array.from({ length: 5 }, () => ({ issueId: id, userId: below(20), role: below(2) ? "editor" : "viewer" })),
}));

function asking(holder: Holder, list: typeof issues = issues): () => number {
  const permissions = authority.for({ id: 3, ...holder });
  return () => {
    let allowed = 0;
    for (const issue of list) if (permissions.can("edit", "Issue", issue)) allowed++;
    return allowed;
  };
}

const ability = createMongoAbility(
  [{ "project.ownerId": 3 }, { shares: { $elemMatch: { userId: 3, role: "editor" } } }].map((conditions) => ({
    action: "edit",
    subject: "Issue",
    conditions,
  })),
  { detectSubjectType: () => "Issue" },
);
await race(
  "A warm check through a parent and a list of 5 shares",
  {
    Bylaw: asking({ policies: [policyOf("Issue", { some: { project: owned } }, shared)] }),
    "Bylaw, asking the parent with can": asking({
      policies: [policyOf("Project", owned), policyOf("Issue", { some: { project: { can: "edit" } } }, shared)],
    }),
    CASL() {
      let allowed = 0;
      for (const issue of issues) if (ability.can("edit", issue)) allowed++;
      return allowed;
    },
  },
  { operations: issues.length, atLeast: { CASL: 3 } },
);

const policies = [policyOf("Issue", {})];
const inOrgs = (count: number) =>
  asking(
    { aggregates: Array.from({ length: count }, (_, org) => ({ policies, within: { org } })) },
    issues.map((issue) => ({ ...issue, orgId: issue.orgId % count })),
  );
await growth(
  "A check for a user with a role in many organisations",
  { one: inOrgs(1), "1,000": inOrgs(1000) },
  { operations: issues.length, atMost: 2 },
);

const heir = authority.for({
  id: 3,
  policies: [
    policyOf("Project", owned, { some: { parent: { can: "edit" } } }, { some: { sponsors: { can: "edit" } } }),
  ],
});
function walking(length: number, grow: (lower: object) => object): () => boolean {
  const project = Array.from({ length }).reduce<object>(grow, { ownerId: 4, parent: null, sponsors: [] });
  return () => heir.can("edit", "Project", project);
}
const chain = (parent: object) => ({ ownerId: 4, parent, sponsors: [] });
const diamond = (lower: object) => ({ ownerId: 4, parent: null, sponsors: [chain(lower), chain(lower)] });
await growth(
  "A denial through a chain of parents",
  { 100: walking(100, chain), "1,000": walking(1000, chain) },
  { atMost: 15 },
);
await growth(
  "A denial through layers of diamonds",
  { 30: walking(30, diamond), 300: walking(300, diamond) },
  { atMost: 15 },
);
