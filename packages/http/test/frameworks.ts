import { once } from "node:events";
import { Readable } from "node:stream";
import { serve } from "@hono/node-server";
import { bylaw as forExpress } from "../src/express";
import { bylaw as forFastify } from "../src/fastify";
import { bylaw as forHono } from "../src/hono";

export const SECRET = "the secret";

export async function served(server) {
  if (!server.listening) await once(server, "listening");
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

export const serveFetch = (fetch) =>
  served(serve({ fetch, port: 0, hostname: "127.0.0.1", overrideGlobalObjects: false }));

// Each framework runs the same routes. `ways` are its own ways to answer, each served both with and without a check.

export const onHono = ({ Hono, streamText }) => ({
  bylaw: forHono,
  header: (c, name) => c.req.header(name),
  ways: {
    text: (c) => c.text(SECRET),
    created: (c) => c.json(SECRET, 201),
    status: (c) => c.status(202) ?? c.body(SECRET),
    empty: (c) => c.body(null, 204),
    unchanged: (c) => c.body(null, 304),
    redirect: (c) => c.redirect("/secret"),
    response: () => new Response(SECRET, { headers: { "x-secret": "1" } }),
    immutable: () => Response.redirect("http://127.0.0.1/secret"),
    stream: (c) => streamText(c, async (out) => void (await (await out.write(SECRET)).sleep(5))),
    cookie: (c) => c.header("set-cookie", "secret=1", { append: true }) ?? c.text(SECRET),
  },
  start(http, routes, ways) {
    const app = new Hono().use((c, next) => c.header("set-cookie", "early=1") ?? c.header("vary", "Origin") ?? next());
    app.use(http).onError(http.errorHandler);
    for (const [method, path, before, handle] of routes) {
      const handler = async (c) => c.json(await handle(http.of(c), c.req.param(), c));
      app.on(method, path, ...[before, handle && handler].filter(Boolean));
    }
    for (const [path, before, way] of ways) app.get(path, (c) => before(http.of(c)) ?? way(c));
    return serveFetch(app.fetch);
  },
});

export const nodeWays = {
  end: (res) => res.end(SECRET),
  write: (res) => res.write(SECRET, () => res.end(SECRET)),
  head: (res) => res.writeHead(201, "Secret", { "x-secret": "1" }).end(SECRET),
  flush: (res) => res.flushHeaders() ?? setTimeout(() => res.end(SECRET), 5),
  pipe: (res) => Readable.from([SECRET, SECRET]).pipe(res),
};

export const early = (_, res, next) => res.setHeader("set-cookie", ["early=1"]).setHeader("vary", "Origin") && next();

export const onExpress = (express, ...parsers) => ({
  bylaw: forExpress,
  header: (request, name) => request.get(name),
  ways: {
    ...nodeWays,
    send: (res) => res.send(SECRET),
    created: (res) => res.status(201).json(SECRET),
    empty: (res) => res.sendStatus(204),
    unchanged: (res) => res.status(304).end(),
    redirect: (res) => res.redirect("/secret"),
    file: (res) => res.download(import.meta.filename, "secret.txt"),
    cookie: (res) => res.appendHeader("set-cookie", "secret=1").send(SECRET),
  },
  start(http, routes, ways) {
    const app = express().use(early, ...parsers, http);
    for (const [method, path, before, handle] of routes) {
      const handler = async (req, res) => res.json(await handle(http.of(req), req.params, req));
      app[method.toLowerCase()](path, ...[before, handle && handler].filter(Boolean));
    }
    for (const [path, before, way] of ways) app.get(path, (req, res) => void (before(http.of(req)) ?? way(res)));
    return served(app.use(http.errorHandler).listen(0, "127.0.0.1"));
  },
});

const hijacked = Object.entries(nodeWays).map(([name, way]) => [name, (reply) => way(reply.hijack().raw)]);

export const onFastify = (fastify) => ({
  bylaw: forFastify,
  header: (request, name) => request.headers[name],
  ways: {
    ...Object.fromEntries(hijacked),
    send: (reply) => reply.send(SECRET),
    created: (reply) => reply.code(201).send({ SECRET }),
    empty: (reply) => reply.code(204).send(),
    unchanged: (reply) => reply.code(304).send(),
    redirect: (reply) => reply.redirect("/secret"),
    stream: (reply) => reply.send(Readable.from([SECRET, SECRET])),
    webStream: (reply) => reply.send(new Response(SECRET).body),
    response: (reply) => reply.code(404).send(new Response(SECRET, { headers: { "x-secret": "1" } })),
    cookie: (reply) => reply.header("set-cookie", "secret=1").send(SECRET),
  },
  async start(http, routes, ways) {
    const app = fastify().addHook(
      "onRequest",
      async (_, reply) => void reply.headers({ "set-cookie": ["early=1"], vary: "Origin" }),
    );
    app.register(http);
    for (const [method, url, before, handle] of routes) {
      const handler = async (request) => JSON.stringify(await handle(http.of(request), request.params, request));
      app.route({ method, url, handler, ...before });
    }
    for (const [path, before, way] of ways) app.get(path, (req, reply) => void (before(http.of(req)) ?? way(reply)));
    await app.listen({ port: 0, host: "127.0.0.1" });
    return served(app.server);
  },
});
