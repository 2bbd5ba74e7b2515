import type { Subqueries } from "./dialect";
import { type Fragment, joined, raw, fragment as sql } from "./fragment";
import { exists } from "./logic";

export const recursiveQuery = (name: string, columns: readonly string[], parts: readonly Fragment[]): Fragment =>
  sql`${raw(`${name}(${columns.join(", ")})`)} AS (${joined(parts, " UNION ")})`;

export const standard: Pick<Subqueries, "mostSteps" | "witness" | "hasRow" | "layered" | "layerOf"> = {
  mostSteps: Number.POSITIVE_INFINITY,
  witness: raw("1"),
  hasRow: exists,
  // Each layer selects all of the one before it. The OFFSET keeps a planner from copying a binding into its uses.
  layered(layers) {
    const queries = layers.map(({ alias, bindings }, i) => {
      const columns = bindings.map(({ name, value }) => sql`${value} AS ${raw(name)}`);
      const rest = i > 0 ? `, ${layers[i - 1]?.alias}.* FROM ${layers[i - 1]?.alias}` : "";
      return sql`${raw(alias)} AS (SELECT ${joined(columns, ", ")}${raw(rest)} LIMIT 1 OFFSET 0)`;
    });
    return sql`WITH ${joined(queries, ", ")} SELECT 1 FROM ${raw(layers.at(-1)?.alias as string)}`;
  },
  layerOf: (_, last) => last,
};
