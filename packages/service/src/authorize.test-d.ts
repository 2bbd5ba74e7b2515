import { access, createGate } from "@bylaw/access";
import type { Permissions } from "@bylaw/core";
import { createAuthority, type HolderPermissions } from "@bylaw/holders";
import { expectTypeOf, test } from "vitest";
import { requireUser, type ServiceCall, service } from "./index";

const authority = createAuthority({ subjects: { Post: { actions: ["read", "edit"] }, Tag: { actions: ["add"] } } });
type Context = { user: string | null; permissions: ReturnType<typeof authority.for> };
const app = service<Context>().use(requireUser());
const post = { id: 1 };
declare const text: string;

test("authorize takes the names of the context's permissions", () => {
  app.define("posts.edit", async ({ authorize, authorizeAsync }) => {
    expectTypeOf(authorize("Post", post, { action: "read", changes: { id: 2 } })).toEqualTypeOf<{ id: number }>();
    expectTypeOf(await authorizeAsync("Post", post)).toEqualTypeOf<{ id: number }>();
    expectTypeOf(authorize(post, { action: "read" })).toEqualTypeOf<{ id: number }>();
    authorize(text, post, { action: text });
    authorize("Post", post, { action: text });
    authorize("any.permission");
    // @ts-expect-error no such subject
    authorize("Psot", post);
    // @ts-expect-error an action of another subject
    await authorizeAsync("Post", post, { action: "add" });
  });
});

test("and those of rules in code, of declared permissions, and of permissions that a layer adds", () => {
  const gate = createGate({ policies: [access<object, object>("Post").rule("read", () => true)] });
  const strict = createAuthority({ permissions: ["reports"] });
  const base = service().use((_, next) => next({ context: { permissions: gate.for({}) } }));
  base.define("posts.read", ({ authorize }) => {
    authorize("Post", post, { action: "read" });
    // @ts-expect-error no such action
    authorize("Post", post, { action: "raed" });
  });
  service<{ permissions?: ReturnType<typeof strict.for> }>().define("reports.read", ({ authorize }) => {
    authorize("reports");
    // @ts-expect-error no such permission
    authorize("reprots");
  });
});

test("a program that knows no names still compiles", () => {
  const helper = (call: ServiceCall<unknown, { user: string }>) => call.authorize("Anything", post);
  app.define("x.y", helper);
  app.define("x.y", (call) => helper(call));
  app.define<number>("x.y", () => 1);
  const { define } = app;
  define("x.y", ({ authorize }) => authorize("Post", post));
  service<{ permissions: Permissions }>().define("x.y", ({ authorize }) => authorize("Anything", post));
  service<{ permissions: HolderPermissions }>().define("x.y", ({ authorize }) => authorize("A", post, { action: "b" }));

  const generic = <C extends object>() =>
    service<C>().define("x.y", ({ authorize, context }) => authorize("A", context));
  const bounded = <C extends Context>() => service<C>().define("x.y", ({ authorize }) => authorize("Post", post));
  const factory = <Name extends "Post" | "Tag">(name: Name) =>
    app.define("x.y", ({ authorize }) => authorize(name, post));
  const open = <Name extends string, Action extends string>(name: Name, action: Action) =>
    app.define("x.y", ({ authorize }) => authorize(name, post, { action }));
  expectTypeOf([generic, bounded, factory, open]).toBeArray();
});
