// Folders, documents and shares with rings, diamonds and NULL keys, and holders with every kind of bound.
import fc from "fast-check";

export const NOW = Date.parse("2026-03-02T00:00:00Z");
export const ACTIONS = ["read", "edit", "move"];

export const declaration = {
  holder: { attributes: { level: "number", bannedAt: "date" } },
  now: () => new Date(NOW),
  subjects: {
    Folder: {
      actions: ACTIONS,
      attributes: { id: "id", parentId: "id", otherId: "id", ownerId: "id", orgId: "id", size: "number" },
      relations: {
        parent: { one: "Folder", on: { parentId: "id" } },
        other: { one: "Folder", on: { otherId: "id" } },
        children: { many: "Folder", on: { id: "parentId" } },
        docs: { many: "Doc", on: { id: "folderId" } },
      },
      scopes: { org: "orgId", folder: "id" },
    },
    Doc: {
      actions: ACTIONS,
      attributes: {
        id: "id",
        folderId: "id",
        ownerId: "id",
        size: "number",
        due: "date",
        notes: "opaque",
        "cost.net": "number",
        "cost.tax": "number",
        "folder.orgId": "id",
        "folder.size": "number",
        "folder.parent.ownerId": "id",
      },
      relations: { folder: { one: "Folder", on: { folderId: "id" } }, shares: { many: "Share", on: { id: "docId" } } },
      scopes: { org: "folder.orgId", folder: "folderId", doc: "id" },
    },
    Share: { actions: ["read"], attributes: { docId: "id", ownerId: "id", size: "number" } },
  },
};

const { constantFrom: pick, oneof, array, record, option } = fc;
const ORDERS = ["greater_than", "less_than", "at_least", "at_most"];
const pair = (names, keys, values) =>
  fc.tuple(pick(...names), pick(...keys), pick(...values)).map(([name, key, value]) => ({ [name]: { [key]: value } }));

const common = [
  pair(["equals", "equals", "not_equals"], ["ownerId"], ["*holder", "*holder", 2, null]),
  pair(ORDERS, ["size"], [1, 2, "*holder.level"]),
  pair(["is_null"], ["ownerId", "*holder.bannedAt", "*holder"], [true, false]),
  pair(["equals"], ["*holder"], ["*record.ownerId"]),
];
const LEAVES = {
  Share: common,
  Folder: [...common, pair(["equals", "not_equals"], ["orgId"], ["*record.ownerId", 1])],
  Doc: [
    ...common,
    pair(
      ["equals", "not_equals"],
      ["folder.orgId", "folder.parent.ownerId", "ownerId"],
      [1, null, "*record.folder.orgId"],
    ),
    pair([...ORDERS, "equals"], ["cost.net", "folder.size", "size"], [1, "*record.cost.tax", "*record.folder.size"]),
    pair(ORDERS, ["due"], ["*now-1d", "*now+36h"]),
  ],
};

function conditionsOf(subject, depth) {
  const can = pick(...declaration.subjects[subject].actions).map((action) => ({ can: action }));
  const leaf = oneof(...LEAVES[subject], can, fc.constant({}));
  if (depth === 0) return oneof(leaf, can);
  const inner = conditionsOf(subject, depth - 1);
  const quantifiers = Object.entries(declaration.subjects[subject].relations ?? {}).map(([name, { one, many }]) =>
    fc
      .tuple(pick("some", "some", "some", "every", "none"), conditionsOf(one ?? many, depth - 1))
      .map(([word, where]) => ({ [word]: { [name]: where } })),
  );
  const lists = array(inner, { minLength: 2, maxLength: 2 });
  return oneof(leaf, leaf, ...quantifiers, record({ not: inner }), record({ any: lists }), record({ all: lists }));
}

const FIELDS = {
  Folder: [["size"], ["parentId", "ownerId"]],
  Doc: [["cost"], ["cost.tax", "folderId"], ["folder.orgId"]],
  Share: [["size"]],
};
const rarely = (arbitrary) => oneof({ weight: 6, arbitrary: fc.constant(undefined) }, arbitrary);

const policyOf = (context) =>
  record({
    name: fc.nat(999).map((n) => `secret-${n}`),
    context: pick(context),
    priority: pick(0, 0, 0, 1),
    targets: array(
      record({
        actions: fc.subarray(declaration.subjects[context].actions, {
          minLength: 1,
          maxLength: context === "Share" ? 1 : 2,
        }),
        allow: pick(true, true, true, false),
        priority: pick(0, 0, 1),
        conditions: conditionsOf(context, 2),
        after: rarely(conditionsOf(context, 1)),
        fields: rarely(pick(...FIELDS[context])),
        reason: rarely(pick("a.reason", "another.reason")),
      }),
      { minLength: 1, maxLength: 3 },
    ),
  });

