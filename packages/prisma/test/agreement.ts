import { createAuthority } from "@bylaw/holders";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { prismaSource, subjectsFrom } from "../src";
import { changes, comparisonsFor, policiesFor } from "./policies";
import { fill, loadAll } from "./rows";

const actions = ["read", "edit"];
const RUNS = Number(process.env.PRISMA_RUNS ?? 1);

export const authorityFor = (models) =>
  createAuthority({
    subjects: subjectsFrom(models, {
      Project: { actions },
      Issue: { actions, scopes: { org: "project.orgId" } },
      Share: { actions },
      ...{ Charter: {}, Team: {}, Note: {}, Label: {} },
    }),
  });

/** Lists, and checks through a source, give the answers of a check on fully loaded rows. */
export function agreement(database, provider) {
  let [authority, source, rows] = [undefined, undefined, undefined];
  beforeAll(async () => {
    await fill(database, provider);
    [authority, source, rows] = [
      authorityFor(database.models),
      prismaSource(database.prisma, database.models),
      await loadAll(database),
    ];
  });

  const keysOf = (found) => found.map(({ id, issueId, userId }) => id ?? `${issueId} ${userId}`).sort();
  const tally = { sync: 0, async: 0, mixed: 0 };

  async function expectListed(model, filter, passes) {
    const list = async (where) => keysOf(await database.prisma[model.toLowerCase()].findMany({ where }));
    const where = await source.whereAsync(model, JSON.parse(JSON.stringify(filter)));
    const expected = keysOf(rows[model].filter(passes));
    expect(await list(where)).toEqual(expected);
    // It holds whatever it is nested in.
    expect(await list({ OR: [{ NOT: where }, { OR: [] }] })).toEqual(keysOf(rows[model].filter((row) => !passes(row))));
    if (expected.length > 0 && expected.length < rows[model].length) tally.mixed++;

    const direct = await (async () => source.where(model, filter))().catch((error) => error);
    tally[direct instanceof Error ? "async" : "sync"]++;
    if (direct instanceof Error) expect(direct.message).toMatch(/Use whereAsync/);
    else expect(direct).toEqual(where);
  }

  test.each(Object.entries(comparisonsFor(provider)))("%s is compared as a check does", async (_, comparison) => {
    const holds = fc.asyncProperty(comparison, fc.boolean(), async (conditions, allow) => {
      const targets = [{ actions, conditions, allow }, ...(allow ? [] : [{ actions }])];
      const user = authority.for({ id: 7, policies: [{ name: "p", context: "Issue", targets }] });
      await expectListed("Issue", user.filter("read", "Issue"), (row) => user.can("read", "Issue", row));
    });
    await fc.assert(holds, { seed: 18, numRuns: 16 * RUNS, endOnFailure: true });
  });

  test("a list, and a check through the source, agree with a check for any policies with relations", async () => {
    Object.assign(tally, { sync: 0, async: 0, mixed: 0 });
    const models = fc.constantFrom("Issue", "Issue", "Issue", "Project", "Share");
    const holds = fc.asyncProperty(
      policiesFor(provider),
      models,
      fc.constantFrom(...actions),
      async (policies, model, action) => {
        const user = authority.for({ id: "u1", policies });
        const passes = (row) => user.can(action, model, row);
        await expectListed(model, user.filter(action, model), passes);
        const remote = user.using(source);
        expect(await Promise.all(rows[model].map((row) => remote.canAsync(action, model, row)))).toEqual(
          rows[model].map(passes),
        );
      },
    );
    await fc.assert(holds, { seed: 18, numRuns: 60 * RUNS, endOnFailure: true });
    expect(Math.min(tally.sync, tally.async, tally.mixed)).toBeGreaterThan(5);
  }, 600_000);

  test("so do the rows on which a change is allowed", async () => {
    const holds = fc.asyncProperty(policiesFor(provider), changes, async (policies, given) => {
      const [user, options] = [authority.for({ id: "u1", policies }), { changes: given }];
      const remote = user.using(source);
      const answers = await Promise.all(rows.Issue.map((row) => remote.canAsync("read", "Issue", row, options)));
      await expectListed("Issue", user.filter("read", "Issue", options), (row) => answers[rows.Issue.indexOf(row)]);
    });
    await fc.assert(holds, { seed: 18, numRuns: 20 * RUNS, endOnFailure: true });
  }, 600_000);
}
