import type { FilterComparison } from "@bylaw/holders";
import { operandsOf } from "@bylaw/sql/internal";
import { COLLATED, isLoose, type PrismaField } from "../models";
import { and, not, or, type Where } from "./logic";
import { exactly, type Range, rangeOf } from "./ranges";
import { isStorable, labelsFound, sameCase, search } from "./texts";

type Scalar = string | number | boolean;

export interface Column {
  readonly key: string;
  readonly field: PrismaField;
  readonly provider: string;
}

/** Comparator: whether it passes the values above the operand, and whether those above take the operand in. */
export const ORDERS: Readonly<Record<string, readonly [upper: boolean, inclusive: boolean]>> = {
  greater_than: [true, false],
  at_least: [true, true],
  less_than: [false, true],
  at_most: [false, false],
};

export const isNull = ({ key, field }: Column): Where => field.nullable === true && { [key]: null };

/** That a value is no NaN and no infinite date. */
export function isKnown({ key, field, provider }: Column): Where {
  const { lowest, highest } = rangeOf(field, provider) ?? {};
  return highest === undefined || { [key]: { ...(lowest !== undefined && { gte: lowest }), lte: highest } };
}

function ordered(key: string, range: Range, given: Scalar, upper: boolean, inclusive: boolean): Where | undefined {
  const above = range.above(given as number, inclusive);
  if (typeof above !== "object") return above === undefined ? undefined : above === upper;
  return { [key]: { [upper ? (above.inclusive ? "gte" : "gt") : above.inclusive ? "lt" : "lte"]: above.value } };
}

/** The values as Prisma takes them, less those that the column cannot hold. */
export function sendable({ field, provider }: Column, values: readonly Scalar[], isId: boolean): unknown[] | undefined {
  const range = rangeOf(field, provider);
  if (range === undefined) {
    const isLimited = provider !== "mysql" || field.labels !== undefined;
    return values.filter((value) => typeof value !== "string" || !isLimited || isStorable(field, value));
  }
  // "007" is another id than 7.
  const numbers = isId ? values.filter((value) => /^(0|-?[1-9]\d{0,19})$/.test(value as string)) : values;
  const sent = numbers.map((value) => exactly(range, value as number));
  return sent.includes(undefined) ? undefined : sent.filter((value) => value !== null);
}

/** Equality as the database has it. */
export function among(column: Column, values: readonly Scalar[], isId: boolean): Where | undefined {
  const { key, field, provider } = column;
  const range = rangeOf(field, provider);
  if (range?.coarse) {
    const bound = (value: Scalar, upper: boolean) => ordered(key, range, value, upper, upper) as Where;
    return or(values.map((value) => and([bound(value, true), bound(value, false)])));
  }
  const sent = sendable(column, [...new Set(values)], isId);
  if (sent === undefined) return undefined;
  // MySQL compares a decimal with a list of texts, as Prisma sends them, as a double.
  const hasLists = field.type !== "Boolean" && (field.type !== "Decimal" || provider !== "mysql");
  if (!hasLists || sent.length < 2) return or(sent.map((value) => ({ [key]: { equals: value } })));
  return { [key]: { in: sent } };
}

/** What a comparison that is not negated says of a value that is known and not null. */
function test(column: Column, { comparator, kind }: FilterComparison, values: readonly Scalar[]): Where | undefined {
  const { key, field, provider } = column;
  const [type, range, order] = [field.native?.[0], rangeOf(field, provider), ORDERS[comparator]];
  if (order) return range && ordered(key, range, values[0] as Scalar, ...order);
  if (field.labels && comparator !== "equals" && comparator !== "in") {
    return among(column, labelsFound(field.labels, comparator, values[0] as string), false);
  }
  if (field.type === "String" && (provider === "mysql" || type === COLLATED) && values.length > 0) return undefined;
  if (comparator !== "equals" && comparator !== "in") {
    return type === "Uuid" || type === "Char" ? undefined : search(key, comparator, values[0] as string);
  }
  return type === "Citext"
    ? sameCase(key, sendable(column, values, false) as string[])
    : among(column, values, kind === "id");
}

/** Prisma reads a list that is NULL as an empty one. */
function overlaps(column: Column, values: readonly Scalar[], isId: boolean): Where | undefined {
  const { key, field } = column;
  if (values.length === 0) return false;
  if (["Float", "Decimal"].includes(field.type) || isLoose(column, field)) return undefined;
  const sent = sendable(column, values, isId);
  return sent && sent.length > 0 && and([not({ [key]: { equals: null } }), { [key]: { hasSome: sent } }]);
}

/** A built-in comparison, or undefined where Prisma has no exact way to say it. */
export function compare(column: Column, comparison: FilterComparison): Where | undefined {
  const { kind, negated } = comparison;
  const operands = operandsOf(comparison);
  const values = operands.filter((value) => value !== null);
  if (column.field.list) {
    const shares = overlaps(column, values, kind === "id[]");
    return shares !== undefined && negated ? not(shares) : shares;
  }

  const holds = test(column, comparison, values);
  if (holds === undefined) return undefined;
  const isBounded = !negated && ORDERS[comparison.comparator] === undefined;
  const passing = and([negated ? not(holds) : holds, isBounded || isKnown(column)]);
  const nullPasses = operands.includes(null) !== negated;
  return nullPasses ? or([isNull(column), passing]) : and([not(isNull(column)), passing]);
}
