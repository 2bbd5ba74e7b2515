import { object, string } from "@bylaw/inspector";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import { bylaw } from "../../src/trpc";
import { SECRET, serveFetch } from "../frameworks";
import { permissionsOf, story } from "../newsroom";
import { contract } from "./index";
import { echo, options } from "./own";

const nameOf = (method, path) => `${method}_${path.replace(/\W/g, "_")}`;

// A front turns each route of the contract into a call over tRPC's own protocol, and the reply back into a response.
const onTrpc = ({ initTRPC, fetchRequestHandler }) => ({
  lacks: {
    headers: "The calls of a batch share one response.",
    addresses: "A procedure has no path parameters, query or status.",
    bodies: "tRPC reads the body.",
    parsing: "tRPC reads the body.",
    ownPages: "It has no pages.",
  },
  nameOf: (line) => `The mutation ${nameOf(...line.split(" "))}`,
  bylaw({ maxBodyBytes: _, locale, ...given }) {
    const wanted = (ctx) => [locale(ctx), ctx.headers.get("accept-language")].filter(Boolean).join();
    const http = bylaw({ ...given, locale: wanted });
    return { ...http, http, service: (service, { input: _input, ...route } = {}) => ({ service, route }) };
  },
  header: (ctx, name) => ctx.headers.get(name),
  ways: {},
  start({ http }, routes) {
    const t = initTRPC.create({ errorFormatter: http.errorFormatter, isDev: true });
    const base = t.procedure.use(http);
    const procedureOf = (before, handle) =>
      handle
        ? (before ? base.use(before) : base)
            .input((raw) => raw)
            .mutation(({ ctx, input }) => handle(http.of(ctx), input))
        : http.mutation(base, before.service, before.route);
    const router = t.router(
      Object.fromEntries(routes.map(([method, path, ...rest]) => [nameOf(method, path), procedureOf(...rest)])),
    );
    const app = new Hono();
    for (const [method, path] of routes) {
      app.on(method, path, async (c) => {
        const body = JSON.stringify({ ...JSON.parse((await c.req.text()) || "{}"), ...c.req.param() });
        const init = { method: "POST", body, headers: { "content-type": "application/json" } };
        const req = new Request(`http://localhost/${nameOf(method, path)}`, init);
        const createContext = () => ({ headers: c.req.raw.headers });
        const response = await fetchRequestHandler({ endpoint: "", req, router, createContext });
        const { result, error } = await response.json();
        if (result) return c.json(result.data ?? null);
        // All that the client was sent but the frames of the stack, for the cases that look for leaks.
        const all = JSON.stringify({ ...error, data: { ...error.data, stack: error.data.stack.split("\n    at")[0] } });
        return c.json(error.data.problem, error.data.problem.status, { "x-all": encodeURI(all) });
      });
    }
    return serveFetch(app.fetch);
  },
});

function trpcWays({ initTRPC, TRPCError, fetchRequestHandler, observable }) {
  const http = bylaw(options);
  const t = initTRPC.create({ errorFormatter: http.errorFormatter, isDev: true });
  const base = t.procedure.use(http);
  const edit = (ctx, id) => ctx.permissions.authorize("edit", "Story", story(id));
  const stopped = vi.fn();
  const router = t.router({
    checked: base.query(({ ctx }) => edit(ctx, "1").id),
    twice: base.use(http).query(({ ctx }) => edit(ctx, "1").id),
    unchecked: base.query(() => SECRET),
    denied: base.query(({ ctx }) => edit(ctx, "3")),
    own: base.query(() => Promise.reject(new TRPCError({ code: "CONFLICT", message: "taken" }))),
    outside: t.procedure.query(() => edit({ permissions: permissionsOf("ada") }, "3")),
    shaped: http.mutation(base.input(object({ title: string() })), echo),
    mounted: http.mutation(base, echo),
    stream: base.input(String).subscription(async function* ({ ctx, input }) {
      try {
        for (const id of input) yield id === "-" ? SECRET : edit(ctx, id).id;
      } finally {
        stopped();
      }
    }),
    observed: base.subscription(({ ctx }) => edit(ctx, "1") && observable((to) => to.error(new Error(SECRET)))),
  });
  const caller = router.createCaller({});
  const ask = (path, init) =>
    fetchRequestHandler({
      endpoint: "",
      router,
      req: new Request(`http://localhost/${path}`, init),
      createContext: () => ({}),
    });

  test("the calls of a batch share no check, and the application's own errors stay", async () => {
    const replies = await (await ask("checked,twice,unchecked,denied,own?batch=1&input={}")).json();
    expect(replies.map(({ result, error }) => result?.data ?? `${error.data.httpStatus} ${error.message}`)).toEqual([
      "1",
      "1",
      "500 something went wrong",
      "403 you are not allowed to do this",
      "409 taken",
    ]);
  });

  test("a denial from outside the middleware names no policy either", async () => {
    const response = await ask("outside");
    expect([response.status, await response.text()]).toEqual([403, expect.not.stringMatching(/secret|authorId/)]);
  });

  test("a procedure's own input applies to its service, and a form is refused", async () => {
    expect(await caller.shaped({ title: "Tides", admin: true })).toEqual({ title: "Tides" });
    await expect(caller.shaped({})).rejects.toMatchObject({ code: "UNPROCESSABLE_CONTENT" });
    expect((await ask("mounted", { method: "POST", body: new FormData() })).status).toBe(415);
  });

  test.each([
    ["11", ["1", "1"]],
    ["-1", ["something went wrong"]],
    ["13", ["1", "you are not allowed to do this"]],
  ])("a stream of %s gives %j, and is closed", async (ids, expected) => {
    const got = [];
    stopped.mockClear();
    try {
      for await (const item of await caller.stream(ids)) got.push(item);
    } catch (error) {
      got.push(error.message);
    }
    expect([got, stopped.mock.calls.length]).toEqual([expected, 1]);
  });

  test("an observable's error shows nothing", async () => {
    const observed = await caller.observed();
    expect((await new Promise((error) => observed.subscribe({ error }))).message).toBe("something went wrong");
  });
}

/** All that is asked of tRPC. */
export function trpcContract(trpc) {
  contract("tRPC", onTrpc(trpc));
  describe("tRPC, in its own ways", () => trpcWays(trpc));
}
