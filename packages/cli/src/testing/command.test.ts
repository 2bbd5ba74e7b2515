import { expect, test } from "vitest";
import { project, refusal } from "../../test/project";
import { PROJECTS, tracker } from "../../test/tracker";

const FILE = "policy-tests/a.yml";
const testing = (text, files) => tracker({ [FILE]: text, ...files });

test("init writes a project that passes at once, and never writes over another", async () => {
  const app = project();
  expect(await app.json("init --dry-run")).toMatchObject({ ok: true, install: ["@bylaw/holders"] });
  expect(app.list()).toEqual([]);
  expect((await app.bylaw("init")).code).toBe(0);
  expect(await app.json("check --strict")).toMatchObject({ ok: true });
  expect(await app.json("test --strict")).toMatchObject({ ok: true, passed: 8, untested: [] });
  expect(await app.bylaw("init")).toEqual(refusal("already has bylaw.config.ts, policies and policy-tests"));
  expect(await project({ "policies/real.yml": "" }).bylaw("init")).toEqual(refusal("already has policies"));
});

test("a failure is explained, and the targets that no test reaches are named", async () => {
  const app = testing(`records:
  theirs: { ownerId: 8 }
tests:
  - name: owners only
    holder: ida
    subject: Project
    record: [theirs, { ownerId: 7 }]
    allow: edit
`);
  expect(await app.bylaw("test")).toEqual({
    code: 1,
    err: "",
    out: expect.stringMatching(
      /^policy-tests\/a.yml:8: ida should be allowed to edit Project\n {2}test +owners only\n {2}record +theirs\n.*came near .*projects.yml:4\)\n\n.*untested .*2 questions in 1 file: 1 passed, 1 failed. They reach 1 of 5 targets.\n$/s,
    ),
  });
  expect(await app.json("test")).toMatchObject({
    failures: [{ line: 8, holder: "ida", action: "edit", record: { ownerId: 8 }, expected: "allow", decidedBy: null }],
  });
});

test("tests take holders of their own, a time, a field and changes", async () => {
  const app = testing(`now: 2029-01-01
holders:
  "9": { aggregates: [temp] }
tests:
  - { holder: [9, { id: 9, policies: [projects] }], subject: Project, record: { ownerId: 9, orgId: 5 }, allow: [read, edit] }
  - { holder: 9, subject: Project, record: { ownerId: 9, orgId: 5 }, now: 2031-01-01, deny: read }
  - { holder: ida, subject: Issue, record: { status: draft }, field: title, deny: edit }
  - { holder: ida, subject: Issue, record: { status: draft }, changes: { status: sent }, allow: edit }
  - { holder: ida, subject: Issue, record: { status: draft }, changes: { cost.net: { increment: 1 }, nope: 1 }, deny: edit }
`);
  const untested = [{ policy: "issues", target: 0, line: 4 }, { policy: "reading" }];
  expect(await app.json("test")).toMatchObject({ ok: true, passed: 8, untested });
  expect(await app.json("test --strict")).toMatchObject({ ok: false, failed: 0 });
  expect(await app.json(`test ${FILE}`)).toMatchObject({ ok: true, untested: null });
});

test("a denial that counts only through can, and the grant of a limit, are reached", async () => {
  const app = testing(
    `- { holder: token, subject: Issue, record: { project: { ownerId: 7, orgId: 1 } }, allow: read }
- { holder: ida, subject: Issue, record: { project: { ownerId: 7, orgId: 0 } }, deny: read }`,
    {
      "policies/projects.yml": `${PROJECTS}  - { actions: [edit], allow: false, conditions: { equals: { orgId: 0 } } }`,
    },
  );
  expect(await app.json("test")).toMatchObject({ ok: true, untested: [{ policy: "issues", target: 1 }] });
});

test("a name is found however its accents were saved", async () => {
  const app = testing("holders: { zo\u00e9: {} }\ntests: [{ holder: zoe\u0301, subject: Issue, deny: read }]");
  expect(await app.json("test")).toMatchObject({ ok: true, passed: 1 });
});

const denying = (more) => `tests:\n  - { holder: ida, subject: Issue, deny: read, ${more} }`;

test.each([
  [denying("record: { statsu: x }"), 'tests[0].record.statsu: is not declared. Did you mean "status"?'],
  [denying("record: { project: { owner: 7 } }"), "record.project.owner: is not declared"],
  [denying("record: { project: 3 }"), "record.project: must be an object"],
  [denying("record: { cost.net: 3 }"), "must be nested"],
  [denying("record: { due: 01/02/2030 }"), "record.due: must be a date such as 2030-01-31"],
  [denying('record: { cost: { net: "1,5" } }'), "record.cost.net: must be a number"],
  [denying("record: mine"), 'there is no record "mine"'],
  [denying("record: []"), "must not be empty"],
  [denying("record: null"), "must be the name of a record"],
  [denying("changes: { status: 1 }"), "changes.status: must be text"],
  [denying("alow: edit"), 'Did you mean "allow"?'],
  [denying("now: soon"), "tests[0].now: must be a date"],
  [denying("field: nope"), '"nope" is not an attribute'],
  ["- { holder: idaa, subject: Issue, deny: read }", 'there is no holder "idaa". Did you mean "ida"?'],
  ["- { holder: { policies: [isues] }, subject: Issue, deny: read }", 'Did you mean "issues"?'],
  ["- { holder: { attributes: { bannedAt: yes } }, subject: Issue, deny: read }", "bannedAt: must be a date"],
  ["- { holder: ida, subject: Isue, deny: read }", 'there is no subject "Isue"'],
  ["- { holder: ida, subject: Issue, deny: raed }", '"raed" is not an action'],
  ["- { holder: ida, subject: Issue, deny: [] }", "give the actions"],
  ["tests: []", "one test or more"],
  ["# nothing yet", 'must have "tests"'],
  ["just text", 'must have "tests"'],
  ["tests: [", "not valid YAML"],
])("a slip cannot pass for a denial: %s", async (text, message) => {
  const faults = [{ file: FILE, message: expect.stringContaining(message) }];
  expect(await testing(text).json("test")).toMatchObject({ ok: false, faults });
});

test("having no tests is a wrong use", async () => {
  expect(await tracker().bylaw("test")).toEqual(refusal("There is no test file"));
  expect(await tracker({}, 'tests: "specs"').bylaw("test")).toEqual(refusal('No test file matches "specs"'));
});
