import { DefinitionError, LimitError } from "@bylaw/core";
import { describe, expect, test } from "vitest";
import {
  allow,
  authority,
  declaration,
  deny,
  holding,
  inherited,
  issues,
  member,
  mine,
  owned,
  projects,
  shares,
  toMe,
  viaProject,
} from "../test/tracker";
import { createAuthority } from ".";
import { negativeCycles } from "./internal";

const tree = holding(issues(allow(viaProject)), projects(allow(owned), allow(inherited)));
const chain = (length, top) => Array.from({ length }).reduce((parent) => ({ ownerId: 8, parent }), top);

describe("large graphs", () => {
  /** A project that counts how often its owner is read. */
  const counted = (reads, ownerId, more) =>
    Object.defineProperty({ ...more }, "ownerId", { get: () => ++reads.count && ownerId });

  test.each([7, 8])("a chain of 50,000 parents under the owner %i needs no deep stack", (ownerId) => {
    const issue = { project: chain(50_000, { ownerId, parent: null }) };
    expect([tree.can("edit", "Issue", issue), tree.explain("edit", "Issue", issue).ok]).toEqual(
      Array(2).fill(ownerId === 7),
    );
  });

  test.each([
    ["some", 8, false],
    ["every", 7, true],
  ])("30 layers of diamonds under %s read each record a few times", (word, top, expected) => {
    const reads = { count: 0 };
    let sponsors = [counted(reads, top, { sponsors: [] })];
    for (let layer = 0; layer < 30; layer++) sponsors = [0, 1].map(() => counted(reads, 8, { sponsors }));
    const user = holding(projects(allow(owned), allow({ [word]: { sponsors: { can: "edit" } } })));
    expect(user.can("edit", "Project", sponsors[0])).toBe(expected);
    expect(reads.count).toBeLessThan(200);
  });

  test("so do lists within lists that use no can", () => {
    const reads = { count: 0 };
    let [sponsors, conditions] = [[counted(reads, 8)], owned];
    for (let layer = 0; layer < 30; layer++) {
      [sponsors, conditions] = [[{ sponsors }, { sponsors }], { some: { sponsors: conditions } }];
    }
    expect(holding(projects(allow(conditions))).can("edit", "Project", sponsors[0])).toBe(false);
    expect(reads.count).toBeLessThan(20);
  });

  test("a graph without an end is a LimitError", () => {
    const endless = () => ({
      ownerId: 8,
      get parent() {
        return endless();
      },
    });
    expect(() => tree.can("edit", "Project", endless())).toThrow(LimitError);
  });

  test("a rule that uses can many times stands once in a filter", () => {
    const actions = Array.from({ length: 40 }, (_, i) => `a${i}`);
    const wide = createAuthority({ subjects: { Box: { actions, attributes: { size: "number" } } } });
    const either = (can) => ({ any: [1, 2].map((size) => ({ can, equals: { size } })) });
    const targets = actions.map((action, i) => ({
      actions: [action],
      conditions: i ? either(actions[i - 1]) : { at_least: { size: 1 } },
    }));
    const user = wide.for({ policies: [{ name: "boxes", context: "Box", targets }] });
    expect(user.filter("a39", "Box").rules).toHaveLength(39);
    expect([2, 3].map((size) => user.can("a39", "Box", { size }))).toEqual([true, false]);
  });
});

test("recursion with no way out is no filter at all", () => {
  const user = holding(issues(allow(viaProject)), projects(allow(inherited)));
  expect([user.filter("edit", "Issue"), user.canSome("edit", "Issue")]).toEqual([{ type: "never" }, false]);
});

describe("a related value that cannot be read is unknown", () => {
  const refuse = () => {
    throw new Error("not loaded");
  };
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();

  describe.each([
    ["every read throws", new Proxy({}, { get: refuse })],
    ["asking for a key throws", new Proxy({ userId: 7 }, { has: refuse })],
    ["it is revoked", revoked.proxy],
  ])("when %s", (_, share) => {
    const issue = { id: 1, shares: [share] };

    test.each(["some", "every", "none"])("%s neither grants nor lifts a denial", (word) => {
      const conditions = { [word]: { shares: toMe } };
      for (const user of [holding(issues(allow(conditions))), holding(issues(allow(), deny(conditions)))]) {
        expect([user.can("edit", "Issue", issue), user.explain("edit", "Issue", issue).ok]).toEqual([false, false]);
      }
    });

    test("a record beside it still grants", () => {
      const user = holding(issues(allow({ some: { shares: toMe } })));
      const { way } = user.explain("edit", "Issue", { shares: [share, { userId: 7 }] });
      expect(way[0].through).toEqual(["shares", 1]);
    });

    test("redact leaves it out", () => {
      const user = holding(issues({ actions: ["read"] }), shares({ actions: ["read"] }));
      expect(user.redact("read", "Issue", issue)).toEqual({ id: 1, shares: [] });
    });
  });
});

