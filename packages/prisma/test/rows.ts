import fc from "fast-check";
import { list, maybe, PRICES, SCORES, STATES, TEAMS, TEXTS, TIMES, USERS, UUIDS, VIEWS } from "./values";

const { constantFrom: pick, record } = fc;

const numbered = (count, arbitrary, seed) =>
  fc.sample(fc.noBias(record(arbitrary)), { seed, numRuns: count }).map((row, i) => ({ id: i + 1, ...row }));
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const distinct = (rows, keyOf) => [...new Map(rows.map((row) => [keyOf(row), row])).values()];

/** Fills the tables. Some keys lead nowhere, and some parents form rings. */
export async function fill({ prisma, sql }, provider) {
  const parents = [null, 1, 2, 3, 6, 5, 7, 99, null, 9];
  const projects = numbered(
    10,
    { orgId: maybe(1n, 2n, 9007199254740993n), ownerId: maybe(...USERS), archived: maybe(true, false) },
    1,
  );
  await prisma.project.createMany({ data: projects.map((row, i) => ({ ...row, parentId: parents[i] })) });
  await prisma.charter.createMany({
    data: [1, 2, 5].map((projectId, i) => ({ projectId, text: ["a", null, "A"][i] })),
  });
  await prisma.team.createMany({
    data: [
      { code: "red", open: true },
      { code: "blue", open: false },
    ],
  });

  const onPostgres = {
    token: maybe(...UUIDS),
    email: maybe(...TEXTS),
    code: maybe("a", "ab", "A"),
    words: list(...TEXTS),
    sizes: list(1, 2, 3),
    states: list(...STATES),
  };
  const issue = {
    ...{ projectId: maybe(...upTo(11)), title: maybe(...TEXTS), alias: maybe("a", "A", "ab"), state: maybe(...STATES) },
    ...{
      rank: maybe(-1, 2, 3, 32767),
      floor: maybe(2, 3),
      views: maybe(...VIEWS.map(BigInt)),
      price: maybe(...PRICES),
    },
    ...{
      score: maybe(...SCORES),
      weight: maybe(0.1, 2, -2.5),
      due: maybe(...TIMES),
      seen: maybe(...TIMES),
      day: maybe(...TIMES),
    },
    teamCode: maybe(...TEAMS),
    ...(provider === "postgresql" && onPostgres),
  };
  await prisma.issue.createMany({ data: numbered(48, issue, 2) });
  const microseconds = provider === "mysql" ? "interval 999 microsecond" : "interval '999 microseconds'";
  await sql(`update "Issue" set seen = seen + ${microseconds} where id % 2 = 0`);
  if (provider === "postgresql") {
    await sql(`update "Issue" set words = null, states = null where id % 7 = 0`);
    await sql(`update "Issue" set score = 'NaN', weight = 'Infinity' where id % 11 = 0`);
  }

  const shares = numbered(
    40,
    { issueId: pick(...upTo(30)), userId: pick(...USERS), role: pick("viewer", "editor") },
    3,
  );
  const unique = distinct(shares, ({ issueId, userId }) => `${issueId} ${userId.trim().toLowerCase()}`);
  await prisma.share.createMany({ data: unique.map(({ id: _, ...share }) => share) });
  const notes = unique
    .slice(0, 14)
    .map(({ issueId, userId }, id) => ({ id, issueId, userId: [userId, userId.toUpperCase(), null][id % 3] }));
  await prisma.note.createMany({ data: notes });
  await prisma.label.createMany({ data: ["a", "A", "ab"].map((name, id) => ({ id, name })) });
  const pairs = (seed, others) =>
    distinct(numbered(30, { A: pick(...upTo(30)), B: pick(...others) }, seed), ({ A, B }) => `${A} ${B}`).map(
      ({ A, B }) => `(${A}, ${B})`,
    );
  await sql(
    `insert into "_IssueToLabel" values ${pairs(4, [0, 1, 2])}; insert into "_blocking" values ${pairs(5, upTo(30))}`,
  );
}

/** Every row as Prisma gives it, with every relation in place. */
export async function loadAll({ prisma, models }) {
  const rows = {};
  for (const name of Object.keys(models.models)) rows[name] = await prisma[name.toLowerCase()].findMany();
  for (const [name, { relations }] of Object.entries(models.models)) {
    for (const [relation, { to, many, on, through }] of Object.entries(relations)) {
      const linked =
        through &&
        (await prisma[name.toLowerCase()].findMany({ select: { id: true, [relation]: { select: { id: true } } } }));
      for (const row of rows[name]) {
        const related = rows[to].filter((other) =>
          linked
            ? linked.find(({ id }) => id === row.id)[relation].some(({ id }) => id === other.id)
            : Object.entries(on).every(([mine, theirs]) => row[mine] !== null && row[mine] === other[theirs]),
        );
        row[relation] = many ? related : (related[0] ?? null);
      }
    }
  }
  return rows;
}
