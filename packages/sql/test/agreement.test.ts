import { createAuthority } from "@bylaw/holders";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ADAPTERS, DIALECTS, OPENERS, openPglite } from "./engines";
import { comparatorsOf, holdersOf, takesList } from "./generators";
import { addLibraries, LIBRARIES } from "./libraries";
import { mysqlColumns, postgresColumns, sqliteColumns } from "./samples";

const mapColumns = (columns, to) => Object.fromEntries(Object.entries(columns).flatMap(to));

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const COLUMNS = { postgres: postgresColumns, sqlite: sqliteColumns, mysql: mysqlColumns };
// It is built without ICU.
const { loose_id: _, ...pgliteColumns } = postgresColumns;

describe.each([
  ...DIALECTS.map((name) => [name, OPENERS[name], COLUMNS[name], [...ADAPTERS[name], ...LIBRARIES[name]]]),
  ["PGlite", openPglite, pgliteColumns, ["text"]],
])("on %s, the rows selected are the rows allowed", (name, open, columns, adapters) => {
  const attributes = mapColumns(columns, ([key, [kind]]) => [[key, kind]]);
  const types = mapColumns(columns, ([key, column]) => (column[4] ? [[key, column[4]]] : []));
  const needed = mapColumns(columns, ([key, column]) => (column[5] ? [[key, column[4]]] : []));
  const authority = createAuthority({ holder: { attributes }, subjects: { Row: { attributes } } });
  let engine: Awaited<ReturnType<typeof open>>;
  let rows = [];
  let closeLibraries = () => {};

  beforeAll(async () => {
    engine = await open();
    if (engine.url) closeLibraries = await addLibraries(engine);
    if (engine.dialect === "postgres") await engine.query("create type mood as enum ('calm', 'cross')");
    if (name === "postgres") {
      await engine.query("create collation loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false)");
    }
    const quote = name === "mysql" ? "`" : '"';
    const declared = Object.entries(columns).map(([key, [, type]]) => `${quote}${key}${quote} ${type}`);
    await engine.query(`create table samples (n integer, ${declared})`);
    // Every sample is in the first rows, and the later ones mix them.
    const cell = (cells, n, i) => cells[(n < 50 ? n : n * 7 + i * (n >> 2)) % (cells.length + 1)] ?? "null";
    const row = (_, n) => `(${n}, ${Object.values(columns).map(([, , cells], i) => cell(cells, n, i))})`;
    // By default MySQL stores no zero date, but it reads those that older tables hold.
    const hint = "/*+ SET_VAR(sql_mode = 'STRICT_TRANS_TABLES') */";
    await engine.query(`insert ${hint} into samples values ${Array.from({ length: 80 }, row)}`);
    rows = await engine.query("select * from samples order by n");
    const lists = Object.keys(columns).filter((key) => columns[key][1] === "text" && attributes[key].endsWith("[]"));
    for (const row of rows) for (const key of lists) row[key] = parsed(row[key]);
  });
  afterAll(async () => {
    await closeLibraries();
    await engine.close();
  });

  async function agree(holder, adapter, options) {
    const user = authority.for(holder);
    const filter = JSON.parse(JSON.stringify(user.filter("read", "Row")));
    const allowed = rows.filter((row) => user.can("read", "Row", row)).map(({ n }) => n);
    const selected = await engine.adapters[adapter]("samples", filter, { types: needed, ...options }).catch(String);
    expect(selected, `${JSON.stringify(filter)} ${options.types ? "with" : "without"} types`).toEqual(allowed);
    return allowed.length;
  }

  test.each(Object.keys(columns))("for every comparison on %s", async (key) => {
    const [kind, , , values] = columns[key];
    const pairs = values.slice(1, 24).map((value, i) => [values[i], value]);
    const lists = [[], values, ...pairs, ...(kind.endsWith("[]") ? [] : [[null], [null, values[0]]])];
    for (const comparator of comparatorsOf(kind).filter((one) => !one.startsWith("not_"))) {
      for (const value of takesList(comparator) ? lists : values.slice(0, 32)) {
        const holds = { [comparator]: { [key]: value } };
        for (const conditions of [holds, { not: holds }]) {
          const policies = [{ name: "p", context: "Row", targets: [{ actions: ["read"], conditions }] }];
          await agree({ id: 7, policies }, "text", {});
          if (key in types && !(key in needed)) await agree({ id: 7, policies }, "text", { types });
        }
      }
    }
  });

  const agreeOn = async (conditions, options) => {
    for (const either of [conditions, { not: conditions }]) {
      const targets = [{ actions: ["read"], conditions: either }];
      await agree({ id: 7, policies: [{ name: "p", context: "Row", targets }] }, "text", options);
    }
  };

  test("for is_null", async () => {
    for (const key of Object.keys(columns)) await agreeOn({ is_null: { [key]: true } }, { types });
  });

  test("for every pair of attributes", async () => {
    const plain = Object.entries(attributes).filter(([, kind]) => !kind.endsWith("[]"));
    for (const [left, kind] of plain) {
      for (const [right] of plain.filter(([, other]) => other === kind)) {
        const comparators = kind === "number" || kind === "date" ? ["equals", "less_than", "at_least"] : ["equals"];
        for (const comparator of comparators) await agreeOn({ [comparator]: { [left]: `*record.${right}` } }, {});
      }
    }
  });

  test.each(adapters)("for generated policies and holders, through %s", async (adapter) => {
    let partial = 0;
    const property = fc.asyncProperty(holdersOf(columns), fc.boolean(), async (holder, typed) => {
      const count = await agree(holder, adapter, typed ? { types, table: "samples" } : {});
      if (count > 0 && count < rows.length) partial++;
    });
    await fc.assert(property, { seed: 71 + adapters.indexOf(adapter), numRuns: 150 });
    expect(partial).toBeGreaterThan(30);
  });
});
