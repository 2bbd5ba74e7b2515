import { afterAll, beforeAll, beforeEach, test } from "vitest";
import { i18n, permissionsOf } from "../newsroom";
import { routesOf } from "./routes";

/** Serves the same application on a framework, for the tests of one `describe`. */
export function application(framework) {
  const errors = [];
  const http = framework.bylaw({
    permissions: async (request) => permissionsOf(framework.header(request, "x-user")),
    context: (request) => ({ user: framework.header(request, "x-user") }),
    locale: (request) => framework.header(request, "x-locale"),
    i18n,
    statuses: { sold_out: 409 },
    maxBodyBytes: 2000,
    onError: (error) => errors.push(error),
  });
  const ways = Object.entries(framework.ways).flatMap(([name, way]) => [
    [`/unchecked/${name}`, () => {}, way],
    [`/checked/${name}`, ({ permissions }) => void permissions.authorize("read", "Story"), way],
  ]);
  let server = { url: "", close() {} };
  beforeAll(async () => {
    server = await framework.start(http, routesOf(http), ways);
  });
  afterAll(() => server.close());
  beforeEach(() => void errors.splice(0));

  async function send(line, { json, body = JSON.stringify(json), headers } = {}) {
    const [method, path] = line.split(" ");
    const isJson = body && !(body instanceof URLSearchParams || body instanceof FormData);
    const all = { "x-user": "ada", ...(isJson && { "content-type": "application/json" }), ...headers };
    const response = await fetch(server.url + path, { method, body, headers: all, redirect: "manual", duplex: "half" });
    const text = await response.text();
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      whole: [response.statusText, ...response.headers, text].join("\n"),
      text,
      get json() {
        return JSON.parse(text);
      },
    };
  }
  // A framework says in `lacks` why a group of cases does not apply to it.
  const needing = (feature) => test.skipIf(framework.lacks?.[feature]);
  return { send, errors, needing, framework };
}
