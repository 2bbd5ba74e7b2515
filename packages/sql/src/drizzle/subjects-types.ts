import type { SubjectChoices } from "@bylaw/holders/internal";
import type { ExtractTableRelationsFromSchema, Many, Relation, Table } from "drizzle-orm";
import type { KindOf } from "./subjects-kinds";

/** The table of a subject: the one that it names, or else the one that the schema exports under its name. */
type TableOf<Exports, Chosen, Name extends keyof Chosen> = Chosen[Name] extends {
  readonly table: infer Given extends Table;
}
  ? Given
  : Name extends keyof Exports
    ? Extract<Exports[Name], Table>
    : never;

type SubjectOn<Exports, Chosen, TableName> = {
  [Name in keyof Chosen & string]: TableOf<Exports, Chosen, Name>["_"]["name"] extends TableName ? Name : never;
}[keyof Chosen & string];

type Described<
  Exports extends Record<string, unknown>,
  Chosen,
  Own extends Table,
  Relations = ExtractTableRelationsFromSchema<Exports, Own["_"]["name"]>,
> = {
  readonly fields: {
    readonly [Key in keyof Own["_"]["columns"] & string]: { readonly kind: KindOf<Key, Own["_"]["columns"][Key]["_"]> };
  };
  readonly relations: {
    readonly [Key in keyof Relations & string as Relations[Key] extends Relation<infer To>
      ? [SubjectOn<Exports, Chosen, To>] extends [never]
        ? never
        : Key
      : never]: {
      readonly to: Relations[Key] extends Relation<infer To> ? SubjectOn<Exports, Chosen, To> : never;
      readonly many: Relations[Key] extends Many<string> ? true : false;
      readonly on: Readonly<Record<string, string>>;
    };
  };
};

/** The chosen tables, under the names of their subjects. */
export type SchemaOf<Exports extends Record<string, unknown>, Chosen> = {
  readonly [Name in keyof Chosen & string]: Described<Exports, Chosen, TableOf<Exports, Chosen, Name>>;
};

export type WithoutTables<Chosen> = { readonly [Name in keyof Chosen]: Omit<Chosen[Name], "table"> };

type Loose = { readonly fields: Record<string, { readonly kind: "opaque" }>; readonly relations: Record<never, never> };

export type Choices<Exports, Chosen> = SubjectChoices<Record<keyof Chosen & string, Loose>, Chosen> & {
  readonly [Name in keyof Chosen]: Name extends keyof Exports ? { readonly table?: Table } : { readonly table: Table };
};
