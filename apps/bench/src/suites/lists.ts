import { type SourceMapping, type SqlMapping, sqlSource, toSql } from "@bylaw/sql";
import pg from "pg";
import { CHECK, CONDITIONS, PER_ROW } from "../lists/by-hand";
import { fill, mapping, permissionsOf, SEES_ALL, SEES_FEW, untyped } from "../lists/drive";
import { medians } from "../lists/medians";
import { against, duration, heading, row } from "../report";
import { startDatabase } from "../stores/postgres";

type Ask = (condition: string) => string;
type Shape = NonNullable<SqlMapping["subqueries"]>;

const PAGE: Ask = (condition) => `SELECT id, title FROM documents WHERE ${condition} ORDER BY id LIMIT 20`;
const COUNT: Ask = (condition) => `SELECT count(*) FROM documents WHERE ${condition}`;

const database = await startDatabase();
const db = new pg.Client(database.url);
const query = async (text: string, values: unknown[]) => (await db.query(text, values)).rows;

/** All that a request does: the permissions, the filter, the SQL and the query. */
function listed(ask: Ask, user: number, subqueries?: Shape) {
  const { text, values } = toSql(permissionsOf(user).filter("read", "Document"), { ...mapping, subqueries });
  return query(ask(text), values);
}

/** A server has answered before. A few turns of a query would leave the JavaScript, pg's too, in the interpreter. */
async function warmUp(): Promise<void> {
  const source = sqlSource({ query: () => [], ...mapping });
  for (let id = 0; id < 5000; id++) {
    const permissions = permissionsOf(id);
    toSql(permissions.filter("read", "Document"), mapping);
    await permissions.using(source).canAsync("read", "Document", { id, folderId: id, ownerId: -1 });
    await query("SELECT $1::integer", [id]);
  }
}

async function lists(): Promise<void> {
  const ratios = { array: 1, in: 1 };
  for (const user of [SEES_FEW, SEES_ALL]) {
    for (const ask of [PAGE, COUNT]) {
      const suitsPerRow = user === SEES_ALL && ask === PAGE;
      const conditions = Object.entries({ ...CONDITIONS, ...(suitsPerRow && { "by hand, EXISTS": PER_ROW }) });
      const shapes: Shape[] = suitsPerRow ? ["array", "in", "exists"] : ["array", "in"];
      const contenders = [
        ...conditions.map(([name, condition]) => [name, () => query(ask(condition), [user])]),
        ...shapes.map((shape) => [`Bylaw, "${shape}"`, () => listed(ask, user, shape)]),
      ];
      const times = await medians(Object.fromEntries(contenders), user === SEES_ALL ? 11 : 21);
      const best = Math.min(...Object.keys(CONDITIONS).map((name) => times[name] as number));
      const [{ count }] = await listed(COUNT, user);
      heading(`${ask === PAGE ? "A page of 20" : "A count"}, for one who sees ${Number(count).toLocaleString("en")}`);
      for (const [name, ns] of Object.entries(times)) row(name, duration(ns), `${(ns / best).toFixed(2)}× as long`);
      for (const shape of ["array", "in"] as const) ratios[shape] *= (times[`Bylaw, "${shape}"`] as number) / best;
    }
  }
  heading("The geometric mean of the four, beside the best of IN, ARRAY and UNION by hand for each");
  const [array, among] = [ratios.array ** 0.25, ratios.in ** 0.25];
  row('"array", the default', `${array.toFixed(2)}×`, against(array <= 2, "at most 2×"));
  row('"in"', `${among.toFixed(2)}×`);
}

async function checks(): Promise<void> {
  const others = 'SELECT id, folder_id AS "folderId", owner_id AS "ownerId" FROM documents WHERE owner_id <> $1';
  const documents = await query(`${others} AND (id < 400 OR folder_id IN (120, 161, 946)) ORDER BY id`, [SEES_FEW]);
  const at = (turn: number) => documents[turn % documents.length];
  let queries = 0;
  const counted = (text: string, values: unknown[]) => {
    queries++;
    return query(text, values);
  };
  const using = (given: SourceMapping) => permissionsOf(SEES_FEW).using(sqlSource({ query: counted, ...given }));
  const [typed, plain] = [using(mapping), using(untyped)];
  const contenders = {
    "by hand": async (turn: number) => (await query(CHECK, [SEES_FEW, at(turn).id, at(turn).folderId]))[0].allowed,
    "through a source": (turn: number) => typed.canAsync("read", "Document", at(turn)),
    "the same, with no types in the mapping": (turn: number) => plain.canAsync("read", "Document", at(turn)),
  };
  const times = await medians(contenders, 2000);
  heading("One check");
  for (const [name, ns] of Object.entries(times)) {
    const ratio = ns / (times["by hand"] as number);
    row(
      name,
      duration(ns),
      name === "by hand" ? "" : `${ratio.toFixed(2)}× as long ${against(ratio <= 1.5, "at most 1.5×")}`,
    );
  }

  const fifty = () => Promise.all(documents.slice(-50).map((document) => typed.canAsync("read", "Document", document)));
  queries = 0;
  const { fifty: ns = 0 } = await medians({ fifty }, 21);
  row("50 checks in one tick", duration(ns), `${queries / 21} query ${against(queries === 21, "one")}`);
}

const fewAt = async () => ({
  ...(await medians({ page: () => listed(PAGE, SEES_FEW) }, 101)),
  ...(await medians({ count: () => listed(COUNT, SEES_FEW) }, 101)),
});

try {
  await db.connect();
  await warmUp();
  const growth: [number, Record<string, number>][] = [];
  for (const scale of [0.1, 1, 10]) {
    await fill(db, scale);
    if (scale === 1) await lists().then(checks);
    growth.push([scale * 500_000, await fewAt()]);
  }
  heading("The one who sees a few hundred, as the tables grow");
  for (const [size, { page = 0, count = 0 }] of growth) {
    row(`a page, of ${size.toLocaleString("en")} documents`, duration(page), `a count: ${duration(count)}`);
  }
} finally {
  await db.end();
  await database.stop();
}
