import { service } from "@bylaw/service";
import { expect, test } from "vitest";
import { bylaw as forFastify } from "../../src/fastify";
import { story } from "../newsroom";
import { echo, options } from "./own";

const onlyName = { type: "object", properties: { name: { type: "string" } } };
const account = service().define("stories.read", ({ input, authorize, success }) => {
  authorize("Story");
  return success(input.status, { name: "ada", hash: "secret" });
});

/** What only Fastify has. */
export function fastifyWays(fastify) {
  test("it guards only its scope, works under inject, and words schema errors", async () => {
    const http = forFastify(options);
    const schema = { body: { type: "object", properties: { size: { type: "integer" } } } };
    const app = fastify().get("/outside", async () => "free");
    app.register((api, _, done) => {
      api.register(http).post("/inside", { schema }, () => "secret");
      done();
    });
    const inside = (payload) => app.inject({ method: "POST", url: "/inside", payload });
    expect((await app.inject("/outside")).body).toBe("free");
    expect((await inside({})).json()).toMatchObject({ status: 500 });
    expect((await inside({ size: "x" })).json().reasons).toEqual([
      { key: "schema.type", message: "must be integer", path: ["size"] },
    ]);
  });

  test("the application may keep its own error handler", async () => {
    const http = forFastify(options);
    const app = fastify().register(http, { errorHandler: false });
    app.setErrorHandler((error, request, reply) => reply.redirect(`/${http.problem(error, request).code}`));
    app.get("/", http.action("edit"), async (request) => http.of(request).authorize("Story", story("3")));
    expect((await app.inject("/")).headers.location).toBe("/forbidden");
  });

  test.each([
    ["ok", { 200: onlyName }],
    ["created", { "2xx": onlyName }],
    ["created", { 200: onlyName }],
    ["ok", { default: onlyName }],
    ["ok", { 200: { content: { "application/json": { schema: onlyName } } } }],
  ])("the response schema cuts a service's value: %s, case %#", async (status, response) => {
    const http = forFastify(options);
    const app = fastify()
      .register(http)
      .get("/:status", { schema: { response }, ...http.service(account) });
    expect((await app.inject(`/${status}`)).body).toBe('{"name":"ada"}');
  });

  test("the query schema and the route's own limit apply to a service", async () => {
    const http = forFastify(options);
    const properties = { page: { type: "integer" }, size: { type: "integer", default: 20 } };
    const schema = { querystring: { type: "object", properties, additionalProperties: false } };
    const app = fastify()
      .register(http)
      .get("/", { schema, ...http.service(echo) });
    app.post("/", { bodyLimit: 5, ...http.service(echo) });
    expect((await app.inject("/?page=2&admin=1")).json()).toEqual({ page: 2, size: 20 });
    expect((await app.inject({ method: "POST", url: "/", payload: { a: "long" } })).statusCode).toBe(413);
  });

  test.each([true, false])("a route keeps its own hooks and config, in any order (awaited: %s)", async (awaited) => {
    const http = forFastify(options);
    const app = fastify().register(http);
    if (awaited) await app;
    const ran = [];
    const names = ["onRequest", "preParsing", "preValidation", "preHandler"];
    const own = {
      ...Object.fromEntries(names.map((name) => [name, async () => void ran.push(name)])),
      config: { a: 1 },
    };
    const handler = async (request) => {
      if (http.of(request).action) http.of(request).authorize("Story");
      return [...ran.splice(0), request.routeOptions.config.a];
    };
    const orders = [http.action("read"), http.skipAuthorization].flatMap((ours) => [
      { ...own, ...ours },
      { ...ours, ...own },
      { ...own, preHandler: [own.preHandler, ours.preHandler] },
    ]);
    for (const [index, route] of orders.entries()) app.get(`/${index}`, route, handler);
    for (const index of orders.keys()) expect((await app.inject(`/${index}`)).json()).toEqual([...names, 1]);
  });

  test.each([true, false])(
    "a route added before the plugin gives a plain 403 (errorHandler: %s)",
    async (errorHandler) => {
      const http = forFastify(options);
      const denied = async (request) => http.of(request).permissions.authorize("edit", "Story", story("3"));
      const app = fastify().get("/early", denied);
      app.register(async (child) => child.get("/child", denied));
      app.register(http, { errorHandler });
      for (const url of ["/early", "/child"]) {
        const response = await app.inject(url);
        expect([response.statusCode, response.json().detail]).toEqual([403, "you are not allowed to do this"]);
      }
    },
  );

  test("an action outside the plugin's scope is refused at the start", async () => {
    const http = forFastify(options);
    const app = fastify().register(async (child) => void child.register(http));
    app.get("/", http.action("read"), async () => "secret");
    await expect(app.ready()).rejects.toThrow(/outside the scope/);
  });
}
