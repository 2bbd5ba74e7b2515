import { BylawError, DeniedError, reason, Verdict } from "@bylaw/core";
import { expect, test } from "vitest";
import { authority, permissionsOf, story } from "../test/newsroom";
import { HttpError, toProblem } from "./index";

const denial = permissionsOf("ada").explain("edit", "Story", story("3"));

test.each([undefined, null, "secret", { status: 404 }, Verdict.pass(), new HttpError(500, [reason("secret")])])(
  "%j is a 500 that shows nothing",
  (thrown) => {
    expect(toProblem(thrown)).toMatchObject({ status: 500, code: "error", detail: "something went wrong" });
  },
);

test("a denial under 404 cannot be told from a record that is missing", () => {
  const hidden = toProblem(new DeniedError([reason("story.locked")]), { statuses: { forbidden: 404 } });
  expect(hidden).toEqual(toProblem(new HttpError(404)));
});

test("a denial among the causes of another reason stays hidden", () => {
  const causes = [...denial.reasons, reason("story.too_late")];
  expect(toProblem(Verdict.fail(reason("any", {}, { message: "none: %{causes}", causes }))).detail).toBe(
    "none: too late",
  );
});

test("the faults of a policy document reach its editor", () => {
  const { status, detail } = toProblem(authority.validate({ name: "a", context: "Stroy", targets: [] }));
  expect([status, detail]).toEqual([422, expect.stringContaining("Stroy")]);
});

test("the store's conflict is a 409, and its outage a 503 that shows nothing", () => {
  const conflict = Object.assign(new BylawError("conflict", "stale"), { reasons: [reason("store.changed")] });
  expect(toProblem(conflict)).toMatchObject({ status: 409, code: "conflict", detail: "changed" });
  const outage = new BylawError("store_unavailable", "secret host");
  expect(toProblem(outage)).toMatchObject({ status: 503, detail: "something went wrong" });
});

test("a repeated reason is shown once, and the detail stays short", () => {
  const { reasons, detail } = toProblem(Verdict.fail(...[..."aabcdef"].map((key) => reason(key))));
  expect([reasons.length, detail]).toEqual([6, "a; b; c; d; e; …"]);
});

test("HttpError takes only an error status and reasons", () => {
  expect(() => new HttpError(302)).toThrow(/400 to 599/);
  expect(() => new HttpError(404, "no such story")).toThrow(/list of reasons/);
});

test.each([
  [{ status: 401, response: { status: 401 } }, 500],
  [{ statusCode: 404, headers: {}, requestId: "req_1" }, 500],
  [{ status: 429, headers: new Headers(), requestID: null }, 500],
  [{ statusCode: 403, code: "UND_ERR_RESPONSE" }, 500],
  [{ statusCode: 404, meta: { statusCode: 404 } }, 500],
  [{ status: 410 }, 410],
  [{ status: 409, requestId: "ours" }, 409],
  [{ status: 404, expose: true, response: { status: 404 } }, 404],
])("an error with %j is a %i", (members, status) => {
  expect(toProblem(Object.assign(new Error("secret"), members)).status).toBe(status);
});

test("faulty headers and options are refused", () => {
  expect(() => new HttpError(429, [], { headers: { "retry-after": "1\r\nx: y" } })).toThrow(/one line/);
  expect(() => toProblem(denial, (reason) => reason.message)).toThrow(/takes its options as/);
  expect(() => toProblem(denial, { statuses: { forbidden: "404" } })).toThrow(/"statuses" must be/);
});
