import fc from "fast-check";
import { editOf, leaf, list, policyIn } from "./worlds";

const { constantFrom: pick, oneof, array, record, tuple } = fc;

const actions = ["read", "edit"];
const subjects = {
  Folder: {
    actions,
    attributes: { id: "id", parentId: "id", ownerId: "id", open: "boolean" },
    relations: { parent: { one: "Folder", on: { parentId: "id" } }, shares: { many: "Share", on: { id: "folderId" } } },
  },
  Note: {
    actions,
    attributes: {
      folderId: "id",
      "folder.ownerId": "id",
      ownerId: "id",
      open: "boolean",
      "cost.net": "number",
      "cost.tax": "opaque",
    },
    relations: { folder: { one: "Folder", on: { folderId: "id" } } },
  },
  Share: { actions, attributes: { folderId: "id", ownerId: "id", open: "boolean" } },
};
const scoped = {
  ...subjects,
  Folder: { ...subjects.Folder, scopes: { folder: "id" } },
  Note: { ...subjects.Note, scopes: { folder: "folderId" } },
};

const plain = oneof(leaf(["equals"], "ownerId", pick("*holder")), leaf(["equals", "not_equals"], "open", pick(true)));
const can = record({ can: pick(...actions) });
const through = (relation, inner) => leaf(["some", "some", "every", "none"], relation, inner);
const either = (inner) => oneof(inner, inner, record({ any: array(inner, { maxLength: 2 }) }), fc.constant({}));
const shares = through("shares", either(plain));
const path = oneof(
  leaf(["equals"], "folder.ownerId", pick("*holder", null, "*record.ownerId")),
  leaf(["is_null"], "folder.ownerId", fc.boolean()),
);

const part = (context, leaves, { fields = [undefined], hasAfter = false } = {}) => ({
  context,
  condition: oneof(...leaves),
  more: (conditions) => ({
    actions: list(...actions),
    fields: pick(undefined, ...fields),
    after: hasAfter ? oneof(fc.constant(undefined), conditions) : fc.constant(undefined),
  }),
});

const inheriting = [
  part("Folder", [plain, plain, can, through("parent", oneof(can, plain))], {
    fields: [undefined, undefined, ["open"]],
  }),
  part("Note", [plain, through("folder", can)]),
];
const updating = part("Note", [plain, plain, path, through("folder", plain), leaf(["at_least"], "cost.net", pick(1))], {
  fields: [["open"], ["cost"], ["open", "folderId"], ["cost.tax", "ownerId"]],
  hasAfter: true,
});
const updatingFolders = part("Folder", [plain, plain, can, through("parent", can)], {
  fields: [["open"]],
  hasAfter: true,
});

/** Two kinds of policy each. Of a world that is `exact`, every comparison must be decided. */
export const worlds = [
  {
    name: "lists and paths",
    exact: true,
    subjects,
    parts: [
      part("Folder", [plain, shares, through("parent", shares)]),
      part("Note", [plain, path, through("folder", either(plain))]),
    ],
  },
  { name: "can", subjects, parts: inheriting },
  { name: "can within scopes", subjects: scoped, parts: inheriting },
  { name: "after", subjects, parts: [updating, updating] },
  { name: "after with can and scopes", subjects: scoped, parts: [updatingFolders, inheriting[1]] },
];

/** Three policies, of which one is edited. */
export const editsIn = ({ parts: [first, second] }) =>
  oneof(
    ...[first, first, second].map((edited) => tuple(editOf(edited, "p"), policyIn(first, "q"), policyIn(second, "r"))),
  ).map(([[p, edited], q, r]) => ({ before: [p, q, r], after: [...edited, q, r] }));

const values = { ownerId: pick(1, 1, 2, null, undefined), open: pick(true, true, false, null, undefined) };
const folder = record({
  ...values,
  parent: pick(0, 1, 2, 1, 2, null, undefined),
  shares: oneof(
    fc.constant(undefined),
    ...Array(3).fill(array(oneof(record(values), record(values), pick(5)), { maxLength: 2 })),
  ),
  hasId: pick(true, true, true, false),
});

/** Folders in chains and rings, with parts that are not loaded, and a note in one of them. */
const graph = tuple(
  tuple(folder, folder, folder),
  record(values),
  pick(0, 0, 1, null, undefined),
  pick(0, 1, null),
).map(([drawn, own, place, net]) => {
  const folders = drawn.map(({ hasId, ...rest }, index) => ({ ...rest, id: hasId ? index : undefined }));
  const at = (index) => (typeof index === "number" ? folders[index] : index);
  for (const one of folders) Object.assign(one, { parentId: one.parent, parent: at(one.parent) });
  return { Folder: folders[0], Note: { ...own, cost: { net }, folderId: place, folder: at(place) } };
});

const both = [{ open: true }, { open: false }, { ownerId: 1 }, { ownerId: 2, open: true }, { open: { set: true } }];
const changes = record({
  Folder: pick(...both, { parentId: 2 }, { id: 1, open: true }),
  Note: pick(
    ...both,
    { folderId: 1 },
    { folderId: 2, open: true },
    { cost: { net: 1 } },
    { "cost.net": 0 },
    { "cost.tax": 1 },
  ),
});
const holding = pick("all", "all", "all", "all", "none", [0], [1, 2]);

/** What is tried by brute force: records, changes, and where the holder has each policy. */
export const cases = fc.sample(record({ graph, changes, held: record({ p: holding, q: holding, r: holding }) }), {
  seed: 3,
  numRuns: Number(process.env.CASES ?? 150),
});
