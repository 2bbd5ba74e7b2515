import { DefinitionError, DeniedError } from "@bylaw/core";
import { describe, expect, test, vi } from "vitest";
import { allow, declaration, deny, holding, issues, mine, projects, shares } from "../../test/tracker";
import { createAuthority } from "..";
import { QUIET } from "../internal";

describe("changes", () => {
  const user = holding(issues(allow(mine), deny({}, { fields: ["cost.tax"], reason: "tax.fixed" })));
  const refusals = (changes) =>
    user.explain("edit", "Issue", { authorId: 7 }, { changes }).reasons.map(({ key, path }) => [key, path]);

  test("a denial names each refused field as its path", () => {
    expect(refusals({ status: "a", cost: { net: 1, vat: 2 }, project: {}, "project.orgId": 1 })).toEqual([
      ["holders.refused_field", ["cost", "vat"]],
      ["holders.refused_field", ["project"]],
      ["holders.refused_field", ["project", "orgId"]],
      ["tax.fixed", ["cost", "tax"]],
    ]);
    expect(refusals(JSON.parse('{ "__proto__": 1, "": 2 }'))).toHaveLength(2);
    expect(user.explain("edit", "Issue", { authorId: 7 }, { changes: { authorId: 8 } }).messages()).toEqual([
      'the policy "issues" would allow edit on Issue, but after the change, `authorId` must be *holder',
    ]);
  });

  test("one field written twice is refused", () => {
    expect(holding(issues(allow())).can("edit", "Issue", {}, { changes: { cost: {}, "cost.net": 1 } })).toBe(false);
  });

  test.each([
    null,
    "status",
    [["status", 1]],
    new Map([["authorId", 8]]),
    new FormData(),
    Promise.resolve({}),
    new (class {})(),
  ])("%s cannot pass for no changes", (changes) =>
    expect(() => user.can("edit", "Issue", { authorId: 7 }, { changes })).toThrow(DefinitionError),
  );

  test("the record keeps its getters and private members, and is left as it was", () => {
    class Issue {
      status = "open";
      #author = 7;
      get authorId() {
        return this.#author;
      }
    }
    const issue = Object.freeze(new Issue());
    const open = holding(issues(allow({ equals: { authorId: "*holder", "*open": true } })));
    expect(["new", "done"].map((status) => open.can("edit", "Issue", issue, { changes: { status } }))).toEqual([
      true,
      false,
    ]);
    expect(() => open.filter("edit", "Issue", { changes: { status: "done" } })).toThrow("computed condition *open");
    expect(open.canSome("edit", "Issue", { changes: { status: "new" } })).toBe(true);
  });

  test("a filter holds what is left to know of the row", () => {
    const filter = (changes) => user.filter("edit", "Issue", { changes });
    expect(filter({ status: "a", extras: 1 })).toEqual(user.filter("edit", "Issue"));
    expect([filter({ authorId: 8 }), filter({ nonsense: 1 })]).toEqual([{ type: "never" }, { type: "never" }]);
  });

  test.each([{ field: "cost.tax" }, { changes: { authorId: 8 } }, { field: "cots" }])(
    "%j in the record's place throws",
    (options) => {
      const plain = holding(projects(allow()));
      for (const ask of ["can", "cannot", "explain", "authorize", "permittedFields"]) {
        expect(() => plain[ask]("edit", "Project", options)).toThrow("in the record's place");
      }
      expect(() => plain.capabilities("Project", options)).toThrow("in the record's place");
    },
  );

  test("a record may have a member called field", () => {
    const farm = createAuthority({ subjects: { Crop: { attributes: { field: "string" } }, Paper: {} } });
    const farmer = farm.for({ policies: [{ name: "all", context: "*", targets: [{ actions: ["*"] }] }] });
    expect([
      farmer.can("sow", "Crop", { field: "north" }),
      farmer.can("read", "Paper", { id: 1, field: "botany" }),
    ]).toEqual([true, true]);
  });
});

