import { DefinitionError } from "@bylaw/core";
import {
  type ColumnType,
  type ComparatorTwin,
  type Fragment,
  type SourceMapping,
  type SubjectMapping,
  fragment as sql,
} from "@bylaw/sql";
import { joined } from "@bylaw/sql/internal";
import { COLLATED, checkOptions, modelOf, own, type PrismaField, type PrismaModel, type PrismaModels } from "../models";
import type { PrismaSourceOptions } from "../source-types";

/** A comparator for `in` as the database has it. Documents cannot use it, since no authority declares it. */
export const LOOSELY = "bylaw.loosely_in";

const loosely: ComparatorTwin = (column, values) =>
  sql`${column} IN (${joined(
    (values as readonly string[]).map((value) => sql`${value}`),
    ", ",
  )})`;

const BY_TYPE: Readonly<Record<string, ColumnType>> = {
  Int: "integer",
  BigInt: "bigint",
  Decimal: "numeric",
  Float: "double precision",
  String: "text",
};

const BY_NATIVE: Readonly<Record<string, ColumnType>> = {
  SmallInt: "smallint",
  UnsignedInt: "bigint",
  Real: "real",
  Uuid: "uuid",
  Citext: "citext",
  Char: "char",
};

const isRenamed = ({ labels = {} }: PrismaField) => Object.entries(labels).some(([name, label]) => name !== label);

function typeOf(field: PrismaField, mysql: boolean): ColumnType | undefined {
  const { type, kind, labels, native: [native = ""] = [] } = field;
  // In MySQL, "text" would promise a character set that the schema does not tell.
  if (kind === "opaque" || native === "Oid" || (mysql && (type === "String" || labels))) return undefined;
  if (labels) return isRenamed(field) ? "text" : Object.keys(labels);
  return own(BY_NATIVE, native) ?? own(BY_TYPE, type);
}

function renamed(stored: Fragment, { labels = {} }: PrismaField, mysql: boolean): Fragment {
  const cases = Object.entries(labels).map(([name, label]) => sql`WHEN ${label} THEN ${name}`);
  return sql`CASE ${mysql ? stored : sql`${stored}::text`} ${joined(cases, " ")} END`;
}

/**
 * SQL must see what Prisma's client gives: an enum's names in the schema, an empty list for NULL, and MySQL's
 * FLOAT widened to a double.
 */
function columnFor(field: PrismaField, mysql: boolean): NonNullable<SubjectMapping["columns"]>[string] {
  const { column: name, list, kind } = field;
  if (kind === "opaque") return name;
  if (isRenamed(field)) {
    if (!list) return (column) => renamed(column(name), field, mysql);
    return (column) =>
      sql`ARRAY(SELECT ${renamed(sql`item`, field, mysql)} FROM unnest(${column(name)}) AS items (item))`;
  }
  if (field.native?.[0] === "Float") return (column) => sql`${column(name)} + 0e0`;
  return list ? (column) => sql`COALESCE(${column(name)}, '{}')` : name;
}

function subjectFor(models: PrismaModels, model: PrismaModel, schema: string | undefined): Required<SubjectMapping> {
  const mysql = models.provider === "mysql";
  const nameOf = (place: { table: string; schema?: string }) => [place.schema ?? schema ?? [], place.table].flat();
  const fields = Object.entries(model.fields);
  const through = Object.entries(model.relations).flatMap(([name, { to, through: join }]) => {
    const [mine, theirs] = [model, modelOf(models, to)].map(({ key }) => key[0] as string) as [string, string];
    return join
      ? [[name, { table: nameOf(join), mine: { [mine]: join.mine }, theirs: { [theirs]: join.theirs } }]]
      : [];
  });
  const types = fields.map(([name, field]) => [name, typeOf(field, mysql)]);
  return {
    table: nameOf(model),
    columns: Object.fromEntries(fields.map(([name, field]) => [name, columnFor(field, mysql)])),
    types: Object.fromEntries(types.filter(([, type]) => type !== undefined)),
    nullable: fields.map(([name]) => name),
    through: Object.fromEntries(through),
  };
}

/** Where @bylaw/sql finds the models. `schema` is that of the tables for which the Prisma schema names none. */
export function mappingFor(
  models: PrismaModels,
  schema: string | undefined,
  options: PrismaSourceOptions,
): SourceMapping {
  const { subjects: added = {}, comparators } = options;
  checkOptions(added, Object.keys(models.models), "prismaSource: subjects");
  const subjects = Object.entries(models.models).map(([name, model]) => {
    const [known, more = {}] = [subjectFor(models, model, schema), own(added, name)];
    checkOptions(more, ["columns", "types", "nullable"], `prismaSource: subjects.${name}`);
    const field = Object.keys(more.columns ?? {}).find((key) => Object.hasOwn(model.fields, key));
    if (field) throw new DefinitionError(`prismaSource: ${name}.${field} is a field, whose column the schema gives.`);
    const nullable = [...(known.nullable ?? []), ...(more.nullable ?? [])];
    return [
      name,
      { ...known, columns: { ...known.columns, ...more.columns }, types: { ...known.types, ...more.types }, nullable },
    ];
  });
  return {
    dialect: models.provider === "mysql" ? "mysql" : "postgres",
    subjects: Object.fromEntries(subjects),
    comparators: { ...comparators, [LOOSELY]: loosely },
  };
}

/** The models, with the collations that a mapping tells and a Prisma schema cannot. */
export function withCollations(models: PrismaModels, { subjects }: SourceMapping): PrismaModels {
  const marked = Object.entries(models.models).map(([name, model]) => {
    const fields = Object.entries(model.fields).map(([key, field]) => [
      key,
      own(subjects[name]?.types, key) === COLLATED ? { ...field, native: [COLLATED] } : field,
    ]);
    return [name, { ...model, fields: Object.fromEntries(fields) }];
  });
  return { ...models, models: Object.fromEntries(marked) };
}