describe("explain", () => {
  test("gives the way of a grant", () => {
    const decision = tree.explain("edit", "Issue", { project: chain(1, { ownerId: 7 }) });
    expect(decision.way).toEqual([
      { subject: "Issue", action: "edit", policy: "issues", target: 0, through: ["project"] },
      { subject: "Project", action: "edit", policy: "projects", target: 1, through: ["parent"] },
      { subject: "Project", action: "edit", policy: "projects", target: 0, through: [] },
    ]);
    expect(JSON.parse(JSON.stringify(decision)).way).toEqual(decision.way);
    const shared = holding(issues(allow({ some: { shares: toMe } })));
    expect(shared.explain("edit", "Issue", { shares: [{ userId: 8 }, { userId: 7 }] }).way[0].through).toEqual([
      "shares",
      1,
    ]);
  });

  test("finds the way out of a ring", () => {
    const [a, b] = [{ ownerId: 8 }, { ownerId: 7 }];
    [a.parent, b.parent] = [b, a];
    const { way } = holding(projects(allow(inherited), allow(owned))).explain("edit", "Project", a);
    expect(way.map(({ target }) => target)).toEqual([0, 1]);
  });

  test.each([
    [{ some: { shares: toMe } }, {}, "`shares` was not loaded"],
    [{ some: { shares: toMe } }, { shares: [] }, "`shares` must have a record that meets the conditions"],
    [
      { every: { shares: toMe } },
      { shares: [{ userId: 7 }, { userId: 8 }] },
      "in `shares[1]`: (`userId` must be *holder)",
    ],
    [{ none: { shares: {} } }, { shares: [{}] }, "`shares` must have no record"],
    [viaProject, { projectId: 4, project: { id: 3 } }, "`project` is not a record, or not the one that its key names"],
    [
      { equals: { "project.orgId": 5 } },
      { projectId: 4, project: { id: 3, orgId: 5 } },
      "`project` is not a record, or not the one that its key names",
    ],
    [
      viaProject,
      { project: {} },
      "in `project`: (edit must be allowed on Project: (no policy allows edit on Project))",
    ],
    [{ not_equals: { id: "*record.authorId" } }, { id: 1, authorId: 1 }, "`id` must not be *record.authorId"],
    [{ is_null: { status: true } }, { status: "a" }, "`status` must be null"],
  ])("says what %j missed in %j", (conditions, issue, message) => {
    expect(holding(issues(allow(conditions))).explain("edit", "Issue", issue).reasons[0].causes[0].message).toBe(
      message,
    );
  });
});

describe("a question that depends on its own opposite", () => {
  const [a, b] = [
    issues(allow({ can: "read" })),
    { ...issues({ actions: ["read"], conditions: { not: { can: "edit" } } }), name: "b" },
  ];

  test.each([
    [false, allow({ none: { parent: { can: "edit" } } })],
    [false, deny(inherited)],
    [true, deny({ some: { parent: { not: { can: "edit" } } } })],
    [true, deny({ not: { can: "edit" } }, { fields: ["name"] })],
    [true, allow({ not: { can: "read" } })],
  ])("is valid: %s for %j", (expected, target) => {
    expect(authority.validate(projects(target)).ok).toBe(expected);
  });

  test("throws across documents, whatever the scopes and whichever rule would decide first", () => {
    const user = member(
      { policies: [a, { ...issues(allow()), name: "all", priority: 9 }] },
      { policies: [b], within: { org: 1 } },
    );
    for (const ask of [() => user.can("edit", "Issue", {}), () => user.filter("read", "Issue"), () => user.pack()]) {
      expect(ask).toThrow("depends on its own opposite, through b, issues");
    }
    expect(user.can("edit", "Project", {})).toBe(false);
    expect(negativeCycles([a, b].map(authority.compile))).toMatchObject([
      { path: ["targets", 0], params: { policy: "b" } },
    ]);
  });
});

