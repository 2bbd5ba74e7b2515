import type { PrismaField, PrismaModel, PrismaModels, PrismaRelation } from "../models";
import type { Datamodel, Field, Model } from "./datamodel";

const KINDS: ReadonlyMap<string, PrismaField["kind"]> = new Map([
  ["String", "string"],
  ["Int", "number"],
  ["BigInt", "number"],
  ["Float", "number"],
  ["Decimal", "number"],
  ["DateTime", "date"],
  ["Boolean", "boolean"],
]);

/** The database does not compare these as the text, number or date that Prisma gives for them. */
const OPAQUE_TYPES = ["Xml", "Inet", "Bit", "VarBit", "Money", "Time", "Timetz"];

function kindOf({ kind, type, nativeType, isList }: Field, isKey: boolean): PrismaField["kind"] {
  if (type !== "Boolean" && OPAQUE_TYPES.includes(nativeType?.[0] ?? "")) return "opaque";
  const isId = nativeType?.[0] === "Uuid" || (isKey && ["String", "Int", "BigInt"].includes(type));
  const item = isId ? "id" : kind === "enum" ? "string" : (KINDS.get(type) ?? "opaque");
  if (!isList) return item;
  return item === "id" || item === "string" || item === "number" ? `${item}[]` : "opaque";
}

function fieldOf(field: Field, isKey: boolean, { enums }: Datamodel): PrismaField {
  const values = field.kind === "enum" ? enums.find(({ name }) => name === field.type)?.values : undefined;
  return {
    kind: kindOf(field, isKey),
    type: field.type,
    column: field.dbName ?? field.name,
    ...(!field.isRequired && { nullable: true }),
    ...(field.isList && { list: true }),
    ...(field.nativeType && { native: field.nativeType.flat() }),
    ...(values && { labels: Object.fromEntries(values.map(({ name, dbName }) => [name, dbName ?? name])) }),
  };
}

const pairs = (mine: readonly string[] = [], theirs: readonly string[] = []) =>
  Object.fromEntries(mine.map((name, index) => [name, theirs[index] as string]));

function relationOf(model: Model, field: Field, { models }: Datamodel, provider: string): PrismaRelation | undefined {
  const { type: to, isList: many, relationName } = field;
  if (field.relationFromFields?.length)
    return { to, many, on: pairs(field.relationFromFields, field.relationToFields) };

  const other = models.find(({ name }) => name === to);
  const back = other?.fields.find(
    (one) => one !== field && one.relationName === relationName && one.type === model.name,
  );
  // The other side is marked @ignore, and it held the keys.
  if (other === undefined || back === undefined) return undefined;
  if (back.relationFromFields?.length) return { to, many, on: pairs(back.relationToFields, back.relationFromFields) };

  // Column A is for the model whose name sorts first or, within one model, for the field whose name does.
  const isFirst = model.name === to ? field.name < back.name : model.name < to;
  const { schema } = isFirst ? model : other;
  const table = `_${relationName}`.slice(0, provider === "mysql" ? 64 : 63);
  const through = { table, ...(schema && { schema }), mine: isFirst ? "A" : "B", theirs: isFirst ? "B" : "A" };
  return { to, many, on: {}, through };
}

function keyOf({ fields, primaryKey, uniqueFields }: Model): readonly string[] {
  const alone = (chosen: readonly Field[]) => chosen.map(({ name }) => [name]);
  const candidates = [
    ...alone(fields.filter(({ isId }) => isId)),
    ...(primaryKey ? [primaryKey.fields] : []),
    ...alone(fields.filter(({ isUnique }) => isUnique)),
    ...uniqueFields,
  ];
  const isRequired = (name: string) => fields.some((field) => field.name === name && field.isRequired);
  return candidates.find((names) => names.every(isRequired)) ?? [];
}

function modelOf(model: Model, datamodel: Datamodel, provider: string): PrismaModel {
  const relations = model.fields.flatMap((field) => {
    const relation = field.kind === "object" ? relationOf(model, field, datamodel, provider) : undefined;
    return relation ? [[field.name, relation] as const] : [];
  });
  const linked = new Set(relations.flatMap(([, { on }]) => Object.keys(on)));
  const fields = model.fields
    .filter(({ kind }) => kind === "scalar" || kind === "enum")
    .map((field) => [field.name, fieldOf(field, field.isId || linked.has(field.name), datamodel)]);
  return {
    table: model.dbName ?? model.name,
    ...(model.schema && { schema: model.schema }),
    key: keyOf(model),
    fields: Object.fromEntries(fields),
    relations: Object.fromEntries(relations),
  };
}

/** What Bylaw needs to know of a schema. Prisma's client keeps neither relations' keys nor native types at run time. */
export function describe(datamodel: Datamodel, provider: string): PrismaModels {
  const models = datamodel.models.map((model) => [model.name, modelOf(model, datamodel, provider)]);
  return { format: 1, provider, models: Object.fromEntries(models) };
}
