import { expect, onTestFinished, test, vi } from "vitest";
import { bylaw as forExpress } from "../../src/express";
import { served } from "../frameworks";
import { story } from "../newsroom";
import { echo, options, post } from "./own";

async function urlOf(app) {
  const { url, close } = await served(app.listen(0, "127.0.0.1"));
  onTestFinished(close);
  return url;
}

/** What only Express has. */
export function expressWays(express) {
  test("views get locals, and an error in the middle of a body breaks the connection", async () => {
    const http = forExpress(options);
    const app = express().use(http, http.skipAuthorization);
    app.get("/", (_, res) => res.json([res.locals.t.locale, res.locals.permissions.can("read", "Story")]));
    app.get("/half", (_, res, next) => res.write("half", () => next(new Error("lost"))));
    app.get(
      "/zipped",
      (_, res, next) => res.set({ "content-encoding": "gzip", "content-length": "1" }) && next(new Error()),
    );
    const url = await urlOf(app.use(http.errorHandler));
    expect(await (await fetch(url)).json()).toEqual(["en", true]);
    await expect(fetch(`${url}/half`).then((response) => response.text())).rejects.toThrow();
    expect((await (await fetch(`${url}/zipped`)).json()).status).toBe(500);
  });

  test("a router answers OPTIONS by itself, but a handler for it must authorize", async () => {
    const http = forExpress(options);
    const router = express.Router().use(http).get("/stories", http.service(echo));
    router.options("/own", (_, res) => res.set("allow", "GET").send("secret"));
    const url = await urlOf(express().use(router, http.errorHandler));
    const listed = await fetch(`${url}/stories`, { method: "OPTIONS" });
    expect([listed.status, listed.headers.get("allow")]).toEqual([200, expect.stringMatching(/^GET, ?HEAD$/)]);
    expect((await fetch(`${url}/own`, { method: "OPTIONS" })).status).toBe(500);
  });

  test("without the error handler, a denial is still a plain 403", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const http = forExpress(options);
    const app = express().use(http);
    app.get("/", async (req) => http.of(req).permissions.authorize("edit", "Story", story("3")));
    const response = await fetch(await urlOf(app));
    expect([response.status, await response.text()]).toEqual([403, expect.not.stringMatching(/secret/)]);
  });

  test.each([undefined, "route"])("permissions that reject with %j let nothing through", async (thrown) => {
    const http = forExpress({ ...options, permissions: () => Promise.reject(thrown) });
    const app = express().use(http, (_, res) => res.send("secret"), http.errorHandler);
    expect((await fetch(await urlOf(app))).status).toBe(500);
  });

  test("a body that another parser passed over is read, and one that was thrown away is not taken as empty", async () => {
    const http = forExpress(options);
    const app = express().use(http);
    app.post("/", express.urlencoded({ extended: false }), http.service(echo));
    app.post("/drained", (req, _, next) => req.on("end", next).resume(), http.service(echo));
    const url = await urlOf(app.use(http.errorHandler));
    expect(await (await fetch(url, post('{"a":1}'))).json()).toEqual({ a: 1 });
    expect((await fetch(`${url}/drained`, post('{"a":1}'))).status).toBe(500);
  });
}