test.each([
  [{ some: { sharez: {} } }, 'unknown relation "sharez"; did you mean "shares"?'],
  [{ some: { shares: mine } }, 'unknown attribute "authorId"'],
  [{ some: { shares: null } }, "must be an object"],
  [{ can: "e*" }, "must be one action"],
  [{ can: ["edit"] }, "must be text"],
  [{ is_null: { extras: true } }, "is opaque"],
  [{ is_null: { status: "yes" } }, "must be true or false"],
  [{ in: { id: ["*record.authorId"] } }, "suits only equals"],
  [{ equals: { status: "*record.id" } }, "is of the kind id"],
  [{ at_least: { openedAt: "*now-1w" } }, "a time such as *now-15m"],
  [{ at_least: { openedAt: "*now-99999999999d" } }, "within 1,000 years"],
])("%j is a fault", (conditions, message) => {
  expect(authority.validate(issues(allow(conditions))).messages()).toEqual([expect.stringContaining(message)]);
});

test.each(["*", null])("the context %j has no relations and no can", (context) => {
  const faults = [{ can: "edit" }, { some: { shares: {} } }].map((one) =>
    authority.validate({ ...issues(allow(one)), context }),
  );
  expect(faults.map(({ reasons }) => reasons[0].key)).toEqual(Array(2).fill("holders.document.needs_subject"));
});

test("in a rolling deploy an unknown relation grants nothing and lifts no denial", () => {
  const lenient = createAuthority({ ...declaration, allowUnknownNames: true });
  const ask = (...targets) => lenient.for({ policies: [issues(...targets)] }).can("edit", "Issue", { later: [] });
  expect([
    ask(allow({ none: { later: {} } })),
    ask(allow(), deny({ some: { later: {} } })),
    ask(allow({ not: { can: "later" } })),
  ]).toEqual([false, false, false]);
});

test.each(["some", "every", "none", "can", "is_null"])("a custom comparator called %s keeps its meaning", (name) => {
  const own = createAuthority({
    ...declaration,
    comparators: { [name]: (actual, expected) => actual === `${expected}!` },
  });
  const user = own.for({ policies: [issues(allow({ [name]: { status: "a" } }))] });
  expect(["a!", "a"].map((status) => user.can("edit", "Issue", { status }))).toEqual([true, false]);
});

test.each([
  [{ relations: { x: { one: "Boxx" } } }, 'Did you mean "Box"?'],
  [{ relations: { x: { one: "Box", many: "Box" } } }, 'either "one" or "many"'],
  [{ relations: { x: { one: "Box", on: {} } } }, "at least one pair"],
  [{ relations: { x: { one: "Box", on: undefined } } }, "at least one pair"],
  [{ relations: { x: { one: "Box", on: { idd: "id" } } } }, 'Did you mean "id"?'],
  [{ relations: { x: { one: "Box", on: { size: "id" } } } }, "joins the kinds number and id"],
  [{ relations: { size: { one: "Box" } } }, "has the name of an attribute"],
  [{ relations: { x: { many: "Box" } }, attributes: { "x.id": "id" } }, "which has many"],
  [{ relations: { x: { one: "Box" } }, attributes: { id: "id", "x.id": "number" } }, "is of the kind id in Box"],
  [{ scopes: { org: "size" } }, "of the kind id"],
])("the declaration %j is refused", (part, message) => {
  const declare = () => createAuthority({ subjects: { Box: { attributes: { id: "id", size: "number" }, ...part } } });
  expect(declare).toThrow(DefinitionError);
  expect(declare).toThrow(message);
});

test("needs names what to load, as far as the first repeat", () => {
  const attributes = ["id", "ownerId", "parentId"];
  expect(tree.needs("edit", "Issue")).toEqual({
    attributes: ["projectId"],
    relations: {
      project: { attributes, relations: { parent: { attributes: ["id", "ownerId"], relations: {}, recursive: true } } },
    },
  });
  expect(
    member({ policies: [issues(allow({ equals: { "*open": true } }))], within: { org: 1 } }).needs("edit", "Issue"),
  ).toEqual({
    attributes: ["projectId"],
    relations: { project: { attributes: ["id", "orgId"], relations: {} } },
    computed: true,
  });
});
