import { access, createGate } from "@bylaw/access";
import { createAuthority } from "@bylaw/holders";
import { createI18n, type Translator } from "@bylaw/i18n";
import { object, string } from "@bylaw/inspector";
import { service } from "@bylaw/service";
import { type inferRouterInputs, type inferRouterOutputs, initTRPC } from "@trpc/server";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import { expectTypeOf, test } from "vitest";
import { authzen } from "./authzen";
import { bylaw as forExpress } from "./express";
import { bylaw as forFastify } from "./fastify";
import { bylaw as forHono } from "./hono";
import { bylaw as forNext } from "./next";
import { bylaw as forTrpc } from "./trpc";

const authority = createAuthority({
  subjects: { Post: { actions: ["read", "edit"], attributes: { status: "string" } } },
});
const ada = authority.for({ id: 1 });
const options = {
  permissions: async () => (Math.random() > 0.5 ? ada : null),
  i18n: createI18n(),
  context: () => ({ user: 1 }),
};
const rename = service<{ user: number; permissions: typeof ada }>().define("posts.edit", () => ({ title: "a" }));
const stranger = service<{ user: string }>().define("posts.edit", () => 1);

test("Hono", () => {
  const http = forHono(options);
  const app = new Hono<{ Variables: { session: string } }>().onError(http.errorHandler);
  app.use(http);
  app.get("/posts/:id", http.action("edit"), (c) => {
    expectTypeOf(c.req.param("id")).toEqualTypeOf<string>();
    expectTypeOf(c.var.permissions).toEqualTypeOf<typeof ada>();
    expectTypeOf(c.var.t).toEqualTypeOf<Translator>();
    expectTypeOf(c.var.session).toEqualTypeOf<string>();
    expectTypeOf(http.of(c).authorize("Post", { status: "a" }).status).toBeString();
    // @ts-expect-error: not an action of Post
    c.var.permissions.can("fly", "Post");
    return c.text("");
  });
  app.post("/", http.service(rename, { output: ({ title }, c) => c.req.path + title.length }));
  // @ts-expect-error: its user is of another type
  http.service(stranger);
});

test("Express", () => {
  const http = forExpress({ ...options, locale: (request) => request.get("x-locale") });
  const app = express().use(http);
  app.get("/posts/:id", http.action("edit"), (request, response) => {
    expectTypeOf(request.params.id).toEqualTypeOf<string>();
    expectTypeOf(http.of(request).permissions).toEqualTypeOf<typeof ada>();
    response.json(http.of(request).t.locale);
  });
  app.post("/", http.skipAuthorization, http.service(rename));
  app.use(http.errorHandler);
});

test("Fastify", () => {
  const http = forFastify(options);
  const app = fastify().register(http, { errorHandler: false }).setErrorHandler(http.errorHandler);
  app.get<{ Params: { id: string } }>("/posts/:id", http.action("edit"), async (request) => {
    expectTypeOf(request.params.id).toEqualTypeOf<string>();
    expectTypeOf(http.of(request).permissions).toEqualTypeOf<typeof ada>();
  });
  app.post("/", http.service(rename));
  app.get("/own", { preHandler: async () => {}, ...http.action("edit") }, async () => 1);
});

test("a gate's permissions, and a service that needs no context", () => {
  const gate = createGate({ policies: [access<{ id: number }>("Note").rule("read", () => true)] });
  const http = forHono({ permissions: () => gate.for({ id: 1 }) });
  http.service(service().define("notes.read", () => 1));
  new Hono().use(http).get("/", (c) => {
    // @ts-expect-error: not an action of Note
    return c.json(c.var.permissions.can("fly", "Note"));
  });
});

test("a resource search gets the subject's own permissions", () => {
  authzen({
    authenticate: () => true,
    permissions: ({ id }) => (id ? authority.for({ id }) : null),
    searchResources({ permissions }) {
      expectTypeOf(permissions).toEqualTypeOf<typeof ada>();
      return [1, { id: "2" }];
    },
  });
});

const titled = service<{ permissions: typeof ada }>()
  .input(object({ title: string() }))
  .define("posts.edit", ({ input }) => ({ size: input.title.length }));

test("tRPC", () => {
  const http = forTrpc({ ...options, permissions: (ctx: { session: string }) => (ctx.session ? ada : null) });
  const t = initTRPC.context<{ session: string; db: number }>().create({ errorFormatter: http.errorFormatter });
  const procedure = t.procedure.use(http);
  const router = t.router({
    show: procedure.use(http.action("read")).query(({ ctx }) => {
      expectTypeOf(ctx.permissions).toEqualTypeOf<typeof ada>();
      expectTypeOf(ctx.t).toEqualTypeOf<Translator>();
      return ctx.db;
    }),
    rename: http.mutation(procedure, titled),
    count: http.query(procedure, titled, { output: ({ size }) => size }),
  });
  expectTypeOf<inferRouterInputs<typeof router>["rename"]>().toEqualTypeOf<{ title: string }>();
  expectTypeOf<inferRouterOutputs<typeof router>["rename"]>().toEqualTypeOf<{ size: number }>();
  expectTypeOf<inferRouterOutputs<typeof router>["count"]>().toEqualTypeOf<number>();
  // @ts-expect-error: its user is of another type
  http.mutation(procedure, stranger);
  // @ts-expect-error: its context has no session
  initTRPC.context<{ db: number }>().create().procedure.use(http);
});

test("Next.js", async () => {
  const http = forNext(options);
  http.route<{ id: string }>("edit", ({ permissions }, request, { id }) => {
    expectTypeOf(permissions).toEqualTypeOf<typeof ada>();
    return new Response(request.url + id.toUpperCase());
  });
  const close = http.serverAction("edit", ({ t }, id: number) => t.locale + id);
  expectTypeOf(close).parameters.toEqualTypeOf<[id: number]>();
  expectTypeOf((await http.formAction(titled)(null, new FormData())).value).toEqualTypeOf<
    { size: number } | undefined
  >();
  // @ts-expect-error: its user is of another type
  http.formAction(stranger);
});
