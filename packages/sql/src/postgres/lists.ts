import type { Scalar } from "../dialect";
import { type Fragment, raw, fragment as sql } from "../fragment";
import { atom, infix, type Predicate } from "../logic";

// Under Drizzle, postgres.js cannot write a list of numerics or of JSON, but it can one of texts.
const listOf = (values: readonly Scalar[], type: string | undefined) =>
  sql`${values}${raw(type === "numeric" || type === "jsonb" ? "::text[]" : "")}${raw(type ? `::${type}[]` : "")}`;

/** A list of any length is one parameter. Without a `type`, the parameter takes the type of the left side. */
export function equalsAny(left: Fragment, values: readonly Scalar[], type?: string): Predicate {
  if (values.length === 0) return false;
  if (values.length === 1) return infix(left, "=", sql`${values[0]}${raw(type ? `::${type}` : "")}`);
  return infix(left, "= ANY", sql`(${listOf(values, type)})`);
}

/** `&&` passes over null items, as the check does. */
export const sharesAny = (left: Fragment, values: readonly Scalar[], type?: string): Predicate =>
  values.length > 0 && atom(sql`${left} && ${listOf(values, type)}`);

export const containsAny = (left: Fragment, documents: readonly string[]): Predicate =>
  documents.length > 0 && atom(sql`${left} @> ANY (${listOf(documents, "jsonb")})`);
