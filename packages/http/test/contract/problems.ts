import { fieldErrors } from "@bylaw/inspector";
import { expect, test } from "vitest";

const french = { headers: { "accept-language": "fr-CA" } };

/** What a client learns of each failure. */
export function problems({ send, errors, needing, framework }) {
  test.each(["GET /edit/2", "GET /call/2", "PATCH /stories/2"])(
    "%s shows the rule's own reason alone",
    async (line) => {
      const { status, json } = await send(line, french);
      expect(status).toBe(403);
      expect(json).toEqual({
        type: "about:blank",
        title: "Forbidden",
        status: 403,
        code: "forbidden",
        detail: "article verrouillé",
        reasons: [{ key: "story.locked", message: "article verrouillé", path: [] }],
      });
    },
  );

  test.each(["GET /edit/3", "GET /call/3", "PATCH /stories/3"])("%s has only a general sentence", async (line) => {
    const { json, whole } = await send(line, french);
    expect(json.reasons).toEqual([
      { key: "http.forbidden", message: "vous n’avez pas le droit d’effectuer cette action", path: [] },
    ]);
    expect(whole).not.toMatch(/secret|authorId|holders/);
  });

  test("a denial under another status names no policy either", async () => {
    const { status, whole } = await send("POST /fail/conflict", { json: { explain: true } });
    expect(status).toBe(409);
    expect(whole).not.toMatch(/secret|authorId|holders/);
  });

  test("a failed verdict is a 422 with paths", async () => {
    const { status, json } = await send("GET /invalid");
    expect([status, json.reasons]).toEqual([422, [{ key: "story.too_long", message: "too long", path: ["body", 0] }]]);
  });

  test.each([
    ["/missing", 404, "not_found"],
    ["/gone", 410, "gone"],
  ])("%s keeps its status", async (path, status, code) => {
    const { json, whole } = await send(`GET ${path}`);
    expect(json).toMatchObject({ status, code });
    expect(whole).not.toMatch(/secret/);
    expect(errors).toEqual([]);
  });

  test.each(["/broken", "/rescued"])("%s shows nothing, and is reported once", async (path) => {
    const { status, json, whole } = await send(`GET ${path}`, french);
    expect([status, json.detail]).toEqual([500, "une erreur s’est produite"]);
    expect(whole).not.toMatch(/secret/);
    expect(errors.map(({ message }) => message)).toEqual(["secret query"]);
  });

  test.each(["GET /change/1", "PUT /stories/1"])("%s gives the path of each refused field", async (line) => {
    const json = line.startsWith("PUT") ? { authorId: "ben" } : undefined;
    const answer = await send(line, { json, headers: { "accept-language": "de" } });
    expect(answer.status).toBe(403);
    expect(answer.json.reasons).toMatchObject([{ key: "http.forbidden_field", path: ["authorId"] }]);
    expect({ ...fieldErrors(answer.json) }).toEqual({
      authorId: [expect.stringMatching(/^Sie sind nicht berechtigt, /)],
    });
    expect(answer.whole).not.toMatch(/secret|holders/);
  });

  test("a refused field with a reason of its own shows that alone", async () => {
    const { json } = await send("PUT /stories/1", { json: { status: "locked" } });
    expect(json.reasons).toMatchObject([{ key: "story.locked", path: ["status"] }]);
    expect((await send("PUT /stories/1", { json: { status: "sent" } })).status).toBe(200);
  });

  test("the status that another server gave is a 500, and is reported", async () => {
    const { status, headers } = await send("GET /upstream");
    expect([status, headers["retry-after"], errors.length]).toEqual([500, undefined, 1]);
  });

  needing("headers")("a problem says its type and language, and what it varies by", async () => {
    const { headers } = await send("GET /edit/2", french);
    const vary = framework.lacks?.earlierHeaders ? "Accept-Language" : "Origin, Accept-Language";
    expect(headers).toMatchObject({ "content-language": "fr", "cache-control": "no-store", vary });
    expect(headers["content-type"]).toMatch(/^application\/problem\+json/);
  });

  needing("headers").each([
    ["/busy", 429, { "retry-after": "30" }],
    ["/read-only", 405, { allow: "GET, HEAD" }],
    ["/expired", 401, { "www-authenticate": 'Bearer error="invalid_token"' }],
  ])("%s keeps the headers of its error", async (path, status, headers) => {
    const answer = await send(`GET ${path}`);
    expect(answer).toMatchObject({ status, headers });
    expect(answer.whole).not.toMatch(/secret/);
  });
}
