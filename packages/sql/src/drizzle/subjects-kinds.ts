import { type Column, is } from "drizzle-orm";
import { PgArray } from "drizzle-orm/pg-core";

// Drizzle gives many types as text. These are the ones that a database compares as what a check takes them for.
const GIVEN_AS_TEXT = {
  PgText: "string",
  PgVarchar: "string",
  PgChar: "string",
  PgEnumColumn: "string",
  PgEnumObjectColumn: "string",
  MySqlText: "string",
  MySqlVarChar: "string",
  MySqlChar: "string",
  MySqlEnumColumn: "string",
  MySqlEnumObjectColumn: "string",
  SQLiteText: "string",
  PgUUID: "id",
  PgNumeric: "number",
  MySqlDecimal: "number",
  SQLiteNumeric: "number",
  PgDateString: "date",
  PgTimestampString: "date",
  MySqlDateString: "date",
} as const;

const BY_DATA_TYPE = { number: "number", bigint: "number", boolean: "boolean", date: "date" } as const;

type Item = (typeof GIVEN_AS_TEXT)[keyof typeof GIVEN_AS_TEXT] | "boolean" | "opaque";
type Kind = Item | "id[]" | "string[]" | "number[]";

const ID_NAME = /(^id|Id|ID|_id)$/;
type IdName = "id" | `${string}${"Id" | "ID" | "_id"}`;

function itemKind({ columnType, dataType }: Column): Item {
  const [byColumn, byData]: Readonly<Record<string, Item>>[] = [GIVEN_AS_TEXT, BY_DATA_TYPE];
  return byColumn?.[columnType] ?? byData?.[dataType] ?? "opaque";
}

/** Drizzle's types do not tell which columns are foreign keys. So that they can follow, a name such as `orgId` counts too. */
export function kindOf(name: string, column: Column, isKey: boolean): Kind {
  if (is(column, PgArray)) {
    const item = itemKind(column.baseColumn);
    return item === "id" || item === "string" || item === "number" ? `${item}[]` : "opaque";
  }
  const kind = itemKind(column);
  return (kind === "string" || kind === "number") && (isKey || column.primary || ID_NAME.test(name)) ? "id" : kind;
}

type ItemKind<Config> = Config extends { columnType: infer Type extends keyof typeof GIVEN_AS_TEXT }
  ? (typeof GIVEN_AS_TEXT)[Type]
  : Config extends { dataType: infer Type extends keyof typeof BY_DATA_TYPE }
    ? (typeof BY_DATA_TYPE)[Type]
    : "opaque";

type ListKind<Of> = Of extends "id" | "string" | "number" ? `${Of}[]` : "opaque";

export type KindOf<Name, Config> = Config extends { dataType: "array"; baseColumn: { _: infer Base } }
  ? ListKind<ItemKind<Base>>
  : ItemKind<Config> extends "string" | "number"
    ? Name extends IdName
      ? "id"
      : Config extends { isPrimaryKey: true }
        ? "id"
        : ItemKind<Config>
    : ItemKind<Config>;
