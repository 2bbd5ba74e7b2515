import { createAuthority } from "@bylaw/holders";
import { expectTypeOf, test } from "vitest";
import { chosen, schema } from "../../test/drizzle-schema";
import { subjectsFrom } from "./subjects";

test("the types follow the schema", () => {
  const { Issue, Project } = subjectsFrom(schema, chosen);
  const { id, projectId, token, title, state, price, due, tags, extra } = Issue.attributes;
  expectTypeOf({ id, projectId, token, org: Project.attributes.org }).toEqualTypeOf<{
    id: "id";
    projectId: "id";
    token: "id";
    org: "id";
  }>();
  expectTypeOf({ title, state, price }).toEqualTypeOf<{ title: "string"; state: "string"; price: "number" }>();
  expectTypeOf({ due, tags, extra }).toEqualTypeOf<{ due: "date"; tags: "string[]"; extra: "opaque" }>();
  expectTypeOf<keyof typeof Issue.relations>().toEqualTypeOf<"project" | "shares">();
  expectTypeOf(Issue.relations.shares.many).toEqualTypeOf<"shares">();
});

test("policies and questions know its names", () => {
  const authority = createAuthority({
    subjects: subjectsFrom(schema, { Issue: { table: schema.issues, actions: ["read"] }, shares: {} }),
  });
  const conditions = { some: { shares: { equals: { userId: "*holder" } } } } as const;
  authority.compile({ name: "p", context: "Issue", targets: [{ actions: ["read"], conditions }] });
  authority.compile({
    name: "p",
    context: "Issue",
    // @ts-expect-error no such attribute
    targets: [{ actions: ["read"], conditions: { equals: { titel: "a" } } }],
  });
  // @ts-expect-error no such action
  authority.for({}).can("edit", "Issue");
  // @ts-expect-error neither a table's name nor given a table
  subjectsFrom(schema, { Issue: {} });
});