describe("redact", () => {
  const read = (conditions, more) => ({ actions: ["read"], conditions, ...more });
  const hide = (...fields) => read({}, { allow: false, fields });

  test("keeps permitted attributes and relations, and drops all else", () => {
    const user = holding(
      issues(read(), hide("cost.tax")),
      projects(read(), hide("name")),
      shares(read({ equals: { userId: 7 } }), hide("token")),
    );
    const issue = {
      id: 1,
      hash: "x",
      status: null,
      extras: { a: 1 },
      authorId: { id: 7, hash: "x" },
      cost: { net: 1, tax: 2, secret: 3 },
      project: { orgId: 5, name: "n", parent: null },
      shares: [{ userId: 7, token: "t" }, { userId: 8 }, { userId: 7, issueId: 2 }, 4],
    };
    const before = structuredClone(issue);
    expect(user.redact("read", "Issue", issue)).toStrictEqual({
      id: 1,
      status: null,
      extras: { a: 1 },
      cost: { net: 1 },
      project: { orgId: 5, parent: null },
      shares: [{ userId: 7 }],
    });
    expect(issue).toEqual(before);
  });

  test("a path through a relation stays only if both subjects permit it", () => {
    const issue = { project: { id: 3, orgId: 5 } };
    const copies = [
      [issues(read(), hide("project.orgId")), projects(read())],
      [issues(read()), projects(read(), hide("orgId"))],
      [issues(read())],
    ];
    expect(copies.map((policies) => holding(...policies).redact("read", "Issue", issue))).toStrictEqual([
      { project: { id: 3 } },
      { project: { id: 3 } },
      {},
    ]);
  });

  test("copies a ring as a ring, and a long chain", () => {
    const user = holding(issues(read()), projects(read()));
    const issue = { id: 1, project: { id: 3 } };
    issue.project.issues = [issue];
    const copy = user.redact("read", "Issue", issue);
    expect([copy === issue, copy.project.issues[0] === copy]).toEqual([false, true]);

    let depth = 0;
    const chain = Array.from({ length: 20_000 }).reduce((parent) => ({ parent }), null);
    for (let project = user.redact("read", "Project", chain); project; project = project.parent) depth++;
    expect(depth).toBe(20_000);
  });

  test("takes a list, and throws if a record is refused", () => {
    const user = holding(issues(read(mine)));
    expect([user.redact("read", "Issue", [{ authorId: 7, x: 1 }]), user.redact("read", "Issue", [])]).toEqual([
      [{ authorId: 7 }],
      [],
    ]);
    expect(() => user.redact("read", "Issue", [{ authorId: 7 }, { authorId: 8 }])).toThrow(DeniedError);
    for (const given of [undefined, Promise.resolve({}), new Set()])
      expect(() => user.redact("read", "Issue", given)).toThrow(DefinitionError);
    expect(() => user.redact("raed", "Issue", [])).toThrow('Did you mean "read"?');
  });
});

describe("onDecision", () => {
  const userOf = (onDecision, more) =>
    createAuthority({ ...declaration, onDecision }).for({ id: 7, policies: [issues(allow(mine))], ...more });

  test("is told who asked what, the answer and what decided it, but no values", async () => {
    const events = [];
    const user = userOf((event) => events.push(event));
    user.can("edit", "Issue", { authorId: 7 });
    await user
      .limitedTo({ id: 9 })
      .authorizeAsync("edit", "Issue", { authorId: 7 }, { changes: { status: "x" } })
      .catch(() => {});
    userOf((event) => events.push(event), { [QUIET]: true }).can("edit", "Issue", {});
    const asked = { holder: 7, action: "edit", subject: "Issue" };
    expect(events).toStrictEqual([
      { ...asked, allowed: true, decidedBy: { holder: 7, policy: "issues", target: 0 } },
      { ...asked, limitedTo: [9], changes: ["status"], allowed: false, decidedBy: null },
    ]);
  });

  test("gets the record if it asks, and cannot change an answer through it or by throwing", () => {
    const complaints = vi.spyOn(console, "error").mockImplementation(() => {});
    const report = (event) => {
      [event.allowed, event.record.authorId] = [true, 7];
      throw new Error("disk full");
    };
    const user = userOf({ report, withRecord: true });
    expect([user.can("edit", "Issue", { authorId: 8 }), user.explain("edit", "Issue", { authorId: 8 }).ok]).toEqual([
      false,
      false,
    ]);
    expect(() => user.authorize("edit", "Issue", { authorId: 8 })).toThrow(DeniedError);
    expect(complaints).toHaveBeenCalledTimes(3);
    complaints.mockRestore();
  });
});
