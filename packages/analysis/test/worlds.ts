import fc from "fast-check";

const { constantFrom: pick, oneof, array, record, tuple } = fc;

export const declaration = {
  holder: { attributes: { teamIds: "id[]", level: "number" } },
  comparators: { odd: (actual, expected) => (actual === null ? undefined : (actual % 2 === 1) === expected) },
  subjects: {
    Doc: {
      actions: ["read", "edit", "erase"],
      aliases: { write: ["edit", "erase"] },
      attributes: { "owner.id": "id", title: "string", size: "number", due: "date", draft: "boolean", tags: "id[]" },
      conditions: { large: { kind: "boolean", get: (doc) => doc.size > 1 } },
    },
    Pair: {
      actions: ["read", "edit", "erase"],
      aliases: { write: ["edit"] },
      attributes: { size: "number", most: "number" },
    },
    Open: { attributes: { draft: "boolean" } },
  },
};

export const list = (...items) => array(pick(...items), { minLength: 1, maxLength: 2 });
export const leaf = (names, key, value) =>
  tuple(pick(...names), value).map(([name, given]) => ({ [name]: { [key]: given } }));
const equality = ["equals", "not_equals"];
const membership = ["in", "not_in"];
const ordering = [...equality, "greater_than", "less_than", "at_least", "at_most"];
const gaps = [null, undefined];
const days = ["01", "02", "03", "04", "05"].map((day) => `2026-03-${day}`);

const product = (values) =>
  Object.entries(values).reduce(
    (cases, [key, options]) => cases.flatMap((one) => options.map((option) => ({ ...one, [key]: option }))),
    [{}],
  );

/** A few kinds of condition, and every case that is tried by brute force. `exact` ones must always be decided. */
const world = (name, exact, leaves, values, { context = "Doc", actions = ["read", "edit", "erase"] } = {}) => ({
  name,
  exact,
  context,
  actions,
  fields: context === "Doc" ? [undefined, "title"] : [undefined],
  condition: oneof(...leaves),
  cases: product(values).map(({ id, teamIds, level, now, permission, ...fields }) => ({
    holder: { id, attributes: { teamIds, level } },
    now,
    subject: permission ?? context,
    record: context === null ? undefined : fields,
  })),
});

const draft = leaf(equality, "draft", pick(true, false, null));

export const worlds = [
  world(
    "ids and lists",
    true,
    [
      leaf(equality, "owner.id", pick(1, null, "*holder")),
      leaf(membership, "owner.id", oneof(list(1, null, "*holder"), pick("*holder.teamIds"))),
      leaf(["includes"], "tags", pick(1, "*holder")),
      leaf(["overlaps"], "tags", oneof(list(1, 2), pick("*holder.teamIds"))),
    ],
    {
      id: [1, 3, null],
      teamIds: [[], [1], [2, 3], undefined],
      owner: [{ id: 1 }, { id: 3 }, ...gaps],
      tags: [[], [1], [2], [3], ...gaps],
    },
  ),
  world("numbers and booleans", true, [leaf(ordering, "size", pick(1, 2, "*holder.level")), draft], {
    level: [0, 1, 1.5, 3, undefined],
    size: [0, 1, 1.2, 1.5, 2, 3, ...gaps],
    draft: [true, false, ...gaps],
  }),
  world(
    "dates",
    true,
    [leaf(ordering, "due", pick(days[1], days[3], "*now")), leaf(ordering, "*now", pick(days[1], days[3]))],
    { now: days, due: [...days, ...gaps] },
  ),
  world(
    "offsets of the clock",
    true,
    [
      leaf(ordering, "due", pick(days[2], "*now", "*now-1d", "*now+36h")),
      leaf(ordering, "*now-24h", pick(days[1], "*now")),
    ],
    { now: [...days, "2026-03-01T12:00Z"], due: [...days, "2026-03-02T12:00Z", ...gaps] },
  ),
  world(
    "two attributes, and null",
    true,
    [
      leaf(ordering, "size", pick(1, "*record.most", "*holder.level")),
      leaf(ordering, "*holder.level", pick(1, "*record.most")),
      ...["size", "most", "*holder.level"].map((key) => leaf(["is_null"], key, fc.boolean())),
    ],
    { level: [1, 2, ...gaps], size: [0, 1, 2, ...gaps], most: [1, 2, ...gaps] },
    { context: "Pair" },
  ),
  world(
    "patterns",
    false,
    [
      leaf([...equality, "starts_with", "includes"], "title", pick("a", "ab", "b", "")),
      leaf(["matches"], "title", pick("a*", "*b", "a?", "?", "*", "a*b", "*a*b*", "a*a", "ab")),
    ],
    { title: ["", "a", "b", "x", "aa", "ab", "ba", "ax", "xb", "aab", "aba", "axb", "abx", "xabx", "bxa", ...gaps] },
  ),
  world(
    "the application's own code",
    false,
    [leaf(["odd"], "size", fc.boolean()), leaf(equality, "*large", fc.boolean()), leaf(ordering, "size", pick(1, 2))],
    { size: [-1, 0, 1, 1.5, 2, 3, 4, 101, ...gaps] },
  ),
  world(
    "undeclared actions",
    false,
    [draft],
    { draft: [true, false, ...gaps] },
    { context: "Open", actions: ["read", "edit", "write", "e", "a", "ea", "x", "erase"] },
  ),
  world(
    "string permissions",
    false,
    [
      leaf([...equality, "starts_with"], "*target_name", pick("a", "ab", "b")),
      leaf(ordering, "*holder.level", pick(1)),
    ],
    { permission: ["a", "ab", "abx", "ax", "b", "bx", "x"], level: [0, 1, 2, undefined] },
    { context: null, actions: ["read", "edit", "write", "e", "a", "ea", "x"] },
  ),
];

