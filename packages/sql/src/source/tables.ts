import { DefinitionError } from "@bylaw/core";
import { member } from "@bylaw/core/internal";
import type { AttributeKind, Filter, Source } from "@bylaw/holders";
import { type Column, columnOf, miscoded, tableOf } from "../columns";
import { joined, raw, fragment as sql } from "../fragment";
import { survey } from "../read-filter";
import { reader } from "../rules/read";
import { writerFor } from "../translate";
import { newRow, ONE, select } from "../writer";
import { type Database, FOUND, listOf, listsFrom, scalarFrom } from "./printed";
import { databaseOf } from "./source";

export interface Selection {
  /** Columns, and keys that the mapping gives a twin. */
  readonly attributes: Readonly<Record<string, AttributeKind>>;
  readonly limit: number;
  readonly offset?: number | undefined;
  /** Some of `attributes`, ascending. */
  readonly orderBy?: string | readonly string[] | undefined;
}

/** The rows behind a source. */
export interface Tables {
  has(subject: string): boolean;
  /** With a `limit`, it stops counting there. */
  count(subject: string, filter: Filter, options?: { readonly limit?: number | undefined }): Promise<number>;
  /** The values are as a check takes them: an id is text, a date ISO text, a number that no double holds decimal text. */
  select(subject: string, filter: Filter, selection: Selection): Promise<Record<string, unknown>[]>;
}

function whole(name: string, number: number) {
  if (Number.isSafeInteger(number) && number >= 0) return raw(` ${name.toUpperCase()} ${number}`);
  throw new DefinitionError(`The ${name} must be a whole number from 0.`);
}

function valueFrom({ kind }: Column, printed: unknown): unknown {
  if (printed === null) return null;
  if (kind.endsWith("[]")) return typeof printed === "string" ? JSON.parse(printed) : printed;
  const scalar = scalarFrom(kind, printed);
  return kind === "date" ? (new Date(scalar as number).toJSON() ?? undefined) : scalar;
}

function rowsOf(database: Database, subject: string, filter: Filter) {
  survey(filter, { subject, isFlat: false });
  const node = reader(database.options)(filter);
  const writer = writerFor(database, [node]);
  const row = newRow(writer, subject);
  return {
    writer,
    row,
    from: tableOf(writer, row),
    where: writer.condition(node, { row, passes: true, access: "search" }),
  };
}

/** Counts and pages rows by a filter, through a source's own query and mapping. Gives `undefined` for a foreign source. */
export function tablesOf(source: Source): Tables | undefined {
  const database = databaseOf(source);
  if (!database) return undefined;
  return {
    has: (subject) => member(database.options.subjects ?? {}, subject) !== undefined,

    async count(subject, filter, { limit } = {}) {
      const { writer, from, where } = rowsOf(database, subject, filter);
      const rows = sql`${select(sql`${ONE} AS one`, from, where)}${limit === undefined ? raw("") : whole("limit", limit)}`;
      const statement = sql`SELECT ${listOf(writer, [raw("COUNT(*)")])} ${FOUND} FROM (${rows}) ${raw(writer.alias())}`;
      return Number((await listsFrom(database, writer, statement))[0]?.[0]);
    },

    async select(subject, filter, { attributes, limit, offset = 0, orderBy = [] }) {
      const { writer, row, from, where } = rowsOf(database, subject, filter);
      const columns = Object.entries(attributes).map(([key, kind]) => columnOf(writer, { key, kind }, row));
      const coded = columns.find(({ coding }) => coding);
      if (coded) throw miscoded(coded, "select it");
      const order = [orderBy].flat().map((key) => columnOf(writer, { key, kind: attributes[key] ?? "id" }, row).sql);
      const sorting = order.length > 0 ? sql` ORDER BY ${joined(order, ", ")}` : raw("");
      const rows = select(sql`${listOf(writer, columns.map(writer.dialect.printed))} ${FOUND}`, from, where);
      const lists = await listsFrom(
        database,
        writer,
        sql`${rows}${sorting}${whole("limit", limit)}${whole("offset", offset)}`,
      );
      return lists.map((list) => Object.fromEntries(columns.map((one, i) => [one.key, valueFrom(one, list[i])])));
    },
  };
}
