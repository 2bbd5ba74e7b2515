import { DefinitionError } from "@bylaw/core";
import type { Filter, FilterComparison, FilterLink } from "@bylaw/holders";
import { modelOf, own, type PrismaModels } from "../models";
import { LOOSELY } from "../sql/mapping";
import { among, type Column, isNull } from "./compare";
import { Deferred, type Row, type Setting } from "./deferred";
import { and, not, or, type Where } from "./logic";

const all = (of: readonly Filter[]): Filter => ({ type: "all", of });

/** Whether a look-up gives the field's value in a form that can be sent back. */
export const isTextual = ({ field }: Column): boolean =>
  field.kind !== "opaque" && (field.labels !== undefined || ["String", "Int", "BigInt"].includes(field.type));

export function columnOf(models: PrismaModels, subject: string, key: string): Column | undefined {
  const field = own(modelOf(models, subject).fields, key);
  return field && { key, field, provider: models.provider };
}

/** The rows with these keys. Loose equality is exact here, since the key is unique by that same equality. */
function havingKeys([column, ...others]: readonly Column[], rows: readonly Row[]): Where {
  if (column === undefined) return true;
  const equals = (values: string[]) => among(column, values, true) as Where;
  if (others.length === 0) return equals(rows.map((row) => row[column.key] as string));
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const value = row[column.key] as string;
    groups
      .set(value, groups.get(value) ?? [])
      .get(value)
      ?.push(row);
  }
  return or(Array.from(groups, ([value, group]) => and([equals([value]), havingKeys(others, group)])));
}

async function rowsPassing(models: PrismaModels, subject: string, filter: Filter, { finder, given }: Setting) {
  const { key } = modelOf(models, subject);
  const columns = key.map((name) => columnOf(models, subject, name) as Column);
  if (columns.length === 0 || !columns.every(isTextual)) {
    throw new DefinitionError(
      `whereAsync must look up rows of ${subject}, which needs a key of text, integers or enums.`,
    );
  }
  return havingKeys(columns, await finder.find(subject, all([...given, filter]), key));
}

/** Any filter, by the ids of its rows. Those are the rows that it lets through, so one that is inserted later is not. */
export function byIds(models: PrismaModels, subject: string, filter: Filter, why: string): Deferred {
  return new Deferred(why, async (setting) =>
    setting.negated
      ? not(await rowsPassing(models, subject, { type: "not", filter }, setting))
      : rowsPassing(models, subject, filter, setting),
  );
}

/** MySQL fails a query for a character that the column's character set lacks. Every set has these. */
export const isAscii = (text: string): boolean => /^\p{ASCII}*$/u.test(text);

/** Exact equality of text on MySQL: its own loose equality, less the rows that are spelt differently, usually none. */
export async function spelt(
  models: PrismaModels,
  subject: string,
  column: Column,
  texts: readonly string[],
  setting: Setting,
) {
  const loosely = and([not(isNull(column)), among(column, texts, false) as Where]);
  if (loosely === false) return false;
  const exact: FilterComparison = {
    type: "compare",
    key: column.key,
    kind: "string",
    comparator: "in",
    value: texts,
    negated: false,
  };
  const twins = all([
    { ...exact, comparator: LOOSELY },
    { ...exact, negated: true },
  ]);
  return and([loosely, not(await rowsPassing(models, subject, twins, setting))]);
}

/** That a related row passes, where the link has one key that Prisma cannot follow: by the values of that key. */
export async function byLinkKey(
  models: PrismaModels,
  link: FilterLink,
  column: Column,
  where: Filter,
  setting: Setting,
) {
  const theirs = link.on[0]?.theirs as string;
  const rows = await setting.finder.find(link.to, where, [theirs]);
  const values = rows.flatMap((row) => row[theirs] ?? []);
  if (column.field.type === "String" && column.provider === "mysql")
    return spelt(models, link.from, column, values, setting);
  return and([not(isNull(column)), among(column, values, true) as Where]);
}

/** That the row passes to which a changed key leads. It is the same for every row that is changed. */
export function newParent({ to, on }: FilterLink, where: Filter): Deferred {
  const keys = on.map(
    ({ theirs: key, kind, value = null }): Filter => ({
      type: "compare",
      key,
      kind,
      comparator: "equals",
      value,
      negated: false,
    }),
  );
  return new Deferred(`a condition on the ${to} that a change leads to`, ({ finder }) =>
    finder.exists(to, all([...keys, where])),
  );
}
