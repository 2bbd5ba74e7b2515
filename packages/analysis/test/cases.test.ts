import { createAuthority } from "@bylaw/holders";
import { expect, test } from "vitest";
import { comparePolicies, deadTargets } from "../src";

const actions = ["read", "edit"];
const Folder = {
  actions,
  attributes: { id: "id", parentId: "id", ownerId: "id", status: "string", due: "date" },
  relations: { parent: { one: "Folder", on: { parentId: "id" } }, shares: { many: "Share", on: { id: "folderId" } } },
};
const subjects = {
  Folder,
  Note: { actions, attributes: { folderId: "id" }, relations: { folder: { one: "Folder", on: { folderId: "id" } } } },
  Share: { attributes: { folderId: "id", userId: "id", role: "string" } },
};
const authority = createAuthority({ subjects });
const scoped = createAuthority({ subjects: { ...subjects, Folder: { ...Folder, scopes: { folder: "id" } } } });

const allow = (action, conditions, more) => ({ actions: [action], conditions, ...more });
const deny = (action, conditions) => allow(action, conditions, { allow: false });
const folders = (...targets) => ({ name: "folders", context: "Folder", targets });
const notes = { name: "notes", context: "Note", targets: [allow("read", { some: { folder: { can: "edit" } } })] };
const owned = { equals: { ownerId: "*holder" } };
const status = (value) => ({ equals: { status: value } });
const above = (conditions) => ({ some: { parent: conditions } });
const inherits = allow("edit", above({ can: "edit" }));
const shared = (role) => ({ some: { shares: { equals: { userId: "*holder" }, in: { role } } } });

const compared = (before, after, others = [notes], declared = authority) =>
  comparePolicies(declared, { before: [folders(...before), ...others], after: [folders(...after), ...others] });
const told = ({ changes, undecided }) => [
  ...new Set(changes.flatMap(({ now, actions, subject }) => actions.map((action) => `${now} ${action} ${subject}`))),
  ...undecided.map(({ cause }) => cause),
];

test.each([
  [
    "a list's condition is split",
    [allow("edit", shared(["a", "b"])), inherits],
    [allow("edit", { any: [shared(["a"]), shared(["b"])] }), inherits],
  ],
  [
    "recursion is written another way",
    [allow("edit", owned), inherits],
    [allow("edit", { any: [above({ can: "edit" }), owned] })],
  ],
  ["a ring that proves nothing goes", [allow("edit", owned), allow("edit", { can: "edit" })], [allow("edit", owned)]],
  [
    "a time is written in other units",
    [allow("edit", { at_least: { due: "*now-60m" } })],
    [allow("edit", { at_least: { due: "*now-1h" } })],
  ],
])("nothing changes when %s", (_, before, after) => {
  expect(compared(before, after).result).toBe("same");
});

test("a wider rule reaches other subjects through recursion, and nothing is lost", () => {
  const found = compared([allow("edit", owned), inherits], [allow("edit", { any: [owned, shared(["a"])] }), inherits]);
  expect(told(found)).toEqual(["allowed edit Folder", "allowed read Note"]);
  expect(found.changes.at(-1)?.example).toMatchObject({
    holder: { id: "1", policies: ["folders", "notes"] },
    record: { folder: { shares: [{ userId: "1", role: "a" }] } },
  });
});

test.each([{ fields: Object.keys(Folder.attributes) }, { after: owned }])(
  "a grant with %j is no longer inherited",
  (more) => {
    expect(told(compared([allow("edit", owned)], [allow("edit", owned, more)]))).toEqual(["denied read Note"]);
  },
);

test("a rule that only asks itself is not the rule that it replaces", () => {
  expect(told(compared([allow("edit")], [allow("edit", { can: "edit" })], []))).toEqual(["denied edit Folder"]);
});

test("a change that needs four policies at once is found among two hundred", () => {
  const step = (name, action, conditions) => ({ ...folders(allow(action, conditions)), name });
  const idle = Array.from({ length: 200 }, (_, n) => step(`idle${n}`, "edit", status(`s${n}`)));
  const heir = { ...notes, targets: [allow("read", { some: { folder: above({ can: "read" }) } })] };
  const others = [
    ...idle,
    heir,
    step("a", "read", { can: "edit", ...above({ can: "edit", ...status("x") }) }),
    step("b", "edit", status("x")),
  ];
  const found = compared([], [allow("edit", owned)], others);
  expect(told(found).sort()).toEqual(["allowed edit Folder", "allowed read Folder", "allowed read Note"]);
  expect(found.changes.at(-1)?.example.holder.policies.length).toBeLessThanOrEqual(4);
});

test("a target that never matches still makes a negative can unknown", () => {
  const others = [{ ...notes, targets: [allow("read", { none: { folder: { can: "edit" } } })] }];
  const found = compared([allow("edit", { all: [status("a"), status("b")] })], [], others);
  expect(found.changes).toMatchObject([{ now: "allowed", subject: "Note", example: { absent: ["folder.status"] } }]);
});

test("a role within a scope may cover a record and not its parent", () => {
  const sides = [above({ can: "edit" }), above(owned)].map((conditions) => [
    allow("edit", owned),
    allow("read", conditions),
  ]);
  expect(compared(...sides, []).result).toBe("same");
  const [{ example }] = compared(...sides, [], scoped).changes;
  expect(example.holder.within).toEqual({ folders: { folder: [example.record.id] } });
});

test("a denial behind a grant decides where a role's scope is not loaded", () => {
  const targets = [allow("edit", {}, { priority: 1 }), deny("edit")];
  expect(deadTargets(authority, folders(...targets))).toEqual([{ target: 1, hiddenBy: [0] }]);
  expect(deadTargets(scoped, folders(...targets))).toEqual([]);
  const others = [{ ...folders(allow("edit")), name: "all" }];
  expect(compared(targets, targets.slice(0, 1), others, scoped).changes).toMatchObject([
    { example: { absent: ["id"] } },
  ]);
});

test("a grant behind one with after is alive, in updates and for can", () => {
  expect(deadTargets(authority, folders(allow("edit", {}, { after: owned }), allow("edit")))).toEqual([]);
});

test("a difference that only a source could show is undecided", () => {
  const unattached = (conditions) => [
    allow("edit", { none: { parent: {} } }, { fields: ["parentId"], after: above(conditions) }),
  ];
  expect(told(compared(unattached(status("a")), unattached({ in: { status: ["a", "b"] } }), []))).toEqual(["relation"]);
});

test("a new negative cycle across documents is never no change", () => {
  const others = [{ ...folders(allow("read", { can: "edit" })), name: "other" }];
  const found = compared([], [allow("edit", { not: { can: "read" }, any: [] })], others);
  expect(found).toMatchObject({
    result: "undecided",
    undecided: [{ cause: "negative_cycle", names: ["folders", "other"] }, {}],
  });
});

test("acting as another, each is asked under their own id", () => {
  const holders = [{ name: "ida", id: 1, policies: ["all"], limitedTo: [{ id: 2, policies: ["folders"] }] }];
  const all = { ...folders(allow("edit")), name: "all" };
  const { changes } = comparePolicies(authority, {
    before: [all],
    after: [all, folders(allow("edit", owned))],
    holders,
  });
  expect(changes[0]).toMatchObject({ holder: "ida", example: { holder: { id: "1" }, record: { ownerId: "2" } } });
});
