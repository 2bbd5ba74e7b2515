import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import type { AttributeKind } from "@bylaw/holders";

export interface PrismaField {
  readonly kind: AttributeKind | "opaque";
  /** Prisma's scalar type, or the name of an enum. */
  readonly type: string;
  readonly column: string;
  readonly nullable?: true;
  readonly list?: true;
  /** The `@db.` type, and then its arguments. */
  readonly native?: readonly string[];
  /** For each value of an enum, its label in the database. */
  readonly labels?: Readonly<Record<string, string>>;
}

export interface PrismaRelation {
  readonly to: string;
  readonly many: boolean;
  /** My fields and theirs. It is empty for an implicit many-to-many relation. */
  readonly on: Readonly<Record<string, string>>;
  /** The table that Prisma keeps for an implicit many-to-many relation, and its column for each side. */
  readonly through?: {
    readonly table: string;
    readonly schema?: string;
    readonly mine: string;
    readonly theirs: string;
  };
}

export interface PrismaModel {
  readonly table: string;
  readonly schema?: string;
  /** The fields that tell one row from another. A view may have none. */
  readonly key: readonly string[];
  readonly fields: Readonly<Record<string, PrismaField>>;
  readonly relations: Readonly<Record<string, PrismaRelation>>;
}

/** A Prisma schema, as the generator `bylaw-prisma` writes it. */
export interface PrismaModels {
  readonly format: 1;
  readonly provider: string;
  readonly models: Readonly<Record<string, PrismaModel>>;
}

export function checkModels(given: unknown, caller: string): void {
  if (!isPlainObject(given) || given.format === undefined || !isPlainObject(given.models)) {
    throw new DefinitionError(`${caller} takes the \`models\` that the generator "bylaw-prisma" writes.`);
  }
  if (given.format !== 1) {
    throw new DefinitionError(`${caller}: another release wrote these models. Run \`prisma generate\` again.`);
  }
}

export const own = <T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined =>
  table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;

export function modelOf({ models }: PrismaModels, name: string): PrismaModel {
  const model = own(models, name);
  if (model !== undefined) return model;
  throw new DefinitionError(
    `"${String(name)}" is no model of the Prisma schema.${hint(String(name), Object.keys(models))}`,
  );
}

/** Stands as the native type of a field that the application says has an inexact collation. */
export const COLLATED = "collated text";

/** Whether the database may take two different texts of this field for the same. */
export const isLoose = ({ provider }: Pick<PrismaModels, "provider">, { type, native }: PrismaField): boolean =>
  type === "String" && (provider === "mysql" || native?.[0] === "Citext" || native?.[0] === COLLATED);

export function checkOptions(options: unknown, known: readonly string[], place: string): void {
  if (!isPlainObject(options)) throw new DefinitionError(`${place} must be a plain object.`);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new DefinitionError(`${place} has no option "${unknown}".${hint(unknown, known)}`);
}
