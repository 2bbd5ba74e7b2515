import { describe, expect, test } from "vitest";
import { decisionPoint, question, resource, user } from "../../test/decision-point";

const point = decisionPoint();
const asked = question("ada", "edit", "1");
const names = ({ results }) => results.map(({ id, name }) => id ?? name);

async function pages(at, kind, body, limit) {
  const all = [];
  let token = "";
  do {
    const answer = await at.ask(`search/${kind}`, { ...body, page: { limit, token } });
    expect(answer.page.count).toBe(answer.results.length);
    all.push(names(answer));
    token = answer.page.next_token;
  } while (token !== "");
  return all;
}

test("results are bare entities of the type that was searched for", async () => {
  expect(await point.ask("search/resource", { ...asked, resource: { type: "Story" } })).toEqual({
    page: { next_token: "", count: 1 },
    results: [{ type: "Story", id: "1" }],
  });
  const { results } = await point.ask("search/subject", { ...asked, subject: { type: "user" } });
  expect(results).toEqual([user("ada"), user("cy")]);
});

test.each([
  ["subject", { subject: user(7) }, ["ada", "cy"]],
  ["subject", { resource: resource("1", { status: "locked" }) }, ["cy"]],
  ["subject", { subject: { type: "robot" } }, []],
  ["subject", { resource: resource("9") }, []],
  ["subject", { action: { name: "fly" } }, []],
  ["resource", { resource: resource("3") }, ["1"]],
  ["resource", { subject: user("ada", { desk: "chief" }) }, ["1", "2", "3"]],
  ["resource", { subject: user("zed") }, []],
  ["resource", { resource: { type: "Ship" } }, []],
  ["resource", { action: { name: "fly" } }, []],
  ["action", { action: undefined }, ["read", "create", "edit", "delete"]],
  ["action", { resource: resource("3") }, ["read", "create"]],
  ["action", { subject: user("zed") }, []],
  ["action", { resource: resource("9") }, []],
  ["action", { resource: { type: "Ship", id: "1" } }, []],
])("a %s search with %j finds %j", async (kind, changes, expected) => {
  expect(names(await point.ask(`search/${kind}`, { ...asked, ...changes }))).toEqual(expected);
  expect(point.errors).toEqual([]);
});

test.each([
  ["subject", { action: undefined }, "action is required."],
  ["subject", { resource: { type: "Story" } }, "resource.id is required."],
  ["resource", { subject: { type: "user" } }, "subject.id is required."],
  ["resource", { resource: {} }, "resource.type is required."],
  ["action", { resource: undefined }, "resource is required."],
  ["action", { page: { limit: -1 } }, "page.limit must be a non-negative integer."],
  ["action", { page: { token: 1 } }, "page.token must be a string."],
  ["action", { page: { token: "é" } }, "page.token is not the next_token of an earlier response."],
])("a %s search with %j is a bad request", async (kind, changes, message) => {
  expect(await point.refusal(`search/${kind}`, { ...asked, ...changes })).toBe(`400 ${message}`);
});

test("each kind is paged, and its last page says so", async () => {
  expect(await pages(point, "subject", asked, 1)).toEqual([["ada"], ["cy"]]);
  expect(await pages(point, "resource", question("cy", "edit"), 2)).toEqual([["1", "2"], ["3"]]);
  expect((await pages(point, "action", asked, 2)).map(String)).toEqual(["read,create", "edit,delete"]);
  expect(names(await point.ask("search/action", { ...asked, page: { limit: 0 } }))).toEqual([]);
});

test("a token serves only its own search, however that is spelt", async () => {
  const first = await point.ask("search/action", { ...asked, context: { a: 1, b: 2 }, page: { limit: 1 } });
  const next = { ...asked, context: { b: 2, a: 1 }, page: { token: first.page.next_token } };
  expect(names(await point.ask("search/action", next))).toEqual(["create"]);
  for (const changes of [{ subject: user("ben") }, { context: {} }, { page: { ...next.page, limit: 2 } }]) {
    expect(await point.refusal("search/action", { ...next, ...changes })).toMatch(/^400 page.token belongs to another/);
  }
});

test("every value of the first page must stay as it was, however the limit was capped", async () => {
  const search = async (page) => point.send("search/action", { ...asked, page });
  const first = { limit: 1, properties: { sort: "name" } };
  const token = (await (await search(first)).json()).page.next_token;
  expect(names(await (await search({ ...first, token })).json())).toEqual(["create"]);
  expect(names(await (await search({ ...first, next_token: token })).json())).toEqual(["create"]);
  for (const page of [{ token, properties: { sort: "id" } }, { token }, { properties: "name" }]) {
    expect((await search(page)).status).toBe(400);
  }
});

describe("over a large table that is read in pieces", () => {
  const mine = [5, 6, 7, 25_000];
  const rows = Array.from({ length: 25_001 }, (_, id) => ({
    id,
    properties: { status: "draft", authorId: mine.includes(id) ? "ada" : "ben" },
  }));
  const large = decisionPoint({
    record: undefined,
    maxPageSize: 2,
    searchResources: ({ after = -1 }) => rows.slice(Number(after) + 1, Number(after) + 61),
    searchSubjects: () => [{ name: "ada" }],
  });

  test("pages are capped, a dry stretch ends one early, and nothing is lost", async () => {
    expect(await pages(large, "resource", asked, 50)).toEqual([["5", "6"], ["7"], [], ["25000"]]);
  });

  test.each([50, undefined])("a limit of %s may not change to another that is capped alike", async (limit) => {
    const token = (await large.ask("search/resource", { ...asked, page: { limit } })).page.next_token;
    expect(await large.refusal("search/resource", { ...asked, page: { token, limit: 60 } })).toMatch(/^400/);
  });

  test("a candidate without an id is the application's mistake", async () => {
    expect(await large.refusal("search/subject", asked)).toBe("500 Internal error.");
    expect(large.errors[0].message).toMatch(/objects with an id/);
  });
});
