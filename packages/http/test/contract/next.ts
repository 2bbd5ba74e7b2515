import { form, integer, object, string } from "@bylaw/inspector";
import { service } from "@bylaw/service";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import { bylaw } from "../../src/next";
import { SECRET, serveFetch } from "../frameworks";
import { permissionsOf, story } from "../newsroom";
import { contract } from "./index";
import { options } from "./own";

// Hono stands in for the router of Next.js, whose own server runs in the tests of the tracker.
const onNext = {
  lacks: { earlierHeaders: "A route handler makes its whole response.", ownPages: "It has no error handler." },
  bylaw(given) {
    const http = bylaw(given);
    const skipping = (handle) => http.route((scope, ...rest) => scope.skipAuthorization() ?? handle(scope, ...rest));
    return { ...http, action: (name) => (handle) => http.route(name, handle), skipAuthorization: skipping };
  },
  header: (request, name) => request.headers.get(name),
  ways: {
    response: () => new Response(SECRET, { headers: { "set-cookie": "secret=1" } }),
    empty: () => new Response(null, { status: 204 }),
    redirect: () => Response.redirect("http://127.0.0.1/secret"),
    stream: () => new Response(new Blob([SECRET]).stream()),
  },
  start(http, routes, ways) {
    const app = new Hono();
    const add = (method, path, handler) =>
      app.on(method, path, (c) => handler(c.req.raw, { params: Promise.resolve(c.req.param()) }));
    for (const [method, path, before, handle] of routes) {
      const handler = async (scope, _, params) => Response.json(await handle(scope, params));
      add(method, path, handle ? (before ?? http.route)(handler) : before);
    }
    for (const [path, before, way] of ways)
      add(
        "GET",
        path,
        http.route((scope) => before(scope) ?? way()),
      );
    return serveFetch(app.fetch);
  },
};

const change = service()
  .input(form(object({ id: integer(), authorId: string(), password: string().optional() })))
  .define("stories.edit", ({ input: { id, authorId }, authorize }) =>
    authorize("Story", story(String(id)), { changes: { authorId } }),
  );

function formOf(fields) {
  const sent = new FormData();
  for (const [name, value] of Object.entries({ $ACTION_KEY: "k", ...fields })) sent.append(name, value);
  return sent;
}

function nextWays({ redirect, notFound }) {
  const onError = vi.fn();
  const http = bylaw({ ...options, onError });
  const signedOut = { ...options, permissions: () => null };
  const digest = (pattern) => ({ digest: expect.stringMatching(pattern) });
  const NOT_FOUND = digest(/NOT_FOUND|404/);

  test("a form's action gives its value, or errors by input and what was typed", async () => {
    const action = http.formAction(change, { output: ({ id }) => id });
    expect(await action(null, formOf({ id: "1", authorId: "ada" }))).toEqual({ ok: true, value: "1" });
    const invalid = await action(null, formOf({ id: "x", authorId: "ada", password: "secret" }));
    expect(invalid).toMatchObject({ ok: false, problem: { status: 422 }, errors: { id: [expect.any(String)] } });
    expect(invalid.values).toStrictEqual({ id: "x", authorId: "ada" });
    const refused = await action(null, formOf({ id: "1", authorId: "ben" }));
    expect(refused.errors).toStrictEqual({ authorId: [expect.stringMatching(/^Sie sind nicht berechtigt/)] });
    expect(JSON.stringify(refused)).not.toMatch(/secret|holders/);
    expect((await action(null, { id: 1 })).problem.status).toBe(415);
  });

  test("an action that forgets to authorize gives nothing, and does not redirect", async () => {
    const output = vi.fn();
    const careless = service().define("stories.read", () => SECRET);
    const actions = [
      http.serverAction(() => SECRET),
      http.serverAction(() => redirect("/secret")),
      http.formAction(careless, { output }),
    ];
    for (const action of actions) {
      const state = await action(null, formOf({}));
      expect([state.problem.status, JSON.stringify(state)]).toEqual([500, expect.not.stringMatching(/secret/)]);
      expect(onError.mock.lastCall[0].message).toMatch(/^The server action .* without authorizing/);
    }
    expect(output).not.toHaveBeenCalled();
  });

  test("redirect() after a check, or from the permissions, and notFound() go on to Next.js", async () => {
    const checked = http.serverAction("read", ({ authorize }, to) => authorize("Story") ?? redirect(to));
    await expect(checked("/done")).rejects.toMatchObject(digest(/REDIRECT.*\/done/));
    await expect(http.route(() => notFound())(new Request("http://localhost/"))).rejects.toMatchObject(NOT_FOUND);
    const sending = bylaw({ permissions: () => redirect("/sign-in") }).page(() => SECRET);
    await expect(sending({})).rejects.toMatchObject(digest(/REDIRECT.*\/sign-in/));
  });

  test("a page is shown after a check, is not found when refused, and fails without one", async () => {
    const page = http.page("edit", ({ authorize }, { id }) => authorize("Story", story(id)).id);
    expect(await page({ id: "1" })).toBe("1");
    await expect(page({ id: "3" })).rejects.toMatchObject(NOT_FOUND);
    await expect(http.page(() => SECRET)({})).rejects.toThrow("ein Fehler ist aufgetreten");
    await expect(bylaw({ ...signedOut, signIn: "/in" }).page(() => SECRET)({})).rejects.toMatchObject(digest(/;\/in;/));
  });

  test("a layout gets the permissions, or null", async () => {
    const { permissions, locale } = await http.current();
    expect([permissions.capabilities("Story"), locale]).toEqual([permissionsOf("ada").capabilities("Story"), "de"]);
    expect(await bylaw(signedOut).current()).toBeNull();
  });

  test("faulty wrapping is refused at once", () => {
    expect(() => http.route("read")).toThrow(/takes a function/);
    expect(() => http.page(undefined, () => null)).toThrow(/name of an action/);
    expect(() => http.formAction(change, { input() {} })).toThrow(/no option "input"/);
  });
}

/** All that is asked of Next.js. `headers()` must be mocked, to give a reader of German. */
export function nextContract(navigation) {
  contract("Next.js", onNext);
  describe("Next.js, in its own ways", () => nextWays(navigation));
}
