import { bitsOf } from "../column-types";
import type { Column } from "../columns";
import { type Dialect, isText } from "../dialect";
import { type Fragment, joined, raw, rowOf, fragment as sql } from "../fragment";
import { atom, infix, isNull, not, or, total } from "../logic";
import { recursiveQuery } from "../standard";
import { dateAmong, dateOrdered, milliseconds } from "./dates";
import { isJsonList, jsonOrNull, jsonOverlaps } from "./json";
import { numberAmong, numberOrdered, printedForms } from "./numbers";
import { like, textAmong } from "./texts";
import { bytes, hasRow, unicode, witness } from "./values";

function exact(column: Column): Fragment {
  if (isText(column)) return bytes(column.sql);
  return column.kind === "number"
    ? rowOf(printedForms(column))
    : column.kind === "date"
      ? milliseconds(column)
      : column.sql;
}

/**
 * MySQL fails when recursion passes its limit. MariaDB only warns, and gives what it has found, so that a denial would
 * miss rows. So there, in comments that only MariaDB runs, each row counts its steps in a number that overflows at the
 * limit. The error names the column, and CYCLE keeps the count out of the search for repeated rows.
 */
const counter = {
  column: "deeper_than_max_recursive_iterations",
  first: "CAST(~0 /*M! - @@max_recursive_iterations + 1 */ AS UNSIGNED)",
  next: " /*M! + 1 */",
};

function recursive(name: string, columns: readonly string[], starts: Fragment, steps: (found: string) => Fragment[]) {
  const parts = steps(name);
  const cycle =
    parts.length > 0 ? ` /*M! CYCLE ${columns.filter((one) => one !== counter.column).join(", ")} RESTRICT */` : "";
  return sql`${recursiveQuery(name, columns, [starts, ...parts])}${raw(cycle)}`;
}

export const mysql: Dialect = {
  mostParameters: 65_535,

  isNull(column) {
    // IS NULL also holds for the zero date of a NOT NULL column.
    if (column.kind === "date") return total(sql`${column.sql} <=> NULL`, sql`NOT (${column.sql} <=> NULL)`);
    return isNull(column.kind.endsWith("[]") ? jsonOrNull(column) : column.sql);
  },

  isOfKind(column) {
    if (column.kind.endsWith("[]")) return isJsonList(column);
    if (column.kind === "date") return not(isNull(milliseconds(column)));
    return column.kind !== "boolean" || atom(sql`${column.sql} IN (0, 1)`);
  },

  among(column, values, isWary) {
    if (column.kind === "boolean") {
      return { holds: or(...values.map((value) => infix(column.sql, "=", raw(value ? "1" : "0")))), guard: "negated" };
    }
    const among = column.kind === "number" ? numberAmong : column.kind === "date" ? dateAmong : textAmong;
    return { holds: among(column, values, isWary), guard: "negated" };
  },

  ordered: (column, order, value) => ({
    holds: column.kind === "date" ? dateOrdered(column, order, value as number) : numberOrdered(column, order, value),
    guard: "never",
  }),

  text: (column, comparator, value) => ({ holds: like(column, comparator, value), guard: "never" }),

  overlaps: (column, values) => ({ holds: jsonOverlaps(column, values), guard: "always" }),

  exact,

  printed: (column) => unicode(sql`CONCAT(${column.kind === "date" ? milliseconds(column) : column.sql})`),

  joinsBy: (mine, theirs) => (isText(mine) && !(bitsOf(mine.type) && bitsOf(theirs.type)) ? "both" : "own"),

  hasArrays: false,
  walksFromRow: false,
  copiesNamed: true,
  witness,
  hasRow,
  fence: "",
  noTable: " FROM DUAL",
  // The time that MariaDB takes to read such a query grows with the factorial of that number.
  mostSteps: 3,
  counter,
  recursive,

  // In MariaDB, JSON_TABLE is the only table that can read the row around it, or the table before it.
  layered(layers) {
    const tables = layers.map(({ alias, bindings }) => {
      const columns = bindings.map(({ name }, i) => `${name} INT PATH '$[${i}]'`).join(", ");
      const values = bindings.map(({ value }) => value);
      return sql`JSON_TABLE(JSON_ARRAY(${joined(values, ", ")}), '$' COLUMNS (${raw(columns)})) ${raw(alias)}`;
    });
    return sql`SELECT ${witness} FROM ${joined(tables, ", ")}`;
  },
  layerOf: (of) => of,

  jsonList: (items) => sql`${unicode(sql`CONCAT(JSON_ARRAY(${items}))`)} COLLATE utf8mb4_bin`,
};
