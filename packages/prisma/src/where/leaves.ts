import { DefinitionError } from "@bylaw/core";
import type { AttributeKind, FilterComparison, FilterPair } from "@bylaw/holders";
import { operandsOf, SUITS } from "@bylaw/sql/internal";
import { isLoose, type PrismaField, type PrismaModels } from "../models";
import { type Column, compare, isNull } from "./compare";
import { Deferred, type Draft } from "./deferred";
import { not, or } from "./logic";
import { byIds, columnOf, isAscii, spelt } from "./look-ups";
import { pair } from "./pair";

export interface Schema {
  readonly models: PrismaModels;
  /** What the client has for a field of a model, to compare another field with. */
  reference(subject: string, field: string): unknown;
}

const KINDS: Readonly<Record<string, readonly string[]>> = {
  String: ["id", "string"],
  Int: ["id", "number"],
  BigInt: ["id", "number"],
  Float: ["number"],
  Decimal: ["number"],
  DateTime: ["date"],
  Boolean: ["boolean"],
};

function checkKind(
  subject: string,
  key: string,
  { type, list, labels, kind: own }: PrismaField,
  kind: AttributeKind,
): void {
  const kinds = (labels ? KINDS.String : KINDS[type])?.map((item) => (list ? `${item}[]` : item));
  if (own !== "opaque" && kinds?.includes(kind)) return;
  const holds = own === "opaque" ? "which cannot be compared" : `of the type ${type}${list ? "[]" : ""}`;
  throw new DefinitionError(`The filter takes ${subject}.${key} for the kind ${kind}, but it is a field ${holds}.`);
}

function checkedColumn({ models }: Schema, subject: string, key: string, kind: AttributeKind): Column | undefined {
  const column = columnOf(models, subject, key);
  if (column) checkKind(subject, key, column.field, kind);
  return column;
}

export function comparisonDraft(schema: Schema, subject: string, node: FilterComparison): Draft {
  const { models } = schema;
  const { key, kind, comparator, negated } = node;
  if (!SUITS.has(comparator)) return byIds(models, subject, node, `the custom comparator "${comparator}"`);
  const column = checkedColumn(schema, subject, key, kind);
  if (column === undefined) return byIds(models, subject, node, `"${key}", which is no field of ${subject}`);

  const where = compare(column, node);
  if (where !== undefined) return where;
  const isText = column.field.type === "String" && models.provider === "mysql";
  const why = `an exact "${comparator}" on ${subject}.${key}${isText ? ", since MySQL's text ignores case, accents or trailing spaces" : ""}`;
  if (!isText || (comparator !== "equals" && comparator !== "in")) return byIds(models, subject, node, why);

  const operands = operandsOf(node);
  const texts = operands.filter((value) => typeof value === "string");
  if (!texts.every(isAscii)) return byIds(models, subject, node, why);
  return new Deferred(why, async (setting) => {
    const equals = or([
      operands.includes(null) && isNull(column),
      await spelt(models, subject, column, texts, setting),
    ]);
    return negated ? not(equals) : equals;
  });
}

export function pairDraft(schema: Schema, subject: string, node: FilterPair): Draft {
  const [left, right] = [node.left, node.right].map(({ key, kind, via }) => {
    const column = via.length === 0 ? checkedColumn(schema, subject, key, kind) : undefined;
    return column && !isLoose(schema.models, column.field) ? column : undefined;
  });
  const where = left && right && pair(left, right, node, schema.reference(subject, right.key));
  return (
    where ?? byIds(schema.models, subject, node, `an exact comparison of "${node.left.key}" with "${node.right.key}"`)
  );
}
