import { DefinitionError } from "@bylaw/core";
import { member } from "@bylaw/core/internal";
import type { FilterLink, SourceProbe, SourceRequest } from "@bylaw/holders";
import { type Column, tableOf } from "../columns";
import type { Scalar } from "../dialect";
import { type Fragment, joined, raw, fragment as sql } from "../fragment";
import { and } from "../logic";
import { scalarOf } from "../operands";
import { keyAmong, theirKeys } from "../relations/keys";
import { selectPassing } from "../relations/testing";
import { walkUp } from "../relations/walks";
import { stepsOf } from "../rows";
import type { Node } from "../rules/nodes";
import { reader } from "../rules/read";
import { writerFor } from "../translate";
import { newRow, type Writer } from "../writer";
import { type Database, FOUND, listOf, listsFrom, scalarFrom } from "./printed";

type Key = readonly Scalar[];

function keyOf({ on }: FilterLink, record: SourceProbe["records"][number]): Key | undefined {
  const key = on.map(({ mine, kind, value }) => scalarOf(kind, value ?? member(record, mine)));
  return key.every((part) => part !== undefined) ? key : undefined;
}

/** Selects the probe's number with each of the asked keys that has a related row which passes. */
function queryOf(writer: Writer, node: Node, asked: readonly Key[], number: number): Fragment | undefined {
  if (node.type === "never" || asked.length === 0) return undefined;
  if (node.type !== "some" && node.type !== "walk") throw new DefinitionError(`A probe became "${node.type}".`);
  const origin = (keys: readonly Column[]) =>
    listOf(writer, [raw(String(number)), ...keys.map(writer.dialect.printed)]);
  // Of a key of several columns, this finds combinations that nobody asked for too. They are passed over later.
  const valuesAt = (i: number) => [...new Set(asked.map((key) => key[i] as Scalar))];
  const where = (keys: readonly Column[]) =>
    and(...keys.map((key, i) => keyAmong(writer, node.link.to, key, valuesAt(i))));
  const distinct = (query: Fragment) => sql`SELECT DISTINCT item_0 ${FOUND} FROM (${query}) ${raw(writer.alias())}`;
  if (node.type === "walk") return distinct(walkUp(writer, { states: node.states, where, origin }));
  const row = newRow(writer, node.link.to);
  const keys = theirKeys(writer, node.link, row);
  const candidates = { from: tableOf(writer, row), where: where(keys), row, asked: node.where };
  return distinct(selectPassing(writer, [sql`${origin(keys)} AS item_0`], candidates));
}

/** Answers all the probes of a request with one query. */
export async function lookUp(database: Database, { rules, probes }: SourceRequest): Promise<(boolean | undefined)[][]> {
  const options = { ...database.options, subqueries: database.options.subqueries ?? "exists" };
  const read = reader(options, rules);
  const questions = probes.map(({ link, where, records }) => {
    const node = read({ type: "some", link, where });
    const first = stepsOf(options, link)[0] as FilterLink;
    return { node, link: first, keys: records.map((record) => keyOf(first, record)) };
  });
  const roots = questions.map(({ node }) => node);
  const writer = writerFor({ ...database, options }, roots);
  const queries = questions.flatMap(({ node, keys }, number) => {
    const asked = keys.filter((key) => key !== undefined);
    return queryOf(writer, node, asked, number) ?? [];
  });

  const found = new Set<string>();
  const lists = queries.length > 0 ? await listsFrom(database, writer, joined(queries, " UNION ALL ")) : [];
  for (const [number, ...key] of lists) {
    const parts = questions[Number(number)]?.link.on.map(({ kind }, i) => String(scalarFrom(kind, key[i])));
    found.add(JSON.stringify([Number(number), parts]));
  }
  return questions.map(({ node, link, keys }, number) => {
    const columns = node.type === "never" ? [] : theirKeys(writer, link, newRow(writer, link.to));
    const stored = (part: Scalar, i: number) => String(columns[i]?.coding?.encode(part) ?? part);
    return keys.map((key) => key && found.has(JSON.stringify([number, key.map(stored)])));
  });
}
