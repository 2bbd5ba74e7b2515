import { reason, Verdict } from "@bylaw/core";
import { haveAtLeast, object, string } from "@bylaw/inspector";
import { rescue, service } from "@bylaw/service";
import { HttpError } from "../../src";
import { stories, story } from "../newsroom";

const raise = (error) => {
  throw error;
};

const create = service()
  .input(object({ title: string().should(haveAtLeast(3)), author: object({ name: string() }).optional() }))
  .define("stories.create", ({ input, context, authorize, success }) => {
    authorize("Story");
    return success("created", { id: 9007199254740993n, title: input.title, by: context.user });
  });
const edit = service().define("stories.edit", ({ input, authorize }) => authorize("Story", story(input.id)));
const change = service().define("stories.edit", ({ input: { id, ...changes }, authorize }) =>
  authorize("Story", story(id), { changes }),
);
const locale = service().define("stories.read", ({ context }) => context.locale);
const remove = service().define("stories.delete", ({ input, authorize }) => void authorize("Story", story(input.id)));
const echo = service().define("stories.read", ({ input }) => input);
const failing = service().define("stories.edit", ({ input, fail, context }) =>
  input.explain
    ? fail(input.status, context.permissions.explain("edit", "Story", story("3")))
    : fail(input.status, { row: { secret: 1 } }),
);
const rescued = service()
  .use(rescue())
  .define("stories.read", () => raise(new Error("secret query")));

const withStatus = (status, members) => raise(Object.assign(new Error("secret"), { status, ...members }));
const noRelations = { lookUp: async () => [] };

/** Each is [method, path, what goes before the handler, (scope, params, request) => JSON]. */
export function routesOf(http) {
  const open = { skipAuthorization: true };
  const editing = http.action("edit");
  return [
    ["GET", "/edit/:id", editing, ({ authorize }, { id }) => authorize("Story", story(id))],
    ["GET", "/edit-async/:id", editing, ({ authorizeAsync }, { id }) => authorizeAsync("Story", story(id))],
    ["GET", "/named/:id", null, ({ permissions }, { id }) => permissions.authorize("edit", "Story", story(id))],
    ["GET", "/at/:id", null, ({ permissions }, { id }) => permissions.at("edit").authorize("Story", story(id))],
    [
      "GET",
      "/using/:id",
      null,
      ({ permissions }, { id }) => permissions.using(noRelations).authorizeAsync("edit", "Story", story(id)),
    ],
    [
      "GET",
      "/limited/:id",
      null,
      ({ permissions }, { id }) => permissions.limitedTo(permissions).authorize("edit", "Story", story(id)),
    ],
    [
      "GET",
      "/redacted/:id",
      null,
      ({ permissions }, { id }) => ({ id, ...permissions.redact("edit", "Story", story(id)) }),
    ],
    ["GET", "/redacted-list", null, ({ permissions }) => permissions.redact("read", "Story", stories)],
    [
      "GET",
      "/change/:id",
      editing,
      ({ authorize }, { id }) => authorize("Story", story(id), { changes: { authorId: "ben" } }),
    ],
    [
      "GET",
      "/only-buttons",
      null,
      ({ permissions }) => permissions.using(noRelations).capabilitiesAsync("Story", story("1")),
    ],
    ["GET", "/upstream", null, () => withStatus(401, { response: { status: 401 }, headers: { "retry-after": "1" } })],
    ["GET", "/busy", null, () => withStatus(429, { headers: { "Retry-After": 30, "set-cookie": "secret=1" } })],
    [
      "GET",
      "/expired",
      null,
      () => withStatus(401, { headers: { "WWW-Authenticate": 'Bearer error="invalid_token"' } }),
    ],
    ["GET", "/read-only", null, () => raise(new HttpError(405, [], { headers: { Allow: ["GET", "HEAD"] } }))],
    ["GET", "/list", null, ({ permissions }) => permissions.filter("edit", "Story")],
    ["GET", "/only-can", editing, ({ can, explain }) => [can("Story", story("1")), explain("Story", story("1")).ok]],
    ["GET", "/caught", editing, ({ authorizeAsync }) => authorizeAsync("Story", story("3")).catch(() => "fine")],
    ["GET", "/unawaited", editing, ({ authorizeAsync }) => void authorizeAsync("Story", story("3")) ?? "fine"],
    ["GET", "/no-action", null, ({ authorize }) => authorize("Story", story("1"))],
    ["GET", "/skip", null, ({ skipAuthorization, action }) => skipAuthorization() ?? { action }],
    ["GET", "/open", http.skipAuthorization, ({ t }) => t.locale],
    ["GET", "/missing", null, () => raise(new HttpError(404))],
    ["GET", "/gone", null, () => raise(Object.assign(new Error("secret"), { statusCode: 410 }))],
    ["GET", "/broken", null, () => raise(new Error("secret query"))],
    ["GET", "/invalid", null, () => Verdict.fail(reason("story.too_long", {}, { path: ["body", 0] })).orThrow()],
    ["GET", "/call/:id", null, ({ permissions }, params) => edit.call(params, { permissions })],
    ["GET", "/own-page", null, (_, __, request) => http.problem(Verdict.deny(), request).status],
    ["POST", "/body", http.skipAuthorization, async ({ body }) => [await body(), await body()]],
    ["POST", "/stories", http.service(create)],
    ["PATCH", "/stories/:id", http.service(edit, { output: ({ id }) => ({ id }), statuses: { ok: 202 } })],
    ["PUT", "/stories/:id", http.service(change)],
    ["POST", "/locale", http.service(locale, open)],
    ["POST", "/value", http.service(echo, { ...open, output: ({ value }) => value })],
    ["DELETE", "/stories/:id", http.service(remove)],
    ["POST", "/careless", http.service(echo)],
    ["GET", "/echo/:id", http.service(echo, open)],
    ["POST", "/echo/:id", http.service(echo, open)],
    ["POST", "/echo", http.service(echo, open)],
    ["GET", "/mapped", http.service(echo, { ...open, input: ({ query }) => Number(query.n) })],
    ["POST", "/fail/:status", http.service(failing, { statuses: { embargoed: 423, late: 200 } })],
    ["GET", "/rescued", http.service(rescued)],
  ];
}
