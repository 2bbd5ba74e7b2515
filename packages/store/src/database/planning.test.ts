import { expect, test } from "vitest";
import { openOn, usePostgres } from "../../test/databases";

const { pool } = usePostgres();
/** PostgreSQL's default `jit_above_cost`. */
const COMPILED_ABOVE = 100_000;

test("on tables without statistics, no statement is costed so high that PostgreSQL would compile it", async () => {
  const real = pool();
  const costs: number[] = [];
  async function connect() {
    const client = await real.connect();
    return {
      release: (discard?: boolean) => client.release(discard),
      async query(text: string, values?: unknown[]) {
        if (/with (recursive|wanted)/.test(text)) {
          const { rows } = await client.query(`explain (format json) ${text}`, values);
          costs.push(rows[0]["QUERY PLAN"][0].Plan["Total Cost"]);
        }
        return client.query(text, values);
      },
    };
  }
  const store = await openOn({ pool: { connect } }, { listen: false });
  await store.savePolicy({ name: "readers", context: "Post", targets: [{ actions: ["read"] }] });
  await store.attach({ group: "staff" }, "readers");
  await store.join({ user: "ann" }, "staff");
  expect((await store.load("ann")).can("read", "Post")).toBe(true);
  expect(await store.whoCan("read", "Post")).toEqual(["ann"]);
  expect(costs.length).toBeGreaterThanOrEqual(5);
  expect(Math.max(...costs)).toBeLessThan(COMPILED_ABOVE);
});
