import { once } from "node:events";
import { createServer } from "node:http";
import { createAuthority } from "@bylaw/holders";
import { sqlSource } from "@bylaw/sql";
import { openStore } from "@bylaw/store";
import { startDatabase } from "@bylaw/test-kit/postgres";
import pg from "pg";
import { admin, nodeHandler } from "../src";

export const decisions = [];

export const authority = createAuthority({
  holder: { attributes: { level: "number", salary: "number" } },
  subjects: {
    Project: {
      actions: ["read", "edit", "delete"],
      attributes: { id: "id", orgId: "id", parentId: "id", ownerId: "id", name: "string" },
      relations: { parent: { one: "Project", on: { parentId: "id" } } },
      scopes: { org: "orgId", project: "id" },
    },
    Issue: {
      actions: ["read", "comment", "edit", "close", "purge"],
      aliases: { write: ["edit", "close"] },
      attributes: {
        ...{ id: "id", title: "string", status: "string", projectId: "id", authorId: "id", points: "number" },
        ...{ dueAt: "date", secret: "boolean", tags: "string[]", "project.orgId": "id" },
      },
      conditions: { shouted: { kind: "boolean", get: ({ title }) => title === title.toUpperCase() } },
      relations: {
        project: { one: "Project", on: { projectId: "id" } },
        shares: { many: "Share", on: { id: "issueId" } },
      },
      scopes: { org: "project.orgId", project: "projectId" },
    },
    Share: { actions: [], attributes: { issueId: "id", userId: "id", role: "string" } },
  },
  permissions: ["console"],
  onDecision: (event) => decisions.push(event),
});

export const USERS = [
  { id: "ada", name: "Ada Okafor", attributes: { level: 3, salary: 90 }, tenants: [1] },
  { id: "bo", name: "Bo Lindqvist", attributes: { level: 1, salary: 50 }, tenants: [1] },
  { id: "u3", name: "Cyra Haddad", attributes: { level: 2, salary: 70 }, tenants: [1, 2] },
  { id: "dov", name: "Dov Stranger", attributes: { level: 2, salary: 60 }, tenants: [2] },
];

/** It pays no heed to `tenant`, as a careless application's would not. */
export const users = {
  search: (text, { limit, offset }) =>
    USERS.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase())).slice(offset, offset + limit),
  get: () => USERS,
};

// Issues 1 to 20 are of org 1, and 21 to 30 of org 2. Every third is open, every second is Bo's, every fifth is secret.
const TABLES = `
  create table projects (id int primary key, org_id int, parent_id int, owner_id text, name text);
  create table issues (id int primary key, title text, status text, project_id int, author_id text, points int,
    due_at timestamptz, secret boolean, tags text[]);
  create table shares (issue_id int, user_id text, role text);
  insert into projects values (1, 1, null, 'u3', 'Website'), (2, 1, 1, 'ada', 'Checkout'), (3, 2, null, 'dov', 'Foreign plans');
  insert into issues select i, case when i > 20 then 'Foreign matter' else
      (array['Broken link', 'Slow search', 'Missing receipt', 'Wrong total'])[i % 4 + 1] end,
    case when i % 3 = 0 then 'open' else 'done' end, (i + 9) / 10, case when i % 2 = 0 then 'bo' else 'ada' end, i,
    '2030-01-01', i % 5 = 0, '{web}' from generate_series(1, 30) i;
  insert into shares values (1, 'bo', 'editor'), (21, 'bo', 'editor')`;

export const issues = (name, ...targets) => ({ name, context: "Issue", targets });

const RULES = {
  policies: [
    {
      name: "administration",
      targets: [{ actions: ["manage"], conditions: { equals: { "*target_name": "console" } } }],
    },
    issues("authors", { actions: ["read"] }, { actions: ["edit"], conditions: { equals: { authorId: "*holder" } } }),
    issues("hush", {
      actions: ["read"],
      conditions: { equals: { secret: false }, at_least: { "*holder.salary": 10 } },
    }),
  ],
  attachments: [
    { group: "admins", policy: "administration" },
    { group: "staff", policy: "authors" },
    { group: "viewers", policy: "hush" },
  ],
  memberships: [
    { user: "ada", memberOf: "admins" },
    { user: "ada", memberOf: "staff" },
    { user: "bo", memberOf: "staff" },
  ],
};

const tenants = {
  scope: "org",
  roles: ["viewers"],
  grantable: { Issue: ["read", "comment", "edit"] },
  readable: { Issue: ["status", "authorId", "shares.userId"], "*holder": ["level"] },
};

export async function listen(server) {
  if (!server.listening) await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise((done) => server.close(done).closeAllConnections()),
  };
}

export const FROM_CONSOLE = { "x-bylaw-console": "1", "content-type": "application/json" };

export async function openWorld() {
  const database = await startDatabase();
  const pool = new pg.Pool({ connectionString: database.url });
  // A connection that is still closing may hear of the server's end.
  pool.on("error", () => {});
  await pool.query(TABLES);
  const source = sqlSource({
    query: async (text, values) => (await pool.query(text, values)).rows,
    dialect: "postgres",
    naming: "snake_case",
    subjects: { Project: { table: "projects" }, Issue: { table: "issues" }, Share: { table: "shares" } },
  });
  const closers = [() => database.stop(), () => pool.end()];

  /** A console over rules of its own. */
  async function fresh(more = {}, tenant = undefined) {
    const schema = `rules_${closers.length}`;
    const store = await openStore({ authority, pool, tenants, guestGroups: ["public"], listen: false, schema });
    closers.push(() => store.close());
    await store.import(RULES);
    const records = { Issue: { title: "title" }, Project: { title: "name" } };
    const own = tenant ? () => store.tenant(tenant) : store;
    const handler = admin({
      authority,
      store: own,
      source,
      users,
      records,
      administrator: () => ({ id: "ada" }),
      ...more,
    });

    async function attempt(name, input = {}) {
      const request = { method: "POST", headers: FROM_CONSOLE, body: JSON.stringify(input) };
      const response = await handler(new Request(`http://localhost/any/path?bylaw=${name}`, request));
      return { status: response.status, body: await response.json() };
    }
    async function call(name, input) {
      const { status, body } = await attempt(name, input);
      if (status !== 200) throw new Error(`${name}: ${status} ${body.message}`);
      return body;
    }
    async function serve() {
      const { url, close } = await listen(createServer(nodeHandler(handler)));
      closers.push(close);
      return `${url}/back/office`;
    }
    return { store, schema, handler, attempt, call, serve };
  }

  return {
    pool,
    fresh,
    async close() {
      for (const close of closers.reverse()) await close();
    },
  };
}
