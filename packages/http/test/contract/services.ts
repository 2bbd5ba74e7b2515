import { expect, test } from "vitest";

const streamed = (...parts) => new Blob(parts).stream();

/** A service as a route. */
export function services({ send, errors, needing }) {
  needing("addresses")("a service gets the body and the context, and its check counts", async () => {
    const { status, headers, json } = await send("POST /stories", { json: { title: "Tides", admin: true } });
    expect([status, json]).toEqual([201, { id: "9007199254740993", title: "Tides", by: "ada" }]);
    expect(headers["content-type"]).toMatch(/^application\/json/);
  });

  test("faulty input is a 422 with each reason translated", async () => {
    const request = { json: { title: "x", author: { name: 1 } }, headers: { "accept-language": "de" } };
    const { status, json } = await send("POST /stories", request);
    expect([status, json.reasons.map(({ path }) => path)]).toEqual([422, [["title"], ["author", "name"]]]);
    expect(json.reasons[0].message).toMatch(/mindestens/);
  });

  needing("addresses")("output and statuses shape a success, and no value is a 204", async () => {
    expect(await send("PATCH /stories/1")).toMatchObject({ status: 202, text: '{"id":"1"}' });
    expect(await send("DELETE /stories/1")).toMatchObject({ status: 204, text: "" });
  });

  needing("addresses")("the path wins over the body and the query", async () => {
    expect((await send("POST /echo/1?a=1", { json: { id: "3", b: 2 } })).json).toEqual({ id: "1", b: 2 });
    const { text } = await send("GET /echo/%C3%A9?id=3&tag=a&tag=b+c&__proto__=x&a[b]=1");
    expect(text).toBe('{"id":"é","tag":["a","b c"],"__proto__":"x","a[b]":"1"}');
    expect((await send("GET /mapped?n=7")).json).toBe(7);
  });

  needing("addresses")("a list is the input, unless it would lose the path's parameters", async () => {
    expect((await send("POST /echo", { json: [1] })).json).toEqual([1]);
    expect((await send("POST /echo/1", { json: [1] })).json.reasons[0].key).toBe("http.body_not_object");
  });

  test.each([
    ["unauthenticated", 401],
    ["forbidden", 403],
    ["not_found", 404],
    ["too_many_requests", 429],
    ["sold_out", 409],
    ["embargoed", 423],
    ["late", 422],
    ["constructor", 422],
  ])("the failure %s is a %i, without its response", async (code, status) => {
    const answer = await send(`POST /fail/${code}`);
    expect([answer.status, answer.json.code]).toEqual([status, code]);
    expect(answer.whole).not.toMatch(/secret/);
  });

  test.each([
    ["not_found", "nicht gefunden"],
    ["conflict", "das ist mit dem aktuellen Stand nicht vereinbar"],
  ])("the failure %s is worded in the reader's language", async (code, detail) => {
    const { json } = await send(`POST /fail/${code}`, { headers: { "accept-language": "de" } });
    expect(json.detail).toBe(detail);
  });

  needing("parsing")("a body may come in pieces, with a byte-order mark, and be asked for twice", async () => {
    const headers = { "content-type": "Application/JSON; charset=utf-8" };
    const { json } = await send("POST /body", { body: streamed('\uFEFF{"a":', '"é"}'), headers });
    expect(json).toEqual([{ a: "é" }, { a: "é" }]);
  });

  needing("parsing")("a body of exactly the limit is read", async () => {
    expect((await send("POST /echo", { json: ["x".repeat(1996)] })).status).toBe(200);
  });

  needing("parsing").each([
    ["cut short", () => ({ body: '{"title":' }), 400, "http.malformed_body"],
    ["a byte too large", () => ({ json: ["x".repeat(1997)] }), 413, "http.body_too_large"],
    [
      "too large, of unstated length",
      () => ({ body: streamed('["', "x".repeat(50_000), '"]') }),
      413,
      "http.body_too_large",
    ],
    ["plain text", () => ({ body: "{}", headers: { "content-type": "text/plain" } }), 415, "http.unsupported_body"],
    ["XML", () => ({ body: "<a/>", headers: { "content-type": "text/xml" } }), 415, "http.unsupported_body"],
  ])("a body that is %s is refused", async (_, request, status, key) => {
    const answer = await send("POST /stories", request());
    expect([answer.status, answer.json.reasons[0].key]).toEqual([status, key]);
    expect(errors).toEqual([]);
  });

  test("a service gets the reader's locale", async () => {
    expect((await send("POST /locale", { headers: { "accept-language": "de-AT" } })).json).toBe("de");
  });

  needing("bodies").each(["text", null, 7])("the value %j is sent as JSON", async (value) => {
    expect((await send("POST /value", { json: { value } })).text).toBe(JSON.stringify(value));
  });

  needing("parsing").each(["application/merge-patch+json", "application/vnd.api+json; charset=utf-8"])(
    "%s is JSON",
    async (type) => {
      expect((await send("POST /echo", { json: { a: 1 }, headers: { "content-type": type } })).json).toEqual({ a: 1 });
    },
  );

  needing("bodies").each([
    ["an empty form", { body: new URLSearchParams() }],
    ["a form", { body: new URLSearchParams({ a: "1" }) }],
    ["an empty multipart form", { body: new FormData() }],
    ["a multipart type alone", { body: "", headers: { "content-type": "multipart/form-data; boundary=x" } }],
    ["an empty text form", { body: "", headers: { "content-type": "text/plain" } }],
    ["nothing, with a cookie from another site", { headers: { "sec-fetch-site": "cross-site", cookie: "a=1" } }],
  ])("a POST of %s runs no service", async (_, request) => {
    expect((await send("POST /locale", request)).status).toBe(415);
  });

  needing("bodies").each([
    ["POST /locale", { "sec-fetch-site": "same-origin", cookie: "a=1" }],
    ["POST /locale", { "sec-fetch-site": "cross-site", authorization: "Bearer key" }],
  ])("%s without a body, and with %j, runs", async (line, headers) => {
    expect((await send(line, { headers })).status).toBe(200);
  });
}
