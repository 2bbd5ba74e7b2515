import { createAuthority } from "@bylaw/holders";
import { relations } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import * as lite from "drizzle-orm/sqlite-core";
import { expect, test } from "vitest";
import { chosen, schema } from "../../test/drizzle-schema";
import { subjectsFrom } from "./subjects";

test("columns become attributes, and relations to other subjects are kept", () => {
  const { Issue, Project, shares } = subjectsFrom(schema, chosen);
  expect(Issue).toEqual({
    actions: ["read"],
    scopes: { org: "project.org" },
    attributes: {
      ...{
        id: "id",
        projectId: "id",
        author: "id",
        token: "id",
        "project.org": "id",
        title: "string",
        state: "string",
      },
      ...{
        price: "number",
        views: "number",
        due: "date",
        done: "boolean",
        tags: "string[]",
        extra: "opaque",
        at: "opaque",
      },
    },
    relations: {
      project: { one: "Project", on: { projectId: "id" } },
      shares: { many: "shares", on: { id: "issueId" } },
    },
  });
  expect(Project.attributes).toEqual({ id: "id", org: "id" });
  expect(shares.relations).toEqual({ issue: { one: "Issue", on: { issueId: "id" } } });
});

test("an authority takes them, and follows the relations", () => {
  const targets = [{ actions: ["read"], conditions: { some: { shares: { equals: { userId: "*holder" } } } } }];
  const policies = [{ name: "shared", context: "Issue", targets }];
  const user = createAuthority({ subjects: subjectsFrom(schema, chosen) }).for({
    id: "u",
    policies,
    within: { org: 5 },
  });
  const issue = (org) => ({ id: 1, projectId: 2, project: { id: 2, org }, shares: [{ issueId: 1, userId: "u" }] });
  expect([user.can("read", "Issue", issue(5)), user.can("read", "Issue", issue(6))]).toEqual([true, false]);
});

test("MySQL's and SQLite's columns have kinds too", () => {
  const a = my.mysqlTable("a", {
    key: my.varchar({ length: 9 }).primaryKey(),
    sum: my.decimal(),
    at: my.datetime(),
    blob: my.binary(),
  });
  const b = lite.sqliteTable("b", {
    n: lite.integer(),
    on: lite.integer({ mode: "boolean" }),
    doc: lite.text({ mode: "json" }),
  });
  const subjects = subjectsFrom({ a, b }, { a: {}, b: {} });
  expect(subjects.a.attributes).toEqual({ key: "id", sum: "number", at: "date", blob: "opaque" });
  expect(subjects.b.attributes).toEqual({ n: "number", on: "boolean", doc: "opaque" });
});

const oneSided = { ...schema, issueRelations: relations(schema.issues, () => ({})) };

test.each([
  [schema, { issue: {} }, /Did you mean "issues"/],
  [{}, { Issue: { table: schema.issues } }, /not in the schema/],
  [schema, { issues: { scopes: { org: "project.org" } } }, /the table projects, which is no subject/],
  [schema, { issues: {}, A: { table: schema.projects }, B: { table: schema.projects } }, /could lead to A or B/],
  [oneSided, { issues: {}, projects: {} }, /projects.issues: There is not enough information/],
])("mistake %# is named", (given, subjects, message) => expect(() => subjectsFrom(given, subjects)).toThrow(message));
