// Records of three organisations, loaded and as tables, and generators of rules about them.
import fc from "fast-check";
import { TOMORROW, YESTERDAY } from "./tracker";

export const USERS = ["ann", "bo", "cy", "di", "5", "ed", "flo", "gus"];
export const one = (...items) => fc.constantFrom(...items);

const project = (id, orgId, parent, ownerId) => ({
  id,
  orgId,
  parentId: parent?.id ?? null,
  parent,
  ownerId,
  budget: id,
});
const first = project(50, 5, null, "ann");
/** The project 60 has its parent in another organisation. */
export const PROJECTS = [
  first,
  project(51, 5, first, null),
  project(60, 6, first, "bo"),
  project(70, 7, null, "5"),
  project(80, null, null, "cy"),
];
export const ISSUES = PROJECTS.map((one, i) => ({
  id: i + 1,
  projectId: one.id,
  project: one,
  authorId: USERS[(i * 3) % 8],
  status: ["open", "done", null][i % 3],
  note: `note ${i}`,
  shares: USERS.slice(i, i + (i % 3)).map((userId) => ({ issueId: i + 1, userId, token: userId })),
}));

export const mapping = {
  dialect: "postgres",
  subjects: { Project: { table: "projects" }, Issue: { table: "issues" }, Share: { table: "shares" } },
};

export async function makeTables(db) {
  const tables = [
    ["projects", 'id int, "orgId" int, "parentId" int, "ownerId" text, budget int', PROJECTS],
    ["issues", 'id int, "projectId" int, "authorId" text, status text, note text', ISSUES],
    ["shares", '"issueId" int, "userId" text, token text', ISSUES.flatMap(({ shares }) => shares)],
  ];
  for (const [name, columns, rows] of tables) {
    await db.query(`create table ${name} (${columns})`);
    await db.query(`insert into ${name} select * from json_populate_recordset(null::${name}, $1)`, [
      JSON.stringify(rows),
    ]);
  }
}

const conditionsFrom = (leaf) =>
  fc.oneof(
    { weight: 2, arbitrary: fc.constant(undefined) },
    { weight: 5, arbitrary: leaf },
    leaf.map((not) => ({ not })),
    fc.tuple(one("all", "any"), leaf, leaf).map(([word, ...parts]) => ({ [word]: parts })),
  );

export const documents = (name, context, actions, leaf) =>
  fc.record({
    name,
    context: fc.constant(context),
    priority: one(0, 0, 1, -1, 2 ** 50),
    targets: fc.array(
      fc.record({
        actions: actions.map((action) => [action]),
        allow: one(true, true, true, false),
        conditions: conditionsFrom(leaf),
      }),
      { minLength: 1, maxLength: 3 },
    ),
  });

const toMe = { equals: { userId: "*holder" } };
/** What the option `readable` of the tests allows. */
export const READABLE = [
  { equals: { status: "open" } },
  { equals: { authorId: "*holder" } },
  { in: { "*holder": ["cy", "gus"] } },
  { some: { shares: toMe } },
  { every: { shares: toMe } },
  { some: { shares: { not: toMe } } },
  { at_least: { "*holder.level": 2 } },
];

/** Mostly a plain link. */
export const bounds = (...withins) =>
  one({}, {}, {}, {}, { until: TOMORROW }, { until: YESTERDAY }, ...withins.map((within) => ({ within })));

export const attributesOf = (user) => ({ level: user.length, salary: user.charCodeAt(0) });
