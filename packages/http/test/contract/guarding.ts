import { describe, expect, test } from "vitest";
import { story } from "../newsroom";

/** Permissions, languages and the forgotten check. */
export function guarding({ send, errors, needing, framework }) {
  test.each(["edit", "edit-async", "named", "at", "call", "using", "limited", "redacted"])(
    "/%s authorizes with each request's permissions",
    async (path) => {
      const users = Array.from({ length: 12 }, (_, i) => (i % 2 ? "ben" : "ada"));
      const answers = await Promise.all(users.map((user) => send(`GET /${path}/1`, { headers: { "x-user": user } })));
      expect(answers.map(({ status }) => status)).toEqual(users.map((user) => (user === "ada" ? 200 : 403)));
      expect(answers[0].json).toEqual(story("1"));
      expect(errors).toEqual([]);
    },
  );

  test("nobody signed in gets 401 with a challenge", async () => {
    const { status, headers, json } = await send("GET /open", { headers: { "x-user": "", "accept-language": "de" } });
    expect([status, json.detail]).toEqual([401, "Sie müssen sich anmelden"]);
    expect(headers["www-authenticate"]).toBe(framework.lacks?.headers ? undefined : "Bearer");
  });

  test.each([
    [{}, "en"],
    [{ "accept-language": "pt;q=0.9, de-AT;q=0.8, fr;q=0.1" }, "de"],
    [{ "accept-language": "de", "x-locale": "fr" }, "fr"],
    [{ "accept-language": "de", "x-locale": "tlh" }, "de"],
    [{ "accept-language": ";;;q=" }, "en"],
    [{ "accept-language": "en;q=0, de;q=0, es;q=0, *" }, "fr"],
  ])("%j reads %s", async (headers, locale) => {
    expect((await send("GET /open", { headers })).json).toBe(locale);
  });

  test.each(["/list", "/skip", "/open", "/redacted-list"])("%s may answer", async (path) => {
    expect((await send(`GET ${path}`)).status).toBe(200);
  });

  needing("ownPages")("a page made from a problem may have any status", async () => {
    expect((await send("GET /own-page")).status).toBe(200);
  });

  test.each(["GET /only-can", "GET /only-buttons", "GET /caught", "GET /unawaited", "POST /careless"])(
    "%s has not authorized",
    async (line) => {
      expect((await send(`${line}?token=1`)).status).toBe(500);
      const route = framework.nameOf?.(line) ?? line;
      expect(errors.map(({ message }) => message.split(".")[0])).toEqual([`${route} answered without authorizing`]);
    },
  );

  test("a question without a current action is a mistake", async () => {
    expect((await send("GET /no-action")).status).toBe(500);
    expect(errors[0].message).toMatch(/no current action/);
  });

  test("an address without a route stays a 404", async () => {
    expect((await send("GET /nowhere")).status).toBe(404);
  });

  describe.each(Object.keys(framework.ways))("answering by %s", (way) => {
    test("without a check gives 500 and nothing of the answer", async () => {
      const { status, headers, json, whole } = await send(`GET /unchecked/${way}`);
      expect([status, json.code]).toEqual([500, "error"]);
      expect(headers["content-type"]).toMatch(/^application\/problem\+json/);
      expect(whole).not.toMatch(/secret/i);
      expect(headers["set-cookie"]).toBe(framework.lacks?.earlierHeaders ? undefined : "early=1");
      expect(errors).toHaveLength(1);
      expect((await send(`HEAD /unchecked/${way}`)).status).toBe(500);
    });

    test("after a check goes through", async () => {
      const { status, whole } = await send(`GET /checked/${way}`);
      expect(status).toBeLessThan(400);
      expect(whole).toMatch(/secret|No Content|Not Modified/);
      expect(errors).toEqual([]);
    });
  });
}