function targetIn({ condition, context, more }) {
  const { conditions } = fc.letrec((tie) => ({
    conditions: oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: condition },
      record({ not: tie("conditions") }),
      record({ any: array(tie("conditions"), { maxLength: 2 }) }),
      record({ all: array(tie("conditions"), { minLength: 2, maxLength: 2 }) }),
    ),
  }));
  return record({
    actions: list("read", "edit", "write", "*", "e*", "*a*"),
    allow: pick(true, true, false),
    priority: pick(0, 0, 1),
    conditions: fc.option(conditions, { freq: 8, nil: undefined }),
    fields: pick(undefined, undefined, undefined, context === "Doc" ? ["title"] : undefined),
    ...more?.(conditions),
  });
}

export const policyIn = (one, name) =>
  record({
    name: pick(name),
    context: pick(one.context),
    priority: pick(0, 0, 1),
    targets: array(targetIn(one), { minLength: 1, maxLength: 3 }),
  });

export const editOf = (one, name) =>
  tuple(policyIn(one, name), targetIn(one), fc.nat(one.more ? 9 : 7)).map(([p, target, choice]) => {
    const [first, ...rest] = p.targets;
    const edited = [
      [{ ...p, targets: [...p.targets, target] }],
      [{ ...p, targets: [...rest, target] }],
      [{ ...p, targets: [...rest, { ...first, conditions: target.conditions }] }],
      [{ ...p, targets: [...rest, { ...first, conditions: { not: { not: first.conditions ?? { all: [] } } } }] }],
      [{ ...p, targets: [...rest, { ...first, priority: 1 - first.priority }] }],
      [{ ...p, targets: [...rest, { ...first, actions: target.actions }] }],
      [{ ...p, priority: 1 - p.priority }],
      [],
      [{ ...p, targets: [...rest, { ...first, after: target.after }] }],
      [{ ...p, targets: [...rest, { ...first, fields: target.fields }] }],
    ][choice];
    return [p, edited];
  });

/** Three policies, and the same after a small edit to the first, or to the first two. */
export const editsIn = (one) =>
  tuple(editOf(one, "p"), editOf(one, "q"), policyIn(one, "r"), pick(false, false, true)).map(
    ([[p, newP], [q, newQ], r, both]) => ({ before: [p, q, r], after: [...newP, ...(both ? newQ : [q]), r] }),
  );
