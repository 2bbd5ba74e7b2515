import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject, member } from "@bylaw/core/internal";
import { type Schema, type SubjectsOf, subjectsOf } from "@bylaw/holders/internal";
import {
  type Column,
  createTableRelationsHelpers,
  extractTablesRelationalConfig,
  getTableColumns,
  getTableUniqueName,
  is,
  Many,
  normalizeRelation,
  Table,
} from "drizzle-orm";
import { kindOf } from "./subjects-kinds";
import type { Choices, SchemaOf, WithoutTables } from "./subjects-types";

type Exports = Record<string, unknown>;

function tableFor(exports: Exports, name: string, choice: unknown): Table {
  const table = (choice as { table?: unknown } | null)?.table ?? member(exports, name);
  if (is(table, Table)) return table;
  const tables = Object.keys(exports).filter((key) => is(exports[key], Table));
  throw new DefinitionError(
    `subjectsFrom: "${name}" needs { table }, or the name of a table of the schema.${hint(name, tables)}`,
  );
}

function nameOf(column: Column): string {
  const columns = Object.entries(getTableColumns(column.table));
  return columns.find(([, one]) => one === column)?.[0] as string;
}

/** The columns that were declared with `references`. Drizzle lists them under a symbol of each dialect. */
function referring(table: Table): Column[] {
  const symbol = Object.getOwnPropertySymbols(table).find(({ description }) =>
    description?.endsWith("InlineForeignKeys"),
  );
  const keys: { reference(): { columns: Column[] } }[] = symbol ? Reflect.get(table, symbol) : [];
  return keys.flatMap((key) => key.reference().columns);
}

function schemaOf(exports: Exports, chosen: ReadonlyMap<string, Table>): Schema {
  const { tables, tableNamesMap } = extractTablesRelationalConfig(exports, createTableRelationsHelpers);
  const configOf = (table: Table) => tables[tableNamesMap[getTableUniqueName(table)] as string];
  const keys = new Set([...chosen.values()].flatMap(referring));

  function relationsOf(name: string, table: Table) {
    const config = configOf(table);
    if (config === undefined) throw new DefinitionError(`subjectsFrom: the table of ${name} is not in the schema.`);
    return Object.entries(config.relations).map(([relation, declared]) => {
      const [to, second] = [...chosen.keys()].filter((subject) => chosen.get(subject) === declared.referencedTable);
      if (second)
        throw new DefinitionError(
          `subjectsFrom: ${name}.${relation} could lead to ${to} or ${second}, which share a table.`,
        );
      const many = is(declared, Many);
      // It leads to no subject, so it is left out, and a scope through it is told what is missing.
      if (to === undefined) return [relation, { to: `the table ${declared.referencedTableName}`, many, on: {} }];
      try {
        const { fields, references } = normalizeRelation(tables, tableNamesMap, declared);
        for (const column of [...fields, ...references]) keys.add(column);
        const on = fields.map((column, i) => [nameOf(column), nameOf(references[i] as Column)]);
        return [relation, { to, many, on: Object.fromEntries(on) }];
      } catch (cause) {
        throw new DefinitionError(`subjectsFrom: ${name}.${relation}: ${(cause as Error).message}`, { cause });
      }
    });
  }

  // Every relation first, since each makes keys of columns at both its ends.
  const related = Array.from(chosen, ([name, table]) => [name, table, relationsOf(name, table)] as const);
  return Object.fromEntries(
    related.map(([name, table, relations]) => {
      const columns = Object.entries(getTableColumns(table));
      const fields = columns.map(([key, column]) => [key, { kind: kindOf(key, column, keys.has(column)) }]);
      return [name, { fields: Object.fromEntries(fields), relations: Object.fromEntries(relations) }];
    }),
  );
}

/**
 * The subjects for some tables of a Drizzle schema, with their columns as attributes and their `relations`. Each takes
 * what a subject's declaration does, `omit`, and its `table` unless the schema exports that under the subject's name.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 * import { subjectsFrom } from "@bylaw/sql/drizzle";
 * import { integer, pgTable, text } from "drizzle-orm/pg-core";
 *
 * const posts = pgTable("posts", { id: integer().primaryKey(), authorId: integer(), title: text() });
 * const authority = createAuthority({ subjects: subjectsFrom({ posts }, { Post: { table: posts, actions: ["read"] } }) });
 * ```
 */
export function subjectsFrom<Given extends Exports, const Chosen extends Choices<Given, Chosen>>(
  schema: Given,
  chosen: Chosen,
): SubjectsOf<SchemaOf<Given, Chosen>, WithoutTables<Chosen>>;
export function subjectsFrom(schema: Exports, chosen: Exports): object {
  if (typeof schema !== "object" || schema === null || !isPlainObject(chosen)) {
    throw new DefinitionError(
      'subjectsFrom takes the schema, and then the subjects, as { Post: { table: posts, actions: ["read"] } }.',
    );
  }
  const tables = new Map(Object.entries(chosen).map(([name, choice]) => [name, tableFor(schema, name, choice)]));
  const choices = Object.entries(chosen).map(([name, choice]) => {
    if (!isPlainObject(choice)) return [name, choice];
    const { table: _, ...declared } = choice;
    return [name, declared];
  });
  return subjectsOf(schemaOf(schema, tables), Object.fromEntries(choices));
}
