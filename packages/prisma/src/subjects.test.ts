import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runGenerate } from "@bylaw/peers/prisma";
import { expect, onTestFinished, test } from "vitest";
import { generated, generatorBlock } from "../test/databases";
import { subjectsFrom } from "./index";

const { models } = await generated("postgresql");

test("kinds and relations come from the schema", () => {
  const { Issue, Share, Charter, Project } = subjectsFrom(models, {
    Issue: {},
    Share: {},
    Label: {},
    Note: {},
    Charter: {},
    Project: {},
  });
  expect(Issue.attributes).toMatchObject({
    ...{ id: "id", projectId: "id", teamCode: "id", token: "id", title: "string", state: "string", views: "number" },
    ...{ price: "number", due: "date", extra: "opaque", words: "string[]", sizes: "number[]", states: "string[]" },
  });
  expect(Issue.relations).toEqual({
    project: { one: "Project", on: { projectId: "id" } },
    shares: { many: "Share", on: { id: "issueId" } },
    ...{ labels: { many: "Label" }, blocks: { many: "Issue" }, blockedBy: { many: "Issue" } },
  });
  expect(Share.relations.notes).toEqual({ many: "Note", on: { issueId: "issueId", userId: "userId" } });
  expect([Project.relations.charter, Charter.attributes.projectId]).toEqual([
    { one: "Charter", on: { id: "projectId" } },
    "id",
  ]);
});

test("attributes can be left out, added or given another kind, and a scope's is an id", () => {
  const chosen = {
    Issue: {
      actions: ["read"],
      omit: ["title", "labels"],
      attributes: { rank: "id", "extra.size": "number" },
      scopes: { org: "project.orgId" },
    },
    Project: {},
    Label: {},
  };
  const before = structuredClone(chosen);
  const { Issue, Project } = subjectsFrom(models, chosen);
  expect(Issue).toMatchObject({
    actions: ["read"],
    attributes: { rank: "id", "extra.size": "number", "project.orgId": "id" },
  });
  expect([Issue.omit, Issue.attributes.title, Issue.relations.labels, Project.attributes.orgId]).toEqual([
    undefined,
    undefined,
    undefined,
    "id",
  ]);
  expect(chosen).toEqual(before);
});

test.each([
  [{ Isue: {} }, /Did you mean "Issue"/],
  [{ Issue: ["read"] }, /must be an object/],
  [{ Issue: { omit: ["titel"] } }, /Did you mean "title"/],
  [{ Issue: { omit: "title" } }, /must be a list/],
  [{ Issue: { omit: ["projectId"] }, Project: {} }, /holds the relation Issue.project/],
  [{ Issue: { scopes: { org: "project.orgId" } } }, /Project, which is no subject/],
  [{ Issue: { scopes: { org: "projekt.orgId" } }, Project: {} }, /Did you mean "project"/],
  [{ Issue: { scopes: { org: "due" } } }, /of the kind date/],
])("%j is refused", (chosen, message) => expect(() => subjectsFrom(models, chosen)).toThrow(message));

test("an option that the generator does not have fails `prisma generate`", async () => {
  const folder = mkdtempSync(join(tmpdir(), "bylaw-generator-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const schema = `datasource db {\n provider = "postgresql"\n}\n${generatorBlock('outptu = "x"')}\nmodel A {\n id Int @id\n}`;
  writeFileSync(join(folder, "schema.prisma"), schema);
  await expect(runGenerate(folder)).rejects.toThrow(/has no option "outptu"/);
});
