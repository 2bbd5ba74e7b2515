import { DefinitionError } from "@bylaw/core";
import type { AttributeKind } from "@bylaw/holders";
import type { Context } from "../columns";
import type { Scalar } from "../dialect";
import { type Fragment, joined, fragment as sql, type Token } from "../fragment";
import { scalarOf } from "../operands";
import { tokensWithin, type Writer, withNamed } from "../writer";

/** A mapping, and a way to run a statement. */
export interface Database extends Context {
  /** Resolves to the rows, as objects or as lists. It is called in the async context of the one who asks. */
  run(statement: readonly Token[]): PromiseLike<unknown>;
}

/** The one column of every statement here. Drivers differ in how they give numbers and dates, but not text. */
export const listOf = ({ dialect }: Writer, items: readonly Fragment[]): Fragment =>
  dialect.jsonList(joined(items, ", "));

export const FOUND = sql`AS found`;

/** Runs a statement that selects `listOf` something. */
export async function listsFrom(database: Database, writer: Writer, statement: Fragment): Promise<unknown[][]> {
  const rows = await database.run(tokensWithin(writer, withNamed(writer, statement)));
  if (!Array.isArray(rows)) throw new DefinitionError("A source's query must resolve to the list of rows.");
  return rows.map((row) => {
    const [cell, ...others] = Object.values(row ?? {});
    // A driver or a plugin may have parsed it.
    const list: unknown = typeof cell === "string" ? JSON.parse(cell) : cell;
    if (Array.isArray(list) && others.length === 0) return list;
    throw new DefinitionError("A source's query must resolve to the rows alone, as the driver gives them.");
  });
}

/** What a dialect's `printed` wrote, as comparators see it. */
export function scalarFrom(kind: AttributeKind, printed: unknown): Scalar {
  const text = String(printed);
  if (kind === "boolean") return text === "true" || text === "1";
  if (kind === "date") return Number(text);
  return kind === "number" ? (scalarOf(kind, text) ?? Number(text)) : text;
}
