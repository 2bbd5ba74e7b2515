import { access, createGate } from "@bylaw/access";
import { DefinitionError } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import { Article } from "@bylaw/test-kit/permissions";
import { describe, expect, test, vi } from "vitest";
import { mustAuthorize, service } from "./index";

const articles = access("Article", { class: Article })
  .rule("read", () => true)
  .rule("edit", ({ agent, record }) => record.authorId === agent.id, { denyWith: "not_yours" })
  .rule("edit", ({ record }) => !record.locked, { denyWith: "locked" })
  .rule("publish", async ({ agent, record }) => record.authorId === agent.id);
const context = { permissions: createGate({ policies: [articles] }).for({ id: 7 }) };
const [own, other] = [new Article(7), new Article(8)];
const run = (action, handler, base = service()) => base.define(`blog.articles.${action}`, handler).run(null, context);

describe("authorize", () => {
  test("asks about the service's own action, and returns the record", async () => {
    expect((await run("edit", ({ authorize }) => authorize("Article", own))).value).toBe(own);
    expect((await run("edit", ({ authorize }) => authorize(own))).value).toBe(own);
  });

  test.each([
    [other, "not_yours"],
    [new Article(7, true), "locked"],
  ])("a denial is forbidden, with the rule's reason", async (article, key) => {
    const outcome = await run("edit", ({ authorize }) => authorize(article));
    expect(outcome).toMatchObject({ status: "forbidden", reasons: [{ key }] });
  });

  test("{ action } overrides the action, but a record's own member of that name does not", async () => {
    expect((await run("edit", ({ authorize }) => authorize(other, { action: "read" }))).ok).toBe(true);
    expect((await run("edit", ({ authorize }) => authorize("Article", other, { action: "read" }))).ok).toBe(true);
    expect((await run("edit", ({ authorize }) => authorize("Article", { action: "read" }))).ok).toBe(false);
  });

  test("stored policies serve as well as rules in code", async () => {
    const authority = createAuthority({ subjects: { Article: { class: Article, attributes: { authorId: "id" } } } });
    const targets = [{ actions: ["edit"], conditions: { equals: { authorId: "*holder" } } }];
    const permissions = authority.for({ id: 7, policies: [{ name: "authors", context: "Article", targets }] });
    const edit = service().define("articles.edit", ({ input, authorize }) => authorize(input, { field: "authorId" }));
    expect(await edit.call(own, { permissions })).toBe(own);
    expect((await edit.run(other, { permissions })).status).toBe("forbidden");
  });

  test("a field is passed on", async () => {
    const permissions = { authorize: vi.fn() };
    const rename = service().define("x.edit", ({ authorize }) => authorize("Article", own, { field: "title" }));
    await rename.run(null, { permissions });
    expect(permissions.authorize.mock.calls).toEqual([["edit", "Article", own, { field: "title" }]]);
  });

  test("options that would be dropped throw", async () => {
    const twice = ({ authorize }) => authorize(own, { field: "title" }, { action: "read" });
    await expect(run("edit", twice)).rejects.toThrow(/in one object/);
    const misplaced = ({ authorize }) => authorize("Article", { action: "edit" });
    await expect(run("read", misplaced)).rejects.toThrow(/in the place of the record/);
    expect((await run("read", ({ authorize }) => authorize("Article", { action: "restart" }))).ok).toBe(true);
  });

  test("a record may have an attribute named action", async () => {
    const Entry = { actions: ["create", "delete"], attributes: { action: "string" } };
    const policies = [{ name: "writers", context: "Entry", targets: [{ actions: ["create"] }] }];
    const permissions = createAuthority({ subjects: { Entry } }).for({ policies });
    const log = service().define("entries.create", ({ authorize }) => authorize("Entry", { action: "delete" }));
    expect((await log.run(null, { permissions })).ok).toBe(true);
  });

  test("a promise is no answer to authorize", async () => {
    const permissions = { authorize: () => Promise.reject(new Error("no")) };
    const edit = service().define("x.edit", ({ authorize }) => void authorize(own));
    await expect(edit.run(null, { permissions })).rejects.toThrow(/use authorizeAsync/);
  });

  test("a denial stands though it is caught, or never awaited", async () => {
    const caught = ({ authorize }) => (async () => authorize(other))().catch(() => "fine");
    expect((await run("edit", caught)).status).toBe("forbidden");
    expect((await run("publish", ({ authorizeAsync }) => void authorizeAsync(other))).status).toBe("forbidden");
    expect((await run("publish", ({ authorizeAsync }) => authorizeAsync(own))).value).toBe(own);
  });

  test("the handler waits for a question that a layer left open", async () => {
    const hasty = (article) => service().use(({ authorizeAsync }, next) => authorizeAsync(article) && next());
    const handler = vi.fn();
    expect((await run("publish", handler, hasty(other))).status).toBe("forbidden");
    expect(handler).not.toHaveBeenCalled();
    expect((await run("publish", handler, hasty(own))).status).toBe("ok");
  });

  test("mistakes throw", async () => {
    await expect(run("edti", ({ authorize }) => authorize(own))).rejects.toThrow(/Did you mean "edit"/);
    await expect(run("edit", ({ authorize }) => authorize(own, { acton: "read" }))).rejects.toThrow(/"action"/);
    await expect(run("publish", ({ authorize }) => authorize(own))).rejects.toThrow(DefinitionError);
    const bare = service().define("x.edit", ({ authorize }) => authorize(own));
    await expect(bare.run()).rejects.toThrow(/needs context.permissions/);
  });
});

