import { DefinitionError, LimitError } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import { describe, expect, test } from "vitest";
import { all, any, compare, not } from "../test/filters";
import { fragment, toSql } from ".";

const pg = (filter, options) => toSql(filter, { dialect: "postgres", ...options });
const own = compare("authorId", "id", "equals", "7");
const locked = compare("locked", "boolean", "equals", true);

describe("the text", () => {
  test("reads as if written by hand", () => {
    expect(pg(all(own, not(locked)), { columns: { authorId: "author_id" } })).toEqual({
      text: '"author_id" = $1 AND ("locked" IS NULL OR "locked" <> $2)',
      values: ["7", true],
    });
  });

  test("brackets an OR, which would otherwise escape the caller's AND", () => {
    expect(pg(any(own, locked)).text).toBe('("authorId" = $1 OR "locked" = $2)');
  });

  test("folds constants, and what no row can hold", () => {
    const impossible = compare("title", "string", "equals", "\ud83d");
    expect(pg(any(impossible, all(all(own), { type: "always" }))).text).toBe('"authorId" = $1');
    expect(pg(not(impossible))).toEqual({ text: "TRUE", values: [] });
    expect(pg({ ...own, value: "abc" }, { types: { authorId: "uuid" } })).toEqual({ text: "FALSE", values: [] });
  });

  test("makes one list of the rules on one key", () => {
    const others = [compare("authorId", "id", "in", ["8", "7"]), locked];
    expect(pg(any(own, ...others))).toEqual({
      text: '("authorId" = ANY ($1) OR "locked" = $2)',
      values: [["7", "8"], true],
    });
  });

  test.each([1, 10, 200])("names a rule at most twice, with 200 priorities in %i policies", (count) => {
    const authority = createAuthority({ subjects: { Post: { attributes: { size: "number" } } } });
    const target = (n) => ({
      actions: ["read"],
      allow: n % 2 === 1,
      priority: n,
      conditions: { at_most: { size: n } },
    });
    const policies = Array.from({ length: count }, (_, p) => ({
      name: `p${p}`,
      context: "Post",
      priority: Math.floor(p / 3),
      targets: Array.from({ length: 200 / count }, (_, t) => target(t + (p * 200) / count)),
    }));
    const { values } = pg(authority.for({ id: 7, policies }).filter("read", "Post"));
    expect(values.length).toBeGreaterThan(150);
    expect(values.length).toBeLessThanOrEqual(400);
  });

  test("takes an alias, a first parameter and snake_case", () => {
    const filter = all(own, { ...own, key: "parentURLId" }, { ...own, key: "team.id" });
    const options = { table: "p", firstParameter: 3, naming: "snake_case", columns: { "team.id": ["t", "id"] } };
    expect(pg(filter, options).text).toBe('"p"."author_id" = $3 AND "p"."parent_url_id" = $4 AND "t"."id" = $5');
    expect(toSql(locked, { dialect: "sqlite", firstParameter: 2 }).text).toContain("`locked` = ?2");
  });

  test.each(["constructor", "toString", "__proto__"])("treats %s as any other name", (key) => {
    expect(pg({ ...own, key }, { columns: {}, types: {} }).text).toBe(`"${key}" = $1`);
    expect(pg({ ...own, key }, { columns: { [key]: "c" } }).text).toBe('"c" = $1');
    expect(() => pg({ ...own, comparator: key }, { comparators: {} })).toThrow("has no SQL twin");
  });
});

describe("with subjects", () => {
  const link = {
    from: "Issue",
    name: "project",
    to: "Project",
    many: false,
    on: [{ mine: "projectId", theirs: "id", kind: "id" }],
  };
  const inOwnProject = { type: "some", link, where: own, subject: "Issue" };
  const Project = { table: "projects", columns: { authorId: "lead" } };
  const subjects = { Issue: { table: ["app", "issues"] }, Project };
  const related = 'IN (SELECT bylaw_1."id" FROM "projects" bylaw_1 WHERE bylaw_1."lead" = $1)';

  test("the outer row is in its subject's table, unless table says otherwise", () => {
    expect(pg(inOwnProject, { subjects }).text).toBe(`"app"."issues"."projectId" ${related}`);
    expect(pg(inOwnProject, { subjects: { Project }, table: "i" }).text).toBe(`"i"."projectId" ${related}`);
    expect(pg(own, { subjects, table: "projects" }).text).toBe('"projects"."lead" = $1');
  });

  test("alternatives use an array only where each can have an index", () => {
    expect(pg(any(own, inOwnProject), { subjects }).text).toContain("= ANY (ARRAY(SELECT");
    expect(pg(any(locked, inOwnProject), { subjects }).text).toContain(related.replace("$1", "$2"));
    expect(pg(any(own, inOwnProject), { subjects, subqueries: "in" }).text).not.toContain("ARRAY");
  });

  test.each([
    [inOwnProject, {}, 'no table for "Project"'],
    [inOwnProject, { subjects: { Project } }, 'no table for "Issue"'],
    [inOwnProject, { subjects: { Isue: subjects.Issue, Project }, table: "i" }, 'Did you mean "Isue"?'],
    [inOwnProject, { subjects: { ...subjects, Project: "projects" } }, "must be { table"],
    [inOwnProject, { subjects: { ...subjects, Project: { table: "p", column: {} } } }, 'Did you mean "columns"?'],
    [inOwnProject, { subjects, subqueries: "exist" }, 'Did you mean "exists"?'],
    [own, { subjects, table: "p" }, "does not say whether"],
    [all(inOwnProject, { ...own, subject: "Project" }), { subjects }, "cannot be joined"],
    [{ ...inOwnProject, where: { type: "rule", rule: 0 } }, { subjects }, "asks rule 0"],
    [{ ...inOwnProject, link: { ...link, on: [{ mine: "a" }] } }, { subjects }, "mine and theirs"],
  ])("a slip is loud: %#", (filter, options, message) => {
    expect(() => pg(filter, options)).toThrow(DefinitionError);
    expect(() => pg(filter, options)).toThrow(message);
  });
});

