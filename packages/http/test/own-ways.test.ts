import { access, createGate } from "@bylaw/access";
import { service } from "@bylaw/service";
import { Hono } from "hono";
import { expect, onTestFinished, test, vi } from "vitest";
import { bylaw as forHono } from "../src/hono";
import { echo, options } from "./contract/own";
import { i18n, permissionsOf } from "./newsroom";

test.each([
  [{}, /"permissions" must be a function/],
  [{ ...options, local() {} }, /no option "local". Did you mean "locale"/],
  [{ ...options, maxBodyBytes: "1mb" }, /"maxBodyBytes" must be a whole number/],
  [{ ...options, statuses: { moved: 301 } }, /"statuses" must be/],
  [{ ...options, challenge: "a\r\nb" }, /"challenge" must be one line/],
])("faulty options are refused at once: %#", (given, message) => {
  expect(() => forHono(given)).toThrow(message);
});

test("so are faulty routes, and a request that passed no middleware", () => {
  const http = forHono(options);
  expect(() => http.action("")).toThrow(/name of an action/);
  expect(() => http.service(service())).toThrow(/define\(\)/);
  expect(() => http.service(echo, { status: 201 })).toThrow(/Did you mean "statuses"/);
  expect(() => http.of({})).toThrow(/middleware has not run/);
});

test("permissions that requests share, even frozen ones, carry no check from one to the next", async () => {
  const notes = access("Note").rule("read", async () => true);
  const shared = Object.freeze(createGate({ policies: [notes] }).for({}));
  const permissions = vi.fn(() => shared);
  const http = forHono({ permissions, onError() {} });
  const app = new Hono().use(http, http).onError(http.errorHandler);
  app.get("/checked", async (c) => c.json(await c.var.permissions.authorizeAsync("read", "Note", { id: 1 })));
  app.get("/unchecked", (c) => c.json({}));
  expect(await (await app.request("/checked")).json()).toEqual({ id: 1 });
  expect((await app.request("/unchecked")).status).toBe(500);
  expect(permissions).toHaveBeenCalledTimes(2);
});

test("a logger or a locale that throws changes no answer", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const http = forHono({ ...options, locale: (c) => c.var.session.locale, onError: () => Promise.reject("down") });
  const app = new Hono().use(http).get("/", http.skipAuthorization, (c) => c.text(c.var.t.locale));
  expect(await (await app.request("/", { headers: { "accept-language": "es" } })).text()).toBe("es");
  expect(logged).toHaveBeenCalledWith(expect.any(TypeError), "down");
});

test.each([
  [{ permissions: () => permissionsOf("ada").at("read") }, /"permissions" must give/],
  [{ permissions: () => true }, /"permissions" must give/],
  [{ context: () => "ada" }, /"context" must give an object/],
])("what an option gives is checked: %#", async (changes, message) => {
  const onError = vi.fn();
  const http = forHono({ ...options, ...changes, onError });
  const app = new Hono().use(http).onError(http.errorHandler).get("/", http.service(echo));
  expect((await app.request("/")).status).toBe(500);
  expect(onError.mock.calls[0][0].message).toMatch(message);
});

test("a locale may be looked up, a language loaded on demand, and a locale given without i18n", async () => {
  const lazy = { for: () => i18n.for("en"), load: async (wanted) => i18n.for(wanted) };
  for (const languages of [lazy, undefined]) {
    const http = forHono({ ...options, i18n: languages, locale: async () => "de" });
    const app = new Hono().use(http).get("/", http.skipAuthorization, (c) => c.text(http.of(c).locale));
    expect(await (await app.request("/")).text()).toBe("de");
  }
});