describe("mustAuthorize", () => {
  const strict = service().use(mustAuthorize());

  test("a success needs authorize or skipAuthorization, and a failure neither", async () => {
    await expect(run("edit", () => 1, strict)).rejects.toThrow(/blog.articles.edit succeeded without authorizing/);
    expect((await run("edit", ({ authorize }) => authorize(own), strict)).ok).toBe(true);
    expect((await run("publish", ({ authorizeAsync }) => authorizeAsync(own), strict)).ok).toBe(true);
    expect((await run("edit", ({ skipAuthorization }) => skipAuthorization(), strict)).ok).toBe(true);
    expect((await run("edit", ({ fail }) => fail("missing"), strict)).status).toBe("missing");
  });

  test("a layer's check counts", async () => {
    const checked = strict.use(({ authorize }, next) => authorize(own) && next());
    expect((await run("edit", () => 1, checked)).ok).toBe(true);
  });

  test("a nested service's check does not count for its caller, nor the caller's for it", async () => {
    const careful = strict.define("x.edit", ({ authorize }) => authorize(own));
    const careless = strict.define("x.inner", () => 1);
    await expect(run("edit", () => careful.call(), strict)).rejects.toThrow(/blog.articles.edit succeeded/);
    await expect(run("edit", ({ authorize }) => authorize(own) && careless.call(), strict)).rejects.toThrow(/x.inner/);
  });

  describe("as on a route", () => {
    const policies = [{ name: "readers", context: "Article", targets: [{ actions: ["read"] }] }];
    const permissions = createAuthority({ subjects: { Article: { actions: ["read"] } } }).for({ policies });
    const list = ({ context }) => context.permissions.filter("read", "Article");
    const call = (handler, base = strict, context = { permissions }) =>
      base.define("x.read", handler).call(null, context);

    test("filter and authorize of the context's permissions count, in a layer too, and can does not", async () => {
      expect(await call(list)).toEqual({ type: "always" });
      await call(({ context }) => context.permissions.at("read").authorizeAsync("Article"));
      await call(
        vi.fn(),
        strict.use((given, next) => list(given) && next()),
      );
      await expect(call(({ context }) => context.permissions.can("read", "Article"))).rejects.toThrow(
        /without authorizing/,
      );
    });

    test("a nested service's filter does not count, even on its caller's own context", async () => {
      const inner = service().define("x.inner", list);
      await expect(call(() => inner.call())).rejects.toThrow(/without authorizing/);
      await expect(call(({ context }) => inner.call(null, context))).rejects.toThrow(/without authorizing/);
    });

    test("a context keeps its private fields", async () => {
      class Request {
        #user = "ida";
        permissions = permissions;
        user() {
          return this.#user;
        }
      }
      expect(await call((given) => list(given) && given.context.user(), strict, new Request())).toBe("ida");
    });
  });

  test("nor does that of an earlier attempt", async () => {
    const twice = strict.use((_, next) => next().then(() => next()));
    const handler = vi.fn().mockImplementationOnce(({ authorize }) => authorize(own));
    await expect(run("edit", handler, twice)).rejects.toThrow(/without authorizing/);
  });
});
