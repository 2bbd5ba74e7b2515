import { DefinitionError } from "@bylaw/core";
import type { FilterLink } from "@bylaw/holders";
import { type Attribute, type Column, columnOf, miscoded, tableOf } from "../columns";
import { compare } from "../compare";
import { isWellFormed, type Scalar } from "../dialect";
import { type Fragment, fragment as sql } from "../fragment";
import { and, infix, type Predicate } from "../logic";
import { scalarOf } from "../operands";
import type { Row } from "../rows";
import { newRow, select, type Writer } from "../writer";

export const theirKeys = (writer: Writer, { on }: FilterLink, row: Row): Column[] =>
  on.map(({ theirs, kind }) => columnOf(writer, { key: theirs, kind }, row));

/** A NULL that has the type and collation of a column. */
export function blankOf(writer: Writer, subject: string, attribute: Attribute): Column {
  const row = newRow(writer, subject);
  const column = columnOf(writer, attribute, row);
  return { ...column, sql: sql`(${select(column.sql, tableOf(writer, row), false)})` };
}

/** Whether a key of `subject` is one of some values. One that the column cannot hold relates to nothing. */
export function keyAmong(writer: Writer, subject: string, key: Column, values: readonly Scalar[]): Predicate {
  const { dialect } = writer;
  const isUntypedId = key.kind === "id" && key.type === undefined && !key.coding;
  const safely =
    isUntypedId && dialect.anyIdAmong?.(key, values.filter(isWellFormed), blankOf(writer, subject, key).sql);
  return safely || compare(dialect, key, { comparator: "in", negated: false, operands: values, isWary: true });
}

export interface Match {
  /** The expressions that must be equal: the row's own, and the related row's. */
  readonly pairs: readonly (readonly [Fragment, Fragment])[];
  /** What the related row must hold for the keys that the link gives a value. */
  readonly fixed: Predicate;
}

/** How `row` is related to a row whose keys are `theirs`. */
export function matchOf(writer: Writer, link: FilterLink, row: Row, theirs: readonly Column[]): Match {
  const { dialect } = writer;
  const pairs: [Fragment, Fragment][] = [];
  const fixed: Predicate[] = [];
  for (const [i, { mine, kind, value }] of link.on.entries()) {
    const their = theirs[i] as Column;
    if (value !== undefined) {
      fixed.push(keyAmong(writer, link.to, their, [scalarOf(kind, value) as Scalar]));
      continue;
    }
    // In a subquery, a column without its table would be looked for in the related table first.
    if (!row.alias && row.own?.table === undefined && !row.mapped) {
      throw new DefinitionError(`To follow "${link.name}", give the table of ${link.from} in the option subjects.`);
    }
    const my = columnOf(writer, { key: mine, kind }, row);
    if (my.coding?.scheme !== their.coding?.scheme) throw miscoded(my.coding ? my : their, "join it to another");
    const way = dialect.joinsBy(my, their);
    if (way !== "exact") pairs.push([my.sql, their.sql]);
    if (way !== "own") pairs.push([dialect.exact(my), dialect.exact(their)]);
  }
  return { pairs, fixed: and(...fixed) };
}

export const isMatch = ({ pairs, fixed }: Match): Predicate =>
  and(...pairs.map(([mine, theirs]) => infix(theirs, "=", mine)), fixed);
