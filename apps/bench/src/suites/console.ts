import { strictEqual } from "node:assert";
import { admin } from "@bylaw/admin";
import { sqlSource } from "@bylaw/sql";
import { openStore } from "@bylaw/store";
import pg from "pg";
import { median, timed } from "../measure";
import { duration, heading, row } from "../report";
import { authority, company } from "../stores/company";
import { startDatabase } from "../stores/postgres";

const RUNS = 3;

const database = await startDatabase();
const pool = new pg.Pool({ connectionString: database.url });
pool.on("error", () => {});
const store = await openStore({ authority, pool });
const source = sqlSource({
  query: async (text, values) => (await pool.query(text, values)).rows,
  dialect: "postgres",
  subjects: { Post: { table: "posts" } },
});
const handler = admin({
  authority,
  store,
  source,
  records: { Post: { key: "id" } },
  administrator: () => ({ id: "user-0" }),
});

const show = async (label: string, work: () => Promise<unknown>) =>
  row(label, duration(median(await timed(RUNS, work))));

/** The calls that the console's page makes. */
const call = (label: string, name: string, input: object) =>
  show(label, async () => {
    const request = { method: "POST", headers: { "x-bylaw-console": "1" }, body: JSON.stringify(input) };
    const response = await handler(new Request(`http://localhost/?bylaw=${name}`, request));
    strictEqual(response.status, 200, await response.text());
  });

try {
  await store.import(company(100_000));
  await pool.query(`
    create table posts as select i as id, 'user-' || i as "authorId", 'desk-' || i % 10000 as desk from generate_series(0, 99999) i;
    alter table posts add primary key (id); create index on posts (desk); analyze`);

  heading(`The console over 100,000 users, 10,000 policies and 100,000 rows: the median of ${RUNS} calls`);
  await show("a bare round trip, for scale", () => pool.query("select 1"));
  for (const list of ["users", "groups", "policies", "history"]) {
    await call(`a page of ${list}`, list, {});
    await call("  searched", list, { search: "-987" });
  }
  await call("a role's members", "memberships", { group: "group-500" });
  await call("a role's grid", "role", { group: "group-500" });
  await call("a role's history", "history", { group: "group-500" });
  await call("what a user may do", "abilities", { user: "user-500" });
  const question = { action: "edit", subject: "Post", key: "500" };
  await call("why", "why", { ...question, user: "user-500" });
  await call("who can", "who", question);

  const document = {
    name: "policy-500",
    context: "Post",
    targets: [{ actions: ["read"], conditions: { equals: { desk: "desk-1" } } }],
  };
  const steps = [{ type: "save", document, revision: 1 }];
  const { items: users } = await store.findUsers({ policy: document.name, limit: 20 });
  await call("checking a draft", "check", { document });
  await call("reviewing it", "review", { steps });
  await call("its analysis", "analyse", { after: [document], deleted: [] });
  await call("finding its users", "affected", { policy: document.name });
  await call("counting rows for up to 20 of them", "impact", { steps, users });
} finally {
  await store.close();
  await pool.end();
  await database.stop();
}
