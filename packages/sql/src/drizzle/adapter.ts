import { DefinitionError } from "@bylaw/core";
import { hint, member } from "@bylaw/core/internal";
import {
  aliasedTableColumn,
  Column,
  getTableColumns,
  getTableName,
  is,
  isSQLWrapper,
  type SQLChunk,
  type SQLWrapper,
  sql,
  Table,
} from "drizzle-orm";
import type { Adapter } from "../columns";
import { Fragment, type Token, tokensOf } from "../fragment";
import type { SqlMapping } from "../options";
import type { Row } from "../rows";
import { quoted } from "../text";
import { holdingOf } from "./storage";
import { hidden, withOthersHidden } from "./twins";

function chunkOf(token: Token, dialect: SqlMapping["dialect"]): SQLChunk {
  if (typeof token === "string") return sql.raw(token);
  if (!("identifier" in token)) return "value" in token ? sql.param(token.value) : (token.native as SQLWrapper);
  // SQLite may read a misspelt name in double quotes as a string. And early releases of Drizzle escape no quote.
  return sql.raw(quoted(token.identifier, dialect === "postgres" ? '"' : "`"));
}

const native = (expression: unknown) => new Fragment([{ native: expression }]);

const tableOf = ({ own, mapped }: Row): Table | undefined => [own?.table, mapped?.table].find((one) => is(one, Table));

function find(table: Table, name: string): Column {
  const columns = getTableColumns(table);
  const column = member(columns, name) ?? Object.values(columns).find((one) => one.name === name);
  if (is(column, Column)) return column;
  throw new DefinitionError(`The table has no column "${name}".${hint(name, Object.keys(columns))}`);
}

/** A column as it is read on a row. One of another table is that of a join in the caller's query. */
function placed(column: Column, row: Row): SQLWrapper {
  const { alias, own, mapped } = row;
  const isOf = (table: unknown) => is(table, Table) && getTableName(table) === getTableName(column.table);
  if (alias) {
    if (isOf(mapped?.table)) return hidden(aliasedTableColumn(column, alias));
    throw new DefinitionError(`The column "${column.name}" is not of the table of ${row.subject}.`);
  }
  if (!isOf(mapped?.table) || own?.table === undefined)
    return isOf(tableOf(row)) || !tableOf(row) ? column : hidden(column);
  const outer = is(own.table, Table) ? getTableName(own.table) : (own.table as string);
  return outer === getTableName(column.table) ? column : aliasedTableColumn(column, outer);
}

export const adapterFor = (dialect: SqlMapping["dialect"]): Adapter<SQLWrapper> => ({
  read: (given, row) => (isSQLWrapper(given) ? native(withOthersHidden(given, tableOf(row))) : undefined),
  write: (fragment) => sql.join(tokensOf(fragment).map((token) => chunkOf(token, dialect))),
  table: (given) => (is(given, Table) ? native(given) : undefined),
  column(given, row) {
    const table = tableOf(row);
    const column = table && typeof given === "string" ? find(table, given) : given;
    return is(column, Column) ? { sql: native(placed(column, row)), holding: holdingOf(column) } : undefined;
  },
});
