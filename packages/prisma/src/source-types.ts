import type { Filter, Needs, Source } from "@bylaw/holders";
import type { SourceMapping, SubjectMapping } from "@bylaw/sql";
import type { PrismaModels } from "./models";

type ModelName<Models extends PrismaModels> = keyof Models["models"] & string;

/** One argument of a model's `findMany`, which Prisma's client keeps in its types under a symbol. */
type Argument<Client, Name extends string, Key extends string> =
  Client extends Record<
    Uncapitalize<Name>,
    { readonly [key: symbol]: { types: { operations: { findMany: { args: infer Arguments } } } } }
  >
    ? NonNullable<Arguments[Key & keyof Arguments]>
    : Record<string, unknown>;

/** Prisma's `where` for a model. Its one key is `AND`, so it can be spread beside an id. */
export interface PrismaWhere<Client = unknown, Name extends string = string> {
  AND: Argument<Client, Name, "where">[];
}

/** Prisma's `select` for a model. */
export type PrismaSelect<Client = unknown, Name extends string = string> = Argument<Client, Name, "select">;

export interface PrismaSourceOptions<Models extends PrismaModels = PrismaModels> {
  /** How many rows one `whereAsync` may look up. 20,000 by default. */
  readonly maxIds?: number | undefined;
  /** SQL twins for the attributes and computed conditions that are no fields. */
  readonly subjects?:
    | { readonly [Name in ModelName<Models>]?: Pick<SubjectMapping, "columns" | "types" | "nullable"> }
    | undefined;
  /** SQL twins for custom comparators. */
  readonly comparators?: SourceMapping["comparators"];
}

/** Filters for Prisma's queries, and a source for `permissions.using`. Its functions need no `this`. */
export interface PrismaSource<Client = unknown, Models extends PrismaModels = PrismaModels> extends Source {
  /** The rows that pass a filter. It throws `DefinitionError` for what Prisma cannot say exactly in one query. */
  where<Name extends ModelName<Models>>(model: Name, filter: Filter): PrismaWhere<Client, Name>;
  /** The same for any filter. It may look ids up first, and is then a snapshot. Past `maxIds` it throws `LimitError`. */
  whereAsync<Name extends ModelName<Models>>(model: Name, filter: Filter): Promise<PrismaWhere<Client, Name>>;
  /** What to load for a check, from `permissions.needs(action, subject)`. It throws for rules that recurse. */
  select<Name extends ModelName<Models>>(model: Name, needs: Needs): PrismaSelect<Client, Name>;
  /** The models' tables, for `toSql` of @bylaw/sql. */
  readonly mapping: SourceMapping;
}
