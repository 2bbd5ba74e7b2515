import { access, createGate } from "@bylaw/access";
import { reason, Verdict } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import { describe, expect, test } from "vitest";
import { executionCache, falsyFails, mustAuthorize, requireUser, service } from "./index";

const stored = createAuthority({ subjects: { Post: { actions: ["read", "edit"] } } }).for({ id: 1 });
const coded = createGate({ policies: [access("Post").rule("edit", () => true)] }).for({ id: 1 });
const run = (handler, permissions: unknown = stored, base = service()) =>
  base.define("posts.update", handler).run(null, { permissions });

describe("fail", () => {
  const [taken, short] = [reason("title.taken"), reason("title.short")];

  test("takes reasons in place of a response, as it takes a verdict", async () => {
    const outcome = { ok: false, status: "conflict", reasons: [taken], response: undefined };
    expect(await run(({ fail }) => fail("conflict", taken))).toEqual(outcome);
    expect((await run(({ fail }) => fail("conflict", [taken, short]))).reasons).toEqual([taken, short]);
  });

  test.each([[[]], [[taken, 1]], [{ key: "title" }]])("keeps %j as a response", async (response) => {
    const outcome = await run(({ fail }) => fail("conflict", response));
    expect(outcome).toMatchObject({ response, reasons: [{ key: "service.conflict" }] });
  });

  test("keeps any response that reasons follow", async () => {
    const outcome = await run(({ fail }) => fail("conflict", taken, short));
    expect([outcome.response, outcome.reasons]).toEqual([taken, [short]]);
  });
});

describe("the error says what to do about", () => {
  test.each([stored, coded])("a service whose name is no action", async (permissions) => {
    const advice = /^posts.update: .*"update" is not an action.*give authorize { action }/;
    await expect(run(({ authorize }) => authorize("Post", {}), permissions)).rejects.toThrow(advice);
    await expect(run(({ authorizeAsync }) => authorizeAsync("Post", {}), permissions)).rejects.toThrow(advice);
    const misspelt = run(({ authorize }) => authorize("Post", {}, { action: "edti" }), permissions);
    await expect(misspelt).rejects.toThrow(/Did you mean "edit"\?$/);
  });

  test("permissions that were not awaited", () =>
    expect(run(({ authorize }) => authorize("Post"), Promise.resolve(stored))).rejects.toThrow("await them"));

  test("a rule that was not called", () =>
    expect(run(({ assert }) => assert(() => Verdict.pass()))).rejects.toThrow("Call the rule"));

  test("a layer that was not made", () =>
    expect(run(() => 1, stored, service().use(requireUser))).rejects.toThrow("use(requireUser())"));
});

describe("nothing that is given is dropped", () => {
  const layer = (_, next) => next();

  test.each([
    ["a second layer", () => service().use(layer, requireUser()), /one layer/],
    ["a layer before the handler", () => service().define("x.y", layer, () => 1), /Layers go before it/],
    ["a second callback", () => service().onSuccess(layer, layer), /one callback/],
    ["a role for requireUser", () => requireUser({ role: "admin" }), /takes no arguments/],
    ["exceptions for mustAuthorize", () => mustAuthorize({ except: [] }), /takes no arguments/],
    ["options for falsyFails", () => falsyFails({ status: "gone" }), /takes no arguments/],
    ["options for executionCache", () => executionCache({ key: layer }), /takes no arguments/],
  ])("%s", (_, define, message) => expect(define).toThrow(message));

  test("a scheduler that is no function is refused before the handler runs", async () => {
    const base = service().use((_, next) => next({ deferCallbacks: true }));
    await expect(base.define("x.y", () => expect.unreachable()).run()).rejects.toThrow(
      /deferCallbacks takes a function/,
    );
  });
});

test("only a run's own failure fails the handler that returns it, and success() can carry one", async () => {
  const inner = service().define("x.inner", ({ fail }) => fail("no"));
  const custom = service()
    .use(async () => ({ ...(await inner.run()) }))
    .define("x.custom", () => 1);
  const status = async (handler) => (await service().define("x.y", handler).run()).status;
  expect(await status(() => custom.run())).toBe("no");
  expect(await status(async () => ({ ...(await inner.run()) }))).toBe("ok");
  expect(await status(async ({ success }) => success("ok", await inner.run()))).toBe("ok");
});

test("the input's shape gets the reader's locale", async () => {
  const validate = (_, { libraryOptions }) => ({ value: libraryOptions.locale });
  const read = service()
    .input({ "~standard": { version: 1, vendor: "test", validate } })
    .define("x.y", ({ input }) => input);
  expect([await read.call(1, { locale: "de" }), await read.call(1, { locale: 7 })]).toEqual(["de", undefined]);
});
