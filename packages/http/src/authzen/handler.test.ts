import { describe, expect, test } from "vitest";
import { decisionPoint, question } from "../../test/decision-point";
import { authzen, bearerKey } from "./index";

const point = decisionPoint({ maxBodyBytes: 1000 });
const asked = question("ada", "read", "1");
const nested = JSON.parse(`${"[".repeat(64)}${"]".repeat(64)}`);

test.each([
  [{}, '200 {"decision":true}'],
  [{ headers: { authorization: "bearer old-key" } }, '200 {"decision":true}'],
  [{ headers: { authorization: "Bearer ke" } }, "401 The caller is not authenticated."],
  [{ headers: { authorization: "" } }, "401 The caller is not authenticated."],
  [{ headers: { "content-type": "text/plain" } }, "400 The body must be uncompressed application/json."],
  [{ headers: { "content-encoding": "gzip" } }, "400 The body must be uncompressed application/json."],
  [{ headers: { "content-type": "application/ld+json" } }, "400 The body must be uncompressed application/json."],
  [{ body: "{" }, "400 The body is not valid JSON."],
  [{ body: "" }, "400 The body is required."],
  [{ body: "[]" }, "400 The body must be an object."],
  [{ body: JSON.stringify({ ...asked, nested }) }, "400 The body nests more than 64 deep."],
  [{ body: " ".repeat(1001) }, "413 The body holds at most 1000 bytes."],
  [{ method: "PUT" }, "405 Use POST."],
])("request %# is answered, with its id", async (init, expected) => {
  const response = await point.send("evaluation", asked, {
    ...init,
    headers: { ...init.headers, "x-request-id": "r 7" },
  });
  expect(`${response.status} ${await response.text()}`).toBe(expected);
  expect(response.headers.get("x-request-id")).toBe("r 7");
  expect(response.headers.get("content-type")).toMatch(response.ok ? "application/json" : "text/plain");
  expect(response.headers.get("www-authenticate")).toBe(response.status === 401 ? "Bearer" : null);
});

test.each(["", "/tenant"])("discovery needs no key, and its endpoints answer under the prefix '%s'", async (prefix) => {
  const { policy_decision_point, ...endpoints } = await (
    await fetch(`${point.url}/.well-known/authzen-configuration${prefix}`)
  ).json();
  const base = `${point.url}${prefix}/access/v1`;
  expect(policy_decision_point).toBe(point.url + prefix);
  expect(endpoints).toEqual({
    access_evaluation_endpoint: `${base}/evaluation`,
    access_evaluations_endpoint: `${base}/evaluations`,
    search_subject_endpoint: `${base}/search/subject`,
    search_resource_endpoint: `${base}/search/resource`,
    search_action_endpoint: `${base}/search/action`,
  });
  const headers = { authorization: "Bearer key", "content-type": "application/json" };
  for (const url of Object.values(endpoints)) {
    expect((await fetch(url, { method: "POST", headers, body: JSON.stringify(asked) })).status).toBe(200);
  }
});

describe("without searches, behind a proxy", () => {
  const bare = decisionPoint({
    searchResources: undefined,
    searchSubjects: undefined,
    baseUrl: "https://pdp.example/a/",
  });

  test("they are neither listed nor served", async () => {
    expect(await (await fetch(`${bare.url}/.well-known/authzen-configuration/a`)).json()).toEqual({
      policy_decision_point: "https://pdp.example/a",
      access_evaluation_endpoint: "https://pdp.example/a/access/v1/evaluation",
      access_evaluations_endpoint: "https://pdp.example/a/access/v1/evaluations",
      search_action_endpoint: "https://pdp.example/a/access/v1/search/action",
    });
    expect(await bare.refusal("search/subject", asked)).toMatch(/^404/);
  });
});

test("only true authenticates", async () => {
  const handler = authzen({ authenticate: () => "yes", permissions: () => null });
  expect((await handler(new Request("http://localhost/access/v1/evaluation"))).status).toBe(401);
});

test("faulty options are refused at once", () => {
  const permissions = () => null;
  expect(() => authzen({ permissions })).toThrow(/"authenticate" must be a function/);
  expect(() => authzen({ authenticate: bearerKey("k"), permissions, baseUrl: "pdp.example" })).toThrow(/baseUrl/);
  for (const keys of [[], [undefined], ["k", ""]]) expect(() => bearerKey(...keys)).toThrow(/not set/);
});
