import { type Fragment, joined, raw, fragment as sql } from "../fragment";
import { and, print } from "../logic";
import type { Writer } from "../writer";
import { type Candidates, selectPassing } from "./testing";

/** One way on from the rows that a recursive query has found. Its `from` does not name those. */
export interface Onward extends Candidates {
  readonly items: readonly Fragment[];
}

// A step has up to three tables, and a join takes 61.
const MOST_JOINED = 12;

/** Several steps as one query: each found row is paired with each step's number, and joined for that step alone. */
function combined(writer: Writer, found: string, steps: readonly Onward[]): Fragment {
  const chosen = writer.alias();
  const numbers = steps.map((_, i) => `SELECT ${i} AS number`).join(" UNION ALL ");
  const marks = steps.map(() => writer.alias());
  const joins = steps.map(({ from, where, row, asked }, i) => {
    const on = print(and(where, writer.condition(asked, { row, passes: true, access: "test" })), "AND");
    return sql`LEFT JOIN (${from}, ${raw(`(SELECT 1 AS joined) ${marks[i]}`)}) ON ${raw(`${chosen}.number = ${i}`)} AND ${on}`;
  });
  const items = (steps[0]?.items ?? []).map((_, column) => {
    const cases = steps.map(({ items }, i) => sql`WHEN ${raw(String(i))} THEN ${items[column]}`);
    return sql`CASE ${raw(chosen)}.number ${joined(cases, " ")} END`;
  });
  const tables = sql`${raw(`${found} JOIN (${numbers}) ${chosen}`)} ${joined(joins, " ")}`;
  const isJoined = raw(marks.map((mark) => `${mark}.joined IS NOT NULL`).join(" OR "));
  return sql`SELECT STRAIGHT_JOIN ${joined(items, ", ")} FROM ${tables} WHERE ${isJoined}`;
}

/** The recursive part of a query. */
export function stepsFrom(writer: Writer, found: string, steps: readonly Onward[]): Fragment[] {
  if (steps.length <= writer.dialect.mostSteps) {
    return steps.map((step) => selectPassing(writer, step.items, { ...step, from: sql`${raw(found)}, ${step.from}` }));
  }
  const queries: Fragment[] = [];
  for (let i = 0; i < steps.length; i += MOST_JOINED)
    queries.push(combined(writer, found, steps.slice(i, i + MOST_JOINED)));
  return queries;
}
