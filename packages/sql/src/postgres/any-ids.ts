import type { Column } from "../columns";
import { isInteger, type Scalar } from "../dialect";
import { type Fragment, fragment as sql } from "../fragment";
import { atom, type Predicate } from "../logic";
import { isStorable, isUuid } from "./texts";

const INTEGERS = Object.entries({ smallint: 16, integer: 32, bigint: 64 });

/** The types that would refuse an id, or read it as another. */
const unfitFor = (id: Scalar) =>
  [...INTEGERS.flatMap(([type, bits]) => (isInteger(id, bits) ? [] : type)), ...(isUuid(id) ? [] : ["uuid"])].join();

/**
 * Looks ids up in the index of a column whose type is not known, whatever their shape. A parameter in the column's type
 * would fail for a uuid against an integer. So the ids travel as JSON, and json_populate_record converts those that suit
 * the column. The first branch of the UNION gives no row, but tells the parser the type of the record's field.
 */
export function anyIdAmong(column: Column, values: readonly Scalar[], blank: Fragment): Predicate | undefined {
  const ids = values.filter(isStorable);
  if (ids.length === 0) return undefined;
  const list = JSON.stringify(Object.fromEntries(ids.map((id) => [id, unfitFor(id)])));
  // COALESCE turns a domain into its base type, and drops a varchar's length.
  const base = sql`COALESCE(${blank}, NULL)`;
  const suits = sql`pg_typeof(${base})::text <> ALL (string_to_array(value, ','))`;
  const converted = sql`SELECT json_populate_record(ROW(${base}), json_build_object('f1', key)) FROM json_each_text(${list}::text::json) WHERE ${suits}`;
  const typed = sql`SELECT (id).f1 FROM (SELECT ROW(${base}) AS id WHERE FALSE UNION ALL ${converted}) ids`;
  return atom(sql`${column.sql} = ANY (ARRAY(${typed}))`);
}
