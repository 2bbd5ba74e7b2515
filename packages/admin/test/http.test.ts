import { createServer } from "node:http";
import { DefinitionError, DeniedError } from "@bylaw/core";
import { createAdaptorServer } from "@hono/node-server";
import { All, Controller, Module, Req, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import { NextRequest } from "next/server";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { admin, nodeHandler } from "../src";
import { authority, FROM_CONSOLE, issues, listen, openWorld } from "./world";

let world: Awaited<ReturnType<typeof openWorld>>;
let shared: Awaited<ReturnType<typeof world.fresh>>;
beforeAll(async () => {
  world = await openWorld();
  shared = await world.fresh();
});
afterAll(() => world?.close());

const onFetch = (fetch) => createAdaptorServer({ fetch, overrideGlobalObjects: false });

async function onNest(handler) {
  class Console {
    handle(request, response) {
      return nodeHandler(handler)(request, response);
    }
  }
  class Root {}
  const { prototype } = Console;
  Req()(prototype, "handle", 0);
  Res()(prototype, "handle", 1);
  All()(prototype, "handle", Object.getOwnPropertyDescriptor(prototype, "handle"));
  Controller("ops/rules")(Console);
  Module({ controllers: [Console] })(Root);
  return (await (await NestFactory.create(Root, { logger: false })).init()).getHttpServer();
}

const nodeUser = (request) => request.headers["x-user"];

// Each takes the user from what its framework passes, and not from the Request.
const MOUNTS = {
  Hono: [
    (c) => c.req.header("x-user"),
    (handler) => onFetch(new Hono().all("/ops/rules", (c) => handler(c.req.raw, c)).fetch),
  ],
  Express: [
    nodeUser,
    (handler) => createServer(express().use("/ops", express.Router().all("/rules", nodeHandler(handler)))),
  ],
  "Express with parsers": [
    nodeUser,
    (handler) => createServer(express().use(express.json()).use("/ops/rules", nodeHandler(handler))),
  ],
  Fastify: [nodeUser, async (handler) => (await fastify().all("/ops/rules", nodeHandler(handler)).ready()).server],
  NestJS: [nodeUser, onNest],
  "a Next.js route": [
    ({ user }) => user,
    (handler) =>
      onFetch((request) => handler(new NextRequest(request.url, request), { user: request.headers.get("x-user") })),
  ],
  Node: [nodeUser, (handler) => createServer(nodeHandler(handler))],
};

test.each(Object.entries(MOUNTS))("it mounts in %s", async (name, [userOf, mount]) => {
  const administrator = (_, context) => (userOf(context) === "ada" ? { id: "ada" } : null);
  const { url, close } = await listen(await mount(admin({ authority, store: shared.store, administrator })));
  onTestFinished(close);
  const [address, headers] = [`${url}/ops/rules?org=1`, { "x-user": "ada" }];

  expect((await fetch(address)).status).toBe(403);
  const page = await (await fetch(address, { headers })).text();
  const assets = Array.from(
    page.matchAll(/(?:src|href)="(.*?)"/g),
    ([, link]) => new URL(link.replaceAll("&#38;", "&"), address),
  );
  const answers = await Promise.all(assets.map((asset) => fetch(asset, { headers })));
  expect(answers.map((one) => one.headers.get("content-type").split(";")[0])).toEqual([
    "image/svg+xml",
    "text/css",
    "text/javascript",
  ]);
  expect(assets.map(({ searchParams }) => searchParams.get("org"))).toEqual(["1", "1", "1"]);

  const body = JSON.stringify({ steps: [{ type: "save", document: issues(`é ${name}`), revision: 0 }] });
  const post = (origin) =>
    fetch(`${address}&bylaw=apply`, { method: "POST", body, headers: { ...headers, ...FROM_CONSOLE, origin } });
  expect([(await post("https://elsewhere.example")).status, (await post(url)).status]).toEqual([403, 200]);
  expect(await shared.store.history(`é ${name}`)).toMatchObject([{ by: "ada" }]);
});

const send = (handler, query = "", init = {}) => handler(new Request(`http://localhost/admin${query}`, init));
const posting = (headers = FROM_CONSOLE, body = "{}") => ({ method: "POST", headers, body });

describe("who gets in", () => {
  const denied = () => Promise.reject(new DeniedError([]));
  test.each([
    () => null,
    () => undefined,
    () => true,
    () => "ada",
    () => ({}),
    () => ({ id: "" }),
    () => ({ id: {} }),
    denied,
  ])("%s is no administrator", async (administrator) => {
    const store = () => expect.unreachable();
    const handler = admin({ authority, store, administrator });
    const answers = [send(handler), send(handler, "?bylaw=console.js"), send(handler, "?bylaw=policies", posting())];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([403, 403, 403]);
  });

  test("an error is reported, and tells the page nothing", async () => {
    const [error, reported] = [new Error("password=1"), []];
    const handler = admin({
      authority,
      store: shared.store,
      administrator: () => Promise.reject(error),
      onError: (one) => reported.push(one),
    });
    const response = await send(handler);
    expect([response.status, (await response.text()).includes("password"), reported]).toEqual([500, false, [error]]);
  });

  test.each([
    [{ "content-type": "text/plain" }, 403],
    [{ ...FROM_CONSOLE, "sec-fetch-site": "cross-site" }, 403],
    [{ ...FROM_CONSOLE, "sec-fetch-site": "same-site" }, 403],
    [{ ...FROM_CONSOLE, origin: "null" }, 403],
    [{ ...FROM_CONSOLE, origin: "http://localhost:81" }, 403],
    [{ ...FROM_CONSOLE, origin: "https://app.example", "sec-fetch-site": "same-origin" }, 200],
    [{ ...FROM_CONSOLE, origin: "http://app.example", "x-forwarded-host": "app.example" }, 200],
  ])("a post with %j gets %i", async (headers, status) => {
    expect((await send(shared.handler, "?bylaw=policies", posting(headers))).status).toBe(status);
  });
});

test("the page has a strict policy, the reader's language, and its query as text", async () => {
  const response = await send(shared.handler, '?a="><script>', { headers: { "accept-language": "pt, es-MX;q=0.8" } });
  expect(response.headers.get("content-security-policy")).toMatch(
    /^default-src 'none'; script-src 'self';(?!.*unsafe-)/,
  );
  const page = await response.text();
  expect([page.match(/<script/g).length, /<html lang="(\w+)"/.exec(page)[1]]).toEqual([1, "es"]);
});

test.each([
  ["?bylaw=apply", {}, 404],
  ["?bylaw=constructor", posting(), 404],
  ["?bylaw=start", { ...posting(), method: "DELETE" }, 405],
  ["?bylaw=start", posting(FROM_CONSOLE, "{"), 400],
  ["?bylaw=start", posting(FROM_CONSOLE, " ".repeat(2 ** 21 + 1)), 413],
  ["?bylaw=apply", posting(FROM_CONSOLE, '{"steps":[{"type":"drop"}]}'), 422],
  [
    "?bylaw=apply",
    posting(FROM_CONSOLE, '{"steps":[{"type":"link","holder":{"user":"bo"},"group":"a","within":{}}]}'),
    422,
  ],
  [
    "?bylaw=apply",
    posting(FROM_CONSOLE, '{"steps":[{"type":"link","holder":{"user":"bo"},"group":"a","until":""}]}'),
    422,
  ],
  ["?bylaw=apply", posting(FROM_CONSOLE, '{"steps":[{"type":"link","holder":{"user":"b0"},"group":"a"}]}'), 422],
  ["?bylaw=policies", posting(FROM_CONSOLE, '{"after":"%"}'), 422],
  ["?bylaw=policy", posting(FROM_CONSOLE, '{"name":"\\u0000"}'), 422],
])("bad request %#, to %s, is refused", async (query, init, status) => {
  expect((await send(shared.handler, query, init)).status).toBe(status);
});

test.each([
  [{ administrator: undefined }, '"administrator" is required'],
  [{ user: {} }, 'Did you mean "users"?'],
  [{ store: Promise.resolve() }, '"store" must be'],
  [{ users: { search() {} } }, '"search" and "get"'],
  [{ records: { Isue: {} } }, 'Did you mean "Issue"?'],
])("the options %o are refused", (given, message) => {
  const make = () => admin({ authority, store: shared.store, administrator: () => null, ...given });
  expect(make).toThrow(DefinitionError);
  expect(make).toThrow(message);
});