const policy = oneof(policyOf("Folder"), policyOf("Folder"), policyOf("Doc"), policyOf("Doc"), policyOf("Share"));
const within = pick(
  { org: 1 },
  { org: [1, "2"] },
  { org: 2, folder: [1, 2] },
  { folder: 3 },
  { doc: [1] },
  { org: [] },
);
const until = pick(new Date(NOW), new Date(NOW + 1), null);
const defined = (given) => Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));

const group = record({
  policies: array(policy, { minLength: 1, maxLength: 2 }),
  within: option(within, { nil: undefined, freq: 2 }),
  until: rarely(until),
  aggregates: array(fc.nat(2), { maxLength: 2 }),
}).map(defined);

/** Groups name each other by their place, so they may form rings. */
const holdingOf = (most) =>
  record({ policies: array(policy, { maxLength: most }), groups: array(group, { maxLength: most }) }).map(
    ({ policies, groups }) => {
      const made = groups.map((one) => ({ ...one }));
      for (const one of made) one.aggregates = one.aggregates.flatMap((place) => made[place] ?? []);
      return { policies, aggregates: made.slice(0, 2) };
    },
  );

const identity = record({
  id: pick(1, 1, "1", 2, null, undefined),
  attributes: record({ level: pick(1, 2, 2, undefined, null), bannedAt: pick(null, null, "2026-01-01", undefined) }),
});

export const askers = record({
  identity,
  holding: holdingOf(3),
  tenants: rarely(array(holdingOf(1), { minLength: 1, maxLength: 2 })),
  limit: rarely(fc.tuple(holdingOf(3), pick({}, { id: 2 })).map(([holding, own]) => ({ ...holding, ...own }))),
});

const key = pick(1, 2, 3, 4, "1", 9, null);
const [user, size] = [pick(1, 1, 2, null), pick(1, 2, 3, null)];

export const tables = record({
  Folder: array(record({ parentId: key, otherId: key, ownerId: user, orgId: pick(1, 2, null), size }), {
    minLength: 2,
    maxLength: 4,
  }),
  Doc: array(
    record({
      folderId: key,
      ownerId: user,
      size,
      due: pick("2026-03-01", "2026-03-04", null),
      cost: option(record({ net: size, tax: size })),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  Share: array(record({ docId: pick(1, 2, null), ownerId: user, size }), { maxLength: 3 }),
}).map((all) =>
  Object.fromEntries(Object.entries(all).map(([name, rows]) => [name, rows.map((row, i) => ({ ...row, id: i + 1 }))])),
);

/** The rows that a relation leads to. */
export const rowsOf = (all, { one, many, on }, row) =>
  all[one ?? many].filter((other) =>
    Object.entries(on).every(([mine, theirs]) => row[mine] !== null && `${row[mine]}` === `${other[theirs]}`),
  );

/** Copies of the rows with their relations loaded. Each number of `gaps` leaves one member out, or spoils it. */
export function loaded(all, gaps = []) {
  const copies = structuredClone(all);
  const members = [];
  for (const [name, rows] of Object.entries(copies)) {
    for (const row of rows) {
      for (const [relation, declared] of Object.entries(declaration.subjects[name].relations ?? {})) {
        const related = rowsOf(copies, declared, row);
        row[relation] = declared.many ? related : (related[0] ?? null);
      }
      for (const member of Object.keys(row)) members.push([row, member]);
    }
  }
  for (const gap of gaps) {
    const [row, member] = members[gap % members.length];
    const stranger = { parent: copies.Folder[0], folder: copies.Folder[1], children: [3], shares: copies.Share }[
      member
    ];
    row[member] = gap % 3 === 0 ? stranger : undefined;
  }
  return copies;
}

export const gaps = array(fc.nat(999), { maxLength: 8 });

const CHANGES = {
  Folder: [
    { size: 3 },
    { ownerId: 1 },
    { parentId: 2 },
    { parentId: null, size: 1 },
    { orgId: 2 },
    { size: { increment: 1 } },
    { parent: 1 },
  ],
  Doc: [
    { notes: [1] },
    { ownerId: 2 },
    { folderId: 1 },
    { cost: { net: 2 } },
    { "cost.tax": 3 },
    { cost: null },
    { folderId: { set: 1 } },
    { sise: 1 },
  ],
};

const questionAbout = (subject) =>
  record({
    subject: pick(subject),
    action: pick(...ACTIONS),
    options: oneof(
      pick(undefined),
      pick(undefined, ...FIELDS[subject].flat().map((field) => ({ field }))),
      pick(...CHANGES[subject]).map((changes) => ({ changes })),
    ),
  });

export const questions = array(oneof(questionAbout("Folder"), questionAbout("Doc")), { minLength: 4, maxLength: 4 });