describe("placeholders", () => {
  test("of two conditions never share a name", () => {
    const [first, second] = [own, own].map((filter) => pg(filter, { placeholders: "typeorm" }));
    expect(Object.keys({ ...first.values, ...second.values })).toHaveLength(2);
  });

  test("are never found in a name", () => {
    expect(pg({ ...own, key: "a?" }, { placeholders: "knex" }).text).toBe('"a\\?" = ?');
    expect(() => pg({ ...own, key: "$1" }, { placeholders: "sequelize" })).toThrow("would find a placeholder");
    expect(() => toSql({ ...own, key: "a?" }, { dialect: "mysql" })).toThrow("would find a placeholder");
  });
});

describe("refuses", () => {
  test.each([
    [null, "A filter is an object"],
    [{ type: "alway" }, 'Unknown filter node "alway". Did you mean "always"?'],
    [{ type: "all" }, 'needs a list in "of"'],
    [any({ type: "always" }, { type: "none", of: [] }), 'Unknown filter node "none"'],
    [{ ...own, negated: undefined }, "and negated"],
    [{ ...own, kind: "uuid" }, 'Unknown kind "uuid"'],
    [{ ...own, comparator: "like" }, '"like" has no SQL twin'],
    [{ ...own, comparator: "at_least" }, "does not suit the kind id"],
    [{ ...own, comparator: "in" }, "needs a list"],
    [{ ...own, value: ["7"] }, "needs one value"],
    [{ ...own, value: {} }, "not of the kind id"],
    [compare("due", "date", "at_most", "2026-02-30"), "not of the kind date"],
    [compare("size", "number", "at_most", null), "not of the kind number"],
    [compare("title", "string", "includes", "\ud83d"), "lone surrogate"],
    [{ ...own, key: "a\0" }, "must be names"],
    [any({ type: "always" }, { ...own, key: "*owner" }), '"*owner" has no SQL twin'],
    [{ ...own, key: "author.teamId" }, '"author.teamId" has no SQL twin'],
  ])("the filter %j", (filter, message) => {
    expect(() => pg(filter)).toThrow(DefinitionError);
    expect(() => pg(filter)).toThrow(message);
  });

  test.each([
    [{ dialect: undefined }, "need a dialect"],
    [{ dialect: "postgresql" }, 'Did you mean "postgres"?'],
    [{ column: {} }, 'Did you mean "columns"?'],
    [{ columns: new Map() }, "must be a plain object"],
    [{ columns: { authorId: { sql: "a" } } }, "or an SQL expression"],
    [{ types: { authorId: "int4" } }, 'Unknown column type "int4"'],
    [{ nullable: "authorId" }, "a list of keys"],
    [{ table: "" }, "must be names"],
    [{ firstParameter: 0 }, "whole number from 1"],
  ])("the options %j", (options, message) => {
    expect(() => pg(own, options)).toThrow(message);
  });

  test("a twin that is mere text", () => {
    expect(() => pg({ ...own, comparator: "odd" }, { comparators: { odd: () => "TRUE" } })).toThrow("must return");
    expect(() => fragment("TRUE")).toThrow("template tag");
  });

  test("what SQLite cannot compare", () => {
    const sqlite = (filter) => () => toSql(filter, { dialect: "sqlite" });
    expect(sqlite(compare("title", "string", "starts_with", "a\0"))).toThrow("for a NUL");
    expect(sqlite(compare("size", "number", "at_most", "0.10000000000000000001"))).toThrow(LimitError);
    expect(sqlite(all(...Array(32_767).fill(locked)))).toThrow("needs 32767 parameters");
  });

  test("a filter that holds itself", () => {
    const loop = all();
    loop.of.push(loop);
    expect(() => pg(loop)).toThrow(LimitError);
  });
});
