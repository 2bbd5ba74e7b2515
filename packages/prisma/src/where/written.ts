import { DefinitionError, LimitError } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { PrismaModel } from "../models";
import type { Where } from "./logic";

/** Past 32,766, Prisma fails the query or splits it into several. The rest are left for the application's own. */
const MOST_VALUES = 32_000;

function valuesIn(part: unknown): number {
  if (!Array.isArray(part) && !isPlainObject(part)) return 1;
  // The list of `hasSome` is sent as one value.
  return Object.entries(part).reduce((sum, [key, inner]) => sum + (key === "hasSome" ? 1 : valuesIn(inner)), 0);
}

/** Prisma has no constants. It drops an empty condition even from an OR, but keeps an empty list of values. */
function constant(subject: string, { fields }: PrismaModel, passes: boolean): object {
  const [name] =
    Object.entries(fields).find(([, { type, list }]) => !list && type !== "Boolean" && type !== "Json") ?? [];
  if (name !== undefined) return { [name]: { [passes ? "notIn" : "in"]: [] } };
  throw new DefinitionError(`${subject} has no field on which Prisma can say "every row" or "no row".`);
}

/** A condition in the form in which an application gets it. */
export function written(subject: string, model: PrismaModel, where: Where): { AND: object[] } {
  if (typeof where === "boolean") return { AND: [constant(subject, model, where)] };
  if (valuesIn(where) > MOST_VALUES) {
    throw new LimitError(
      `The where for ${subject} has more than ${MOST_VALUES} values, which is all that Prisma sends. List by SQL with toSql and source.mapping.`,
    );
  }
  return { AND: (where.AND as object[] | undefined) ?? [where] };
}
