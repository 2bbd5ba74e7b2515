import { createAuthority, type PolicyDocument, type PolicyTarget } from "@bylaw/holders";
import { toSql } from "@bylaw/sql";
import pg from "pg";
import { medians } from "../lists/medians";
import { time } from "../measure";
import { against, duration, heading, row } from "../report";
import { startDatabase } from "../stores/postgres";

const ROWS = 1_000_000;
const OWNERS = 10_000;
const SLOWEST = 1.2;
const TURNS = 10_000;

const authority = createAuthority({
  holder: { attributes: { blocked: "id[]" } },
  subjects: { Note: { attributes: { ownerId: "id", locked: "boolean", size: "number" } } },
});
const policyOf = (targets: PolicyTarget[]) =>
  authority.compile({ name: "notes", context: "Note", targets } as PolicyDocument);
const ownUnlessLocked = policyOf([
  { actions: ["read"], conditions: { equals: { ownerId: "*holder" } } },
  { actions: ["read"], allow: false, conditions: { equals: { locked: true } } },
]);

type Query = (owner: string) => pg.QueryConfig;

async function ownRecords(db: pg.Client, column: string): Promise<void> {
  const owners = (await db.query(`SELECT ${column} AS id FROM notes WHERE id <= 20`)).rows.map(({ id }) => id);
  const select = "SELECT id, title FROM notes WHERE";
  const generated = (id: string) => {
    const filter = authority.for({ id, policies: [ownUnlessLocked] }).filter("read", "Note");
    const { text, values } = toSql(filter, { dialect: "postgres", columns: { ownerId: column } });
    return { text: `${select} ${text}`, values };
  };
  const byHand = (id: string) => ({ text: `${select} ${column} = $1 AND locked IS NOT TRUE`, values: [id] });

  const { text, values } = generated(owners[0]);
  const usesIndex = JSON.stringify((await db.query(`EXPLAIN ${text}`, values)).rows).includes(`by_${column}`);
  const ready = new Map(owners.map((id) => [id, generated(id)]));
  const premade: Query = (id) => ({ ...(ready.get(id) as pg.QueryConfig) });
  const run = (query: Query) => async (turn: number) => (await db.query(query(owners[turn % owners.length]))).rows;
  const contenders = { hand: run(byHand), alone: run(premade), whole: run(generated) };
  const { hand = 0, alone = 0, whole = 0 } = await medians(contenders, TURNS);
  const ours = { "Bylaw's query": alone, "the same with for, filter and toSql": whole };
  heading(`Own records unless locked, of ${ROWS.toLocaleString("en")} rows, by ${column}`);
  row("by hand", duration(hand));
  for (const [label, ns] of Object.entries(ours)) {
    const ratio = ns / hand;
    row(label, duration(ns), `${ratio.toFixed(2)}× as long ${against(ratio <= SLOWEST, `at most ${SLOWEST}×`)}`);
  }
  row("uses the index", usesIndex ? "yes" : "no", against(usesIndex, "yes"));
}

async function sizes(): Promise<void> {
  heading("Writing the SQL");
  for (const length of [10, 100, 1000]) {
    const targets = Array.from({ length }, (_, i) => ({
      actions: ["read"],
      allow: i % 2 === 0,
      priority: i,
      conditions: { at_least: { size: i }, equals: { ownerId: i } },
    }));
    const filter = authority.for({ id: 1, policies: [policyOf(targets)] }).filter("read", "Note");
    const write = () => toSql(filter, { dialect: "postgres" });
    const perRule = Math.round(write().text.length / length);
    row(
      `${length} rules that allow and deny in turn`,
      duration((await time({ write })).write),
      `${perRule} characters a rule`,
    );
  }
  const attributes = { blocked: Array.from({ length: 100_000 }, (_, i) => i) };
  const policies = [policyOf([{ actions: ["read"], conditions: { not_in: { ownerId: "*holder.blocked" } } }])];
  const filter = authority.for({ id: 1, attributes, policies }).filter("read", "Note");
  row("a list of 100,000 ids", duration((await time({ write: () => toSql(filter, { dialect: "postgres" }) })).write));
}

const database = await startDatabase();
const db = new pg.Client(database.url);
try {
  await db.connect();
  await db.query(`CREATE UNLOGGED TABLE notes AS
    SELECT id, 'Note ' || id AS title, owner AS owner_integer, md5(owner::text)::uuid AS owner_uuid,
      'user-' || owner AS owner_text, CASE WHEN id % 7 > 0 THEN id % 7 = 1 END AS locked
    FROM generate_series(1, ${ROWS}) AS id, LATERAL (SELECT id % ${OWNERS} AS owner) AS owners`);
  const columns = ["owner_integer", "owner_uuid", "owner_text"];
  for (const column of columns) await db.query(`CREATE INDEX by_${column} ON notes (${column})`);
  await db.query("VACUUM ANALYZE notes");
  for (const column of columns) await ownRecords(db, column);
} finally {
  await db.end();
  await database.stop();
}
await sizes();
