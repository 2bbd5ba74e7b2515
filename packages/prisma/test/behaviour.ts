import { LimitError } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import { service, transactional } from "@bylaw/service";
import { prismaTransactions } from "@bylaw/service/prisma";
import { checkMapping, fragment, toSql } from "@bylaw/sql";
import { tablesOf } from "@bylaw/sql/internal";
import { beforeEach, expect, test } from "vitest";
import { prismaSource, subjectsFrom } from "../src";
import { authorityFor } from "./agreement";

const allowing = (context, ...conditions) => ({
  name: context.toLowerCase(),
  context,
  targets: conditions.map((one) => ({ actions: ["edit"], conditions: one })),
});
const inOrg = allowing("Project", { equals: { orgId: 1 } });
const inherited = allowing("Project", { equals: { orgId: 1 } }, { some: { parent: { can: "edit" } } });
const byProject = allowing("Issue", { some: { project: { can: "edit" } } });

export function behaviour(database, provider) {
  let [prisma, source] = [undefined, undefined];
  const user = (...policies) => authorityFor(database.models).for({ id: "ida", policies });
  const ids = async (where) => (await prisma.issue.findMany({ where, orderBy: { id: "asc" } })).map(({ id }) => id);

  // Projects 1 > 2 > 3, of which the first is in the organisation, and 4. Each has the issues n and 10 + n.
  beforeEach(async () => {
    ({ prisma } = database);
    source = prismaSource(prisma, database.models);
    for (const table of ["projects", "Issue", "Share", "Team"]) await database.sql(`delete from "${table}"`);
    const projects = [{ orgId: 1 }, { parentId: 1 }, { parentId: 2 }, { orgId: 2 }];
    await prisma.project.createMany({ data: projects.map((project, i) => ({ id: i + 1, ...project })) });
    await prisma.issue.createMany({
      data: [1, 2, 3, 4, 11, 12, 13, 14].map((id) => ({ id, projectId: id % 10, title: "a" })),
    });
  });

  test("a where guards update, updateMany and deleteMany, beside an id", async () => {
    const where = source.where("Issue", user(inOrg, byProject).filter("edit", "Issue"));
    const rename = (id) => prisma.issue.update({ where: { id, ...where }, data: { title: "b" } });
    await expect(rename(4)).rejects.toMatchObject({ code: "P2025" });
    expect((await rename(1)).title).toBe("b");
    expect(await prisma.issue.updateMany({ where, data: { rank: 1 } })).toEqual({ count: 2 });
    expect(await prisma.issue.deleteMany({ where })).toEqual({ count: 2 });
  });

  test("updateMany has the rule in its one statement", async () => {
    const [client, queries] = [database.connect(), []];
    client.$on("query", ({ query }) => queries.push(query));
    const where = source.where("Issue", user(inOrg, byProject).filter("edit", "Issue"));
    await client.issue.updateMany({ where: { id: 1, ...where }, data: { rank: 1 } });
    expect(queries.filter((query) => /^(SELECT|UPDATE)/.test(query))).toEqual([
      expect.stringMatching(/^UPDATE.*org_id/),
    ]);
  });

  test("a row is not moved to a project that the user may not edit", async () => {
    const filter = (projectId) => user(inherited, byProject).filter("edit", "Issue", { changes: { projectId } });
    expect(await ids(await source.whereAsync("Issue", filter(4)))).toEqual([]);
    expect(await ids(await source.whereAsync("Issue", filter(3)))).toEqual([1, 2, 3, 11, 12, 13]);
  });

  test("recursion needs whereAsync, which looks up projects and not issues, up to maxIds", async () => {
    const filter = user(inherited, byProject).filter("edit", "Issue");
    expect(() => source.where("Issue", filter)).toThrow(/the recursion of "project". Use whereAsync/);
    const limited = (maxIds) => prismaSource(prisma, database.models, { maxIds }).whereAsync("Issue", filter);
    expect(await ids(await limited(3))).toEqual([1, 2, 3, 11, 12, 13]);
    await expect(limited(2)).rejects.toThrow(LimitError);
  });

  test("a row that is inserted after the look-up is not let through by a denial that missed it", async () => {
    const deny = { actions: ["read"], allow: false, conditions: { some: { project: { can: "edit" } } } };
    const others = { name: "others", context: "Issue", targets: [{ actions: ["read"] }, deny] };
    const where = await source.whereAsync("Issue", user(inherited, others).filter("read", "Issue"));
    await prisma.project.create({ data: { id: 5, parentId: 3, issues: { create: { id: 5 } } } });
    expect(await ids(where)).toEqual([4, 14]);
  });

  test.runIf(provider === "mysql")("equality of text looks up only the rows that are spelt differently", async () => {
    await prisma.issue.update({ where: { id: 2 }, data: { title: "A " } });
    const filter = user(allowing("Issue", { equals: { title: "a" } })).filter("edit", "Issue");
    expect(() => source.where("Issue", filter)).toThrow(/ignores case/);
    const where = await prismaSource(prisma, database.models, { maxIds: 1 }).whereAsync("Issue", filter);
    expect(await ids(where)).toEqual([1, 3, 4, 11, 12, 13, 14]);
  });

  test("a where takes as many ids as Prisma can send, and no more", async () => {
    function scoped(length) {
      const within = { org: Array.from({ length }, (_, i) => i + 2) };
      const aggregates = [{ within, policies: [allowing("Issue", {})] }];
      const ida = authorityFor(database.models).for({
        aggregates,
        policies: [allowing("Issue", { equals: { id: 1 } })],
      });
      return source.where("Issue", ida.filter("edit", "Issue"));
    }
    expect(await ids(scoped(31_900))).toEqual([1, 4, 14]);
    expect(() => scoped(33_000)).toThrow(LimitError);

    const children = Array.from({ length: 19_997 }, (_, i) => `(${i + 100}, 1)`);
    await database.sql(`insert into projects (id, "parentId") values ${children}`);
    const where = await source.whereAsync("Issue", user(inherited, byProject).filter("edit", "Issue"));
    expect(await prisma.issue.count({ where })).toBe(6);
  });

  test("select loads what a check needs, and refuses rules that go on for ever", async () => {
    const ida = user(inOrg, byProject);
    const select = source.select("Issue", ida.needs("edit", "Issue"));
    expect(select).toEqual({ id: true, projectId: true, project: { select: { id: true, orgId: true } } });
    const issues = await prisma.issue.findMany({ select, orderBy: { id: "asc" } });
    expect(issues.filter((issue) => ida.can("edit", "Issue", issue)).map(({ id }) => id)).toEqual([1, 11]);
    expect(source.select("Issue", user().needs("edit", "Issue"))).toEqual({ id: true });
    expect(() => source.select("Issue", user(inherited, byProject).needs("edit", "Issue"))).toThrow(
      /Issue.project.parent to any depth/,
    );
  });

  test("the questions of one tick take one query", async () => {
    const [client, queries] = [database.connect(), []];
    client.$on("query", ({ query }) => queries.push(query));
    const ida = user(inherited, byProject).using(prismaSource(client, database.models));
    const answers = await Promise.all([1, 3, 4].map((projectId) => ida.canAsync("edit", "Issue", { projectId })));
    expect([answers, queries.length]).toEqual([[true, true, false], 1]);
  });

  test("a service authorizes a change through the source, which reads in its transaction", async () => {
    const move = service()
      .use(transactional(prismaTransactions(prisma.$extends({}))))
      .define("issues.edit", async ({ input: parentId, context: { tx }, authorizeAsync }) => {
        await tx.project.create({ data: { id: 5, parentId } });
        const [issue] = await tx.project.findUniqueOrThrow({ where: { id: 1 } }).issues({ where: { id: 1 } });
        await authorizeAsync("Issue", issue, { changes: { projectId: 5 } });
        return (await tx.issue.update({ where: { id: 1 }, data: { projectId: 5 } })).projectId;
      });
    const permissions = user(inherited, byProject).using(source);
    expect(await move.run(4, { permissions })).toMatchObject({
      status: "forbidden",
      reasons: [{ path: ["projectId"] }],
    });
    expect(await move.call(3, { permissions })).toBe(5);
  });

  test("relations that the schema does not have are followed by whereAsync", async () => {
    await prisma.issue.updateMany({ where: { id: { in: [1, 2] } }, data: { rank: 3, floor: 4 } });
    await prisma.issue.update({ where: { id: 3 }, data: { price: 4 } });
    const relations = {
      priced: { many: "Issue", on: { floor: "price" } },
      ranked: { many: "Issue", on: { floor: "floor" } },
    };
    const authority = createAuthority({ subjects: subjectsFrom(database.models, { Issue: { relations } }) });
    for (const name of Object.keys(relations)) {
      const filter = authority.for({ policies: [allowing("Issue", { some: { [name]: {} } })] }).filter("edit", "Issue");
      expect(() => source.where("Issue", filter)).toThrow(/no relation of the schema/);
      expect(await ids(await source.whereAsync("Issue", filter))).toEqual([1, 2]);
    }
  });

  test("computed conditions and custom comparators are looked up by their SQL twins", async () => {
    const conditions = { twice: { kind: "number", get: ({ id }) => id * 2 } };
    const subjects = subjectsFrom(database.models, { Issue: { conditions } });
    const authority = createAuthority({ subjects, comparators: { odd: (id) => id % 2 === 1 } });
    const filter = authority
      .for({ policies: [allowing("Issue", { at_most: { "*twice": 22 }, odd: { id: true } })] })
      .filter("edit", "Issue");
    await expect(source.whereAsync("Issue", filter)).rejects.toThrow(/has no SQL twin/);
    const twinned = prismaSource(prisma, database.models, {
      subjects: { Issue: { columns: { "*twice": (column) => fragment`${column("id")} * 2` } } },
      comparators: { odd: (column) => fragment`${column} % 2 = 1` },
    });
    expect(await ids(await twinned.whereAsync("Issue", filter))).toEqual([1, 3, 11]);
  });

  test("its mapping serves toSql, checkMapping and the console", async () => {
    const filter = user(inherited, byProject).filter("edit", "Issue");
    const { text, values } = toSql(filter, { ...source.mapping, table: "i" });
    const table = provider === "mysql" ? "Issue" : '"Issue"';
    expect(
      await prisma.$queryRawUnsafe(`select id from ${table} i where ${text} order by id limit 2`, ...values),
    ).toEqual([{ id: 1 }, { id: 2 }]);
    expect((await checkMapping(authorityFor(database.models), source)).problems).toEqual([]);
    await prisma.issue.update({ where: { id: 1 }, data: { state: "open" } });
    const first = await tablesOf(source).select("Issue", filter, {
      attributes: { id: "id", state: "string" },
      orderBy: "id",
      limit: 1,
    });
    expect([first, await tablesOf(source).count("Issue", filter)]).toEqual([[{ id: "1", state: "open" }], 6]);
  });

  test.runIf(provider === "postgresql")("the source reads the schema that the adapter names", async () => {
    await database.sql(
      "create schema other; create table other.projects as select * from projects where id = 4; update other.projects set org_id = 1",
    );
    const ida = user(inOrg, byProject).using(prismaSource(database.connect({ schema: "other" }), database.models));
    expect(await Promise.all([1, 4].map((projectId) => ida.canAsync("edit", "Issue", { projectId })))).toEqual([
      false,
      true,
    ]);
  });

  test.runIf(provider === "postgresql")("text in a collation that ignores case is left to whereAsync", async () => {
    const filter = user(allowing("Issue", { equals: { title: "a" } })).filter("edit", "Issue");
    const wary = prismaSource(prisma, database.models, { subjects: { Issue: { types: { title: "collated text" } } } });
    expect(() => wary.where("Issue", filter)).toThrow(/Use whereAsync/);
    expect((await ids(await wary.whereAsync("Issue", filter))).length).toBe(8);
  });

  test.runIf(provider === "postgresql")("mistakes are named", () => {
    const { models } = database;
    const filter = user(inOrg, byProject).filter("edit", "Issue");
    const compared = (key, kind) => ({ type: "compare", key, kind, comparator: "equals", value: "1", negated: false });
    expect(() => source.where("Project", filter)).toThrow("This filter is for Issue, and not for Project.");
    expect(() => source.where("issue", filter)).toThrow(/Did you mean "Issue"/);
    expect(() => source.where("Issue", undefined)).toThrow(/A filter is an object/);
    expect(() => source.where("Issue", { type: "later" })).toThrow(/Unknown filter node/);
    expect(() => source.where("Issue", compared("title", "number"))).toThrow(/field of the type String/);
    expect(() => source.where("Issue", compared("extra", "string"))).toThrow(/cannot be compared/);
    expect(() => prismaSource(models, prisma)).toThrow(/takes the `models`/);
    expect(() => prismaSource(prisma, { ...models, format: 2 })).toThrow(/prisma generate/);
    expect(() => prismaSource(prisma, { ...models, provider: "mysql" })).toThrow(/client is for postgresql/);
    expect(() => prismaSource(prisma, models, { maxId: 1 })).toThrow(/Did you mean "maxIds"/);
    expect(() => prismaSource(prisma, models, { subjects: { Issue: { columns: { title: "alias" } } } })).toThrow(
      /is a field/,
    );
  });
}
