import { createAuthority } from "@bylaw/holders";
import { expectTypeOf, test } from "vitest";
import { prismaSource, subjectsFrom } from "./index";

const id = { kind: "id", type: "Int", column: "id" } as const;
const count = { kind: "number", type: "Int", column: "n" } as const;
const models = {
  format: 1,
  provider: "postgresql",
  models: {
    Project: { table: "p", key: ["id"], fields: { id, orgId: count, secret: count }, relations: {} },
    Label: { table: "l", key: ["id"], fields: { id }, relations: {} },
    Issue: {
      table: "i",
      key: ["id"],
      fields: { id, projectId: id, rank: count, authorId: count },
      relations: {
        project: { to: "Project", many: false, on: { projectId: "id" } },
        labels: { to: "Label", many: true, on: {} },
      },
    },
  },
} as const;

test("the types follow the schema and the choices", () => {
  const subjects = subjectsFrom(models, {
    Issue: { actions: ["read"], attributes: { authorId: "id" }, scopes: { org: "project.orgId" } },
    Project: { omit: ["secret"] },
  });
  expectTypeOf(subjects.Project.attributes).toEqualTypeOf<{ readonly id: "id"; readonly orgId: "id" }>();
  expectTypeOf(subjects.Issue.attributes).toExtend<{ rank: "number"; authorId: "id"; "project.orgId": "id" }>();
  expectTypeOf<keyof typeof subjects.Issue.relations>().toEqualTypeOf<"project">();

  const { compile, for: userOf } = createAuthority({ subjects });
  compile({ name: "p", context: "Issue", targets: [{ actions: ["read"], conditions: { at_least: { rank: 2 } } }] });
  // @ts-expect-error it was omitted
  compile({ name: "p", context: "Project", targets: [{ actions: ["read"], conditions: { equals: { secret: 2 } } }] });
  // @ts-expect-error no such scope
  userOf({ within: { team: 1 } });
});

test("a misspelt model, field or option does not compile", () => {
  // @ts-expect-error
  subjectsFrom(models, { Isue: {} });
  // @ts-expect-error
  subjectsFrom(models, { Project: { omit: ["sekret"] } });
  // @ts-expect-error
  subjectsFrom(models, { Project: { action: ["read"] } });
});

test("a where has the type of its model", () => {
  type Delegate<Where> = { [key: symbol]: { types: { operations: { findMany: { args: { where?: Where } } } } } };
  const prisma = {} as { $queryRawUnsafe(): void; issue: Delegate<{ rank?: number }> };
  const { where } = prismaSource(prisma, models);
  expectTypeOf(where("Issue", { type: "always" }).AND).toEqualTypeOf<{ rank?: number }[]>();
  // @ts-expect-error no such model
  where("Isue", { type: "always" });
});
