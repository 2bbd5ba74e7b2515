import { expect, test, vi } from "vitest";
import { bylaw as forHono } from "../../src/hono";
import { story } from "../newsroom";
import { echo, options, post } from "./own";

/** What only Hono has. */
export function honoWays({ Hono, basicAuth }) {
  test("the application's error handler gets every failure, and may redirect", async () => {
    const http = forHono(options);
    const cancel = vi.fn();
    const app = new Hono().use(http).onError((error, c) => {
      const { status, detail } = http.problem(error, c);
      return status === 403 ? c.redirect("/sign-in") : c.html(`<p>${detail}</p>`, status);
    });
    app.get("/denied", (c) => c.json(c.var.permissions.authorize("edit", "Story", story("3"))));
    app.get("/unchecked", (c) => c.body(new ReadableStream({ cancel })));
    expect((await app.request("/denied")).headers.get("location")).toBe("/sign-in");
    expect(await (await app.request("/unchecked")).text()).toBe("<p>something went wrong</p>");
    expect(cancel).toHaveBeenCalledOnce();
  });

  test("other middleware keeps its own responses, and may have read the body", async () => {
    const http = forHono(options);
    const app = new Hono().use(http).onError(http.errorHandler);
    app.get("/basic", basicAuth({ username: "a", password: "b" }));
    app.post("/read", (c, next) => c.req.json().then(next), http.service(echo));
    app.post("/", http.service(echo));
    expect((await app.request("/basic")).headers.get("www-authenticate")).toMatch(/^Basic/);
    expect(await (await app.request("/read", post('{"a":1}'))).json()).toEqual({ a: 1 });
    expect((await app.request("/", post(Buffer.from('{"a":"é"}', "latin1")))).status).toBe(400);
  });

  test("a body that a middleware has read from the raw request still arrives, or the error says why not", async () => {
    const onError = vi.fn();
    const http = forHono({ ...options, onError });
    const readRaw = (c, next) => c.req.raw.text().then(next);
    const app = new Hono().onError(http.errorHandler).use("/before", readRaw).use(http).use("/after", readRaw);
    app.post("/*", http.service(echo));
    const request = { ...post('{"a":1}'), headers: { "content-type": "application/json", "content-length": "7" } };
    expect(await (await app.request("/after", request)).json()).toEqual({ a: 1 });
    expect((await app.request("/before", request)).status).toBe(500);
    expect(onError.mock.calls[0][0].message).toMatch(/Have it read a clone/);
  });
}
