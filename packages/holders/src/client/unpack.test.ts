import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { DefinitionError } from "@bylaw/core";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as flat from "../../test/generators";
import {
  allow,
  authority,
  declaration,
  deny,
  holding,
  issues,
  member,
  mine,
  owned,
  projects,
  viaProject,
} from "../../test/tracker";
import { createAuthority } from "..";
import { unpack } from ".";

const travelled = (value) => JSON.parse(JSON.stringify(value));

test("every comparator and kind answers as on the server, also for a record that travelled", () => {
  const { comparators, now } = flat.declaration;
  const server = createAuthority(flat.declaration);
  const property = fc.property(
    flat.policies,
    flat.holders,
    fc.array(flat.records, { minLength: 4, maxLength: 4 }),
    (policies, holder, records) => {
      const user = server.for({ ...holder, policies });
      const client = unpack(travelled(user.pack()), { comparators, now });
      const all = [...records, ...travelled(records)];
      expect(all.map((record) => client.capabilities("Doc", record))).toEqual(
        all.map((record) => user.capabilities("Doc", record)),
      );
      expect(["read", "hear", "x"].map((action) => client.can(action, "Other", {}))).toEqual(
        ["read", "hear", "x"].map((action) => user.can(action, "Other", {})),
      );
    },
  );
  fc.assert(property, { seed: 19, numRuns: 300 });
});

test("a pack holds no names, descriptions, groups, unread attributes or rules that are not needed", () => {
  const user = authority.for({
    id: "ada",
    attributes: { salary: 123456, bannedAt: "2020-02-02" },
    aggregates: [
      {
        id: "insiders",
        policies: [
          {
            ...issues(allow(viaProject, { description: "hush" }), deny({ is_null: { "*holder.bannedAt": true } })),
            name: "codename",
          },
          projects(allow(owned), { actions: ["read"], conditions: { equals: { name: "unneeded" } } }),
        ],
      },
    ],
  });
  const pack = user.pack({ subjects: ["Issue"] });
  expect(pack).toEqual(travelled(pack));
  expect(JSON.stringify(pack)).not.toMatch(/123456|1580601600000|insiders|hush|codename|unneeded|bannedAt/);
  expect(unpack(pack).can("edit", "Issue", { project: { ownerId: "ada" } })).toBe(true);
});

test.each([
  ["edit", "Project", {}],
  ["edti", "Issue", {}],
  ["view", "stats"],
  ["edit", "Issue", {}, { field: "stauts" }],
  ["edit", "Issue", {}, { fields: ["status"] }],
  ["edit", "Issue", {}, { field: "status", changes: {} }],
  ["edit", "Issue", {}, { changes: new Map() }],
  ["edit", "Issue", { field: "status" }],
])("a question that the pack cannot answer throws: %j %j %j %j", (...question) => {
  const client = unpack(holding(issues(allow())).pack({ subjects: ["Issue"] }));
  expect(() => client.can(...question)).toThrow(DefinitionError);
});

test("what is no pack of this format throws", () => {
  for (const pack of [undefined, {}, { ...holding().pack(), format: 2 }])
    expect(() => unpack(pack)).toThrow("format 1");
  for (const options of [["Issue"], { subject: "Issue" }])
    expect(() => holding().pack(options)).toThrow(DefinitionError);
});

test("string permissions are packed", () => {
  const pages = {
    name: "pages",
    targets: [{ actions: ["view"], conditions: { starts_with: { "*target_name": "st" } } }],
  };
  const { can } = unpack(holding(pages).pack());
  expect([can("view", "stats"), can("view", "logs"), can("edit", "stats")]).toEqual([true, false, false]);
});

test("the application's own code is unknown unless it is given", () => {
  const [granting, denying] = [
    [allow({ equals: { "*open": true } })],
    [allow(), deny({ equals: { "*open": false } })],
  ].map((targets) => holding(issues(...targets)).pack());
  const conditions = { Issue: { open: declaration.subjects.Issue.conditions.open.get } };
  const answers = (options) =>
    [granting, denying].map((pack) => unpack(pack, options).can("edit", "Issue", { status: "new" }));
  expect([answers(), answers({ conditions })]).toEqual([
    [false, false],
    [true, true],
  ]);
});

test("time follows the client's clock", () => {
  let now = new Date("2026-06-01T12:00:00Z");
  const policies = [issues(allow({ at_least: { openedAt: "*now-15m" } }))];
  const client = unpack(member({ policies, until: "2026-06-02" }).pack(), { now: () => now });
  const state = () => [
    client.can("edit", "Issue", { openedAt: "2026-06-01T11:50:00Z" }),
    client.canSome("edit", "Issue"),
    client.validUntil(),
  ];
  expect(state()).toEqual([true, true, Date.parse("2026-06-02")]);
  now = new Date("2026-06-01T12:06:00Z");
  expect(state()).toEqual([false, true, Date.parse("2026-06-02")]);
  now = new Date("2026-06-02");
  expect(state()).toEqual([false, false, Number.POSITIVE_INFINITY]);
});

test("the client is at most 5 kB, and runs where code cannot be made from text", () => {
  const entryPoints = [fileURLToPath(new URL("index.ts", import.meta.url))];
  const bundle = (more) =>
    buildSync({ entryPoints, bundle: true, minify: true, write: false, conditions: ["@bylaw/source"], ...more })
      .outputFiles[0].text;
  expect(gzipSync(bundle({ format: "esm" })).length).toBeLessThanOrEqual(5000);

  const ask = `console.log(client.unpack(${JSON.stringify(holding(issues(allow(mine))).pack())}).can("edit", "Issue", { authorId: 7 }))`;
  const input = bundle({ globalName: "client" }) + ask;
  expect(
    execFileSync(process.execPath, ["--disallow-code-generation-from-strings", "-"], { input, encoding: "utf8" }),
  ).toContain("true");
});
