import { Readable } from "node:stream";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  Action,
  Authorization,
  Authorize,
  Bylaw,
  BylawGuard,
  BylawModule,
  MountService,
  SkipAuthorization,
} from "../../src/nest";
import { early, nodeWays, SECRET, served } from "../frameworks";
import { permissionsOf } from "../newsroom";
import { contract } from "./index";
import { echo, options, post } from "./own";

/** A controller, decorated as TypeScript would: each route is [decorators, handler, decorators of its parameters]. */
function controllerOf({ Controller }, routes, ...decorators) {
  class Routes {}
  for (const [index, [own, value = () => {}, parameters = []]] of routes.entries()) {
    const [name, descriptor] = [`route${index}`, { value, configurable: true, writable: true }];
    for (const [place, decorate] of parameters.entries()) decorate(Routes.prototype, name, place);
    for (const decorate of own.filter(Boolean).toReversed()) decorate(Routes.prototype, name, descriptor);
    Object.defineProperty(Routes.prototype, name, descriptor);
  }
  for (const decorate of [Controller(), ...decorators]) decorate(Routes);
  return Routes;
}

async function start(nest, platform, metadata) {
  class Application {}
  nest.Module(metadata)(Application);
  const app = await nest.NestFactory.create(Application, platform.adapter(), { logger: false, abortOnError: false });
  if (platform.name === "Fastify") {
    const headers = { "set-cookie": ["early=1"], vary: "Origin" };
    app
      .getHttpAdapter()
      .getInstance()
      .addHook("onRequest", async (_, reply) => void reply.headers(headers));
  } else app.use(early);
  await app.listen(0, "127.0.0.1");
  return { app, ...(await served(app.getHttpServer())) };
}

function onNest(nest, platform) {
  const { Req, Res, Param, Get, StreamableFile } = nest;
  const raw = Object.entries(nodeWays).map(([name, way]) => [name, (res) => void way(res.hijack?.().raw ?? res)]);
  return {
    lacks: { parsing: "NestJS's platform parses bodies, under its own limits and with its own errors." },
    bylaw(options) {
      const http = { options, problem: (error, request) => http.provider.problem(error, request) };
      return Object.assign(http, { action: Action, skipAuthorization: SkipAuthorization(), service: MountService });
    },
    header: (request, name) => request.headers[name],
    ways: {
      ...Object.fromEntries(raw),
      returned: () => SECRET,
      file: () => new StreamableFile(Readable.from([Buffer.from(SECRET)])),
      redirect: (res) => void res.status(302).redirect("/secret"),
      cookie: (res) => res.header("set-cookie", "secret=1") && SECRET,
    },
    async start(http, routes, ways) {
      const verb = (method) => nest[method[0] + method.slice(1).toLowerCase()];
      const all = [
        ...routes.map(([method, path, before, handle]) => [
          [verb(method)(path), handle && nest.HttpCode(200), before],
          handle && (async (...given) => JSON.stringify(await handle(...given))),
          handle ? [Authorization(), Param(), Req()] : [],
        ]),
        ...ways.map(([path, before, way]) => [
          [Get(path)],
          (scope, res) => before(scope) ?? way(res),
          [Authorization(), Res({ passthrough: /returned|file|cookie/.test(path) })],
        ]),
      ];
      const server = await start(nest, platform, {
        imports: [BylawModule.forRoot(http.options)],
        controllers: [controllerOf(nest, all)],
      });
      http.provider = server.app.get(Bylaw);
      return server;
    },
  };
}

function nestWays(nest, platform) {
  const { Get, Post, UseGuards, UseInterceptors, map } = nest;
  async function serve(routes, ...decorators) {
    class Users {}
    nest.Module({ providers: [{ provide: "users", useValue: permissionsOf }], exports: ["users"] })(Users);
    const useFactory = async (load) => ({ ...options, permissions: (request) => load(request.user) });
    const imports = [BylawModule.forRootAsync({ imports: [Users], inject: ["users"], useFactory })];
    const signIn = (context) => Object.assign(context.switchToHttp().getRequest(), { user: "ada" });
    const controller = controllerOf(nest, routes, UseGuards({ canActivate: signIn }), ...decorators);
    const { url, close, app } = await start(nest, platform, { imports, controllers: [controller] });
    onTestFinished(close);
    return { app, ask: (path, init) => fetch(url + path, init) };
  }

  test("guards that authenticate run first, and @Authorize is a check that stops the handler", async () => {
    const ran = [];
    const { ask } = await serve([
      [[Get("read"), Authorize("read", "Story")], () => ran.push("read")],
      [[Get("both"), Authorize("edit", "Story"), Authorize("read", "Story")], () => ran.push("both")],
    ]);
    expect([(await ask("/read")).status, (await ask("/both")).status, ran]).toEqual([200, 403, ["read"]]);
  });

  test("a controller names the action, and a guard of the application's own may ask", async () => {
    const canActivate = (context) =>
      served.app.get(Bylaw).of(context.switchToHttp().getRequest()).authorize("Story") ?? true;
    const served = await serve([[[Get(), UseGuards(BylawGuard, { canActivate })], () => "fine"]], Action("read"));
    expect(await (await served.ask("/")).text()).toBe("fine");
  });

  test("a mounted service keeps the guards and interceptors on either side of it", async () => {
    const withoutHash = { intercept: (_, next) => next.handle().pipe(map(({ hash: _hash, ...rest }) => rest)) };
    const refusing = UseGuards({ canActivate: () => false });
    const { ask } = await serve([
      [[MountService(echo), Post("cut"), UseInterceptors(withoutHash)]],
      [[Post("below"), MountService(echo), refusing]],
      [[Post("above"), refusing, MountService(echo)]],
    ]);
    const body = post('{"a":1,"hash":"secret"}');
    expect(await (await ask("/cut", body)).json()).toEqual({ a: 1 });
    expect([(await ask("/below", body)).status, (await ask("/above", body)).status]).toEqual([403, 403]);
  });

  test("NestJS's own exceptions keep their answers", async () => {
    const { ask } = await serve([[[Get()], () => Promise.reject(new nest.ConflictException("taken"))]]);
    expect(await (await ask("/")).json()).toMatchObject({ statusCode: 409, message: "taken" });
  });
}

/** All that is asked of NestJS. `nest` has the exports of its packages, and `map` of RxJS. */
export function nestContract(nest, platform) {
  contract(`NestJS on ${platform.name}`, onNest(nest, platform));
  describe(`NestJS on ${platform.name}, in its own ways`, () => nestWays(nest, platform));
}
