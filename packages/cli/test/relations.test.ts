import { expect, test } from "vitest";
import { refusal } from "./project";
import { ISSUES, PROJECTS, tracker } from "./tracker";

const issues = (...targets) => ({ name: "more", context: "Issue", targets });

test("explain shows the way of a grant", async () => {
  expect(
    (await tracker().bylaw('explain ida read Issue {"project":{"ownerId":7}}')).out,
  ).toBe(`Allowed: ida may read Issue
  decided by  "issues", targets[0] (policies/issues.yml:4)
  held by     staff
  way         read Issue by "issues", targets[0] (policies/issues.yml:4), through project
              read Project by "projects", targets[1] (policies/projects.yml:5)
              edit Project by "projects", targets[0] (policies/projects.yml:4)
`);
});

test("explain takes changes, and names the refused fields", async () => {
  const app = tracker();
  const edit = 'explain ida edit Issue {"status":"draft"} --changes';
  expect(await app.bylaw(edit, '{"status":"sent"}')).toMatchObject({ code: 0 });
  const changes = '{"status":"sent","cost":{"net":1},"nope":1}';
  expect(await app.json(edit, changes)).toMatchObject({ ok: false, refusedFields: ["nope", "cost.net"] });
  expect((await app.bylaw(edit, changes)).out).toMatch(
    /^Denied: ida may not edit Issue, changing status, cost and nope\n {2}refused +nope and cost.net\n.*reason +nope: /s,
  );
  expect(await app.bylaw(edit, "{}", "--field", "status")).toEqual(refusal("cannot be used with"));
});

test.each([
  ['tom edit Project {"ownerId":7,"orgId":5} --now 2029-01-01', 0, "held by     staff"],
  ['tom edit Project {"ownerId":7,"orgId":6} --now 2029-01-01', 1, "only within org"],
  ['tom edit Project {"ownerId":7,"orgId":5} --now 2030-01-01', 1, "only until"],
  ['token read Project {"ownerId":7}', 0, "Allowed"],
  ['token edit Project {"ownerId":7}', 1, "limit"],
  ['{"id":7,"aggregates":["staff"],"limitedTo":["token"]} edit Project {"ownerId":7}', 1, "limit"],
])("explain %s", async (words, code, text) => {
  expect(await tracker().bylaw(`explain ${words}`)).toEqual({ code, out: expect.stringContaining(text), err: "" });
});

test.each([
  ["a: { within: { orgs: 1 } }", 'holders.a: A holder has the unknown scope "orgs"'],
  ["a: { within: undefined }", "a within with no scope"],
  ['a: { until: "Friday" }', "an until that is no date"],
  ['a: { limitedTo: "b" }', 'unknown limit "b"'],
  ["a: { limitedTo: undefined }", "must name other holders"],
  ['a: { limitedTo: "b" }, b: { limitedTo: ["a"] }', "among its own limits"],
  ['a: { aggregates: ["b"] }, b: { limitedTo: "c" }, c: {}', "whose limitedTo would not count"],
  ['a: { limitedTo: "b" }, b: { attributes: {} }', "only if it has an id"],
])("holders: { %s } are refused", async (holders, text) => {
  expect(await tracker({}, `holders: { ${holders} }`).bylaw("check")).toEqual(refusal(text));
});

test("check finds a negative cycle across documents, also when it is given one of them", async () => {
  const app = tracker({
    "policies/x.json": {
      name: "x",
      context: "Project",
      targets: [{ actions: ["edit"], conditions: { not: { can: "read" } } }],
    },
  });
  const faults = [{ code: "holders.document.negative_cycle", file: "policies/x.json", line: 5 }];
  expect(await app.json("check")).toMatchObject({ ok: false, faults });
  expect(await app.json("check policies/projects.yml")).toMatchObject({ faults });
  expect(await app.json("check policies/issues.yml")).toMatchObject({ ok: true });
});

test.each([
  [{ after: { equals: { status: "sent" } } }, "after_without_fields", "list the fields"],
  [{ conditions: { equals: { "*holder.bannedAt": null } } }, "holder_null", 'is_null: { "*holder.bannedAt": true }'],
  [{ allow: false, after: { not_in: { "*holder": [null] } } }, "holder_null", 'is_null: { "*holder": false }'],
  [{ conditions: { some: { project: { equals: { ownerId: "holder" } } } } }, "literal_name", '"*holder"?'],
  [{ conditions: { some: { project: { equals: { ownerId: "orgId" } } } } }, "literal_name", '"*record.orgId"?'],
  [{ conditions: { some: { project: {} }, none: { project: {} } } }, "dead_target", "it never matches"],
])("check warns of %j", async (target, code, text) => {
  const { faults, warnings } = await tracker({ "policies/x.json": issues({ actions: ["edit"], ...target }) }).json(
    "check",
  );
  expect([faults, warnings[0]]).toMatchObject([[], { code, message: expect.stringContaining(text) }]);
});

test("diff follows a change through can, for each holder as far as its scope and limit go", async () => {
  const app = tracker({
    "new.yml": PROJECTS.replace('equals: { ownerId: "*holder" }', 'in: { ownerId: ["*holder", 0] }'),
  });
  const { changes, undecided } = await app.json("diff policies/projects.yml new.yml");
  const of = (name) => changes.filter(({ holder }) => holder === name);
  expect(undecided).toEqual([]);
  expect(of("token").map(({ subject, actions }) => `${actions} ${subject}`)).toEqual(["read Project", "read Issue"]);
  expect(of("ida").at(-1)).toMatchObject({ subject: "Issue", example: { record: { project: { ownerId: "0" } } } });
  // An issue has no scope, so it is outside that of his role.
  expect(of("tom").map(({ subject, example }) => [subject, example.record.orgId])).toEqual([
    ["Project", "5"],
    ["Project", "5"],
  ]);
});

test("diff shows an update that only after decides", async () => {
  const app = tracker(
    { "new.yml": ISSUES.replace("equals: { status: sent }", "in: { status: [sent, paid] }") },
    "holders: {}",
  );
  expect(
    (await app.bylaw("diff policies/issues.yml new.yml")).out,
  ).toContain(`+ a holder of "issues" may now edit Issue, changing status
  record   {"status":"draft"}
  changes  {"status":"paid"}
`);
});

test("no command's questions reach onDecision", async () => {
  const app = tracker({ "none.json": [], "policy-tests/a.yml": "- { holder: ida, subject: Issue, deny: read }" });
  globalThis.reported = 0;
  const codes = [];
  for (const words of ["check", "test", "explain ida read Issue", "diff none.json policies"]) {
    codes.push((await app.bylaw(words)).code);
  }
  expect([codes, globalThis.reported]).toEqual([[0, 0, 1, 1], 0]);
});
