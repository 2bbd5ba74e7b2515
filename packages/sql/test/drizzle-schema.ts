import { relations } from "drizzle-orm";
import * as pg from "drizzle-orm/pg-core";

const state = pg.pgEnum("state", ["open", "shut"]);
const users = pg.pgTable("users", { id: pg.integer().primaryKey() });
const projects = pg.pgTable("projects", { id: pg.serial().primaryKey(), org: pg.integer(), secret: pg.text() });
const shares = pg.pgTable("shares", { issueId: pg.integer("issue_id"), userId: pg.text("user_id") });
const issues = pg.pgTable("issues", {
  id: pg.integer().primaryKey(),
  projectId: pg.integer("project_id"),
  author: pg.integer().references(() => users.id),
  token: pg.uuid(),
  title: pg.varchar(),
  state: state(),
  price: pg.numeric(),
  views: pg.bigint({ mode: "bigint" }),
  due: pg.timestamp(),
  done: pg.boolean(),
  tags: pg.text().array(),
  extra: pg.jsonb(),
  at: pg.time(),
});

export const schema = {
  ...{ state, users, projects, shares, issues },
  projectRelations: relations(projects, ({ many }) => ({ issues: many(issues) })),
  shareRelations: relations(shares, ({ one }) => ({
    issue: one(issues, { fields: [shares.issueId], references: [issues.id] }),
  })),
  issueRelations: relations(issues, ({ one, many }) => ({
    project: one(projects, { fields: [issues.projectId], references: [projects.id] }),
    writer: one(users, { fields: [issues.author], references: [users.id] }),
    shares: many(shares),
  })),
};

export const chosen = {
  Issue: { table: issues, actions: ["read"], scopes: { org: "project.org" } },
  Project: { table: projects, omit: ["secret"] },
  shares: {},
} as const;
