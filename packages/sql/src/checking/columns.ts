import type { FilterLink } from "@bylaw/holders";
import { kinds } from "@bylaw/holders/internal";
import { type Attribute, columnOf, tableOf } from "../columns";
import { type Fragment, raw, fragment as sql, tokensOf } from "../fragment";
import { and, atom, infix, type Predicate, untrue } from "../logic";
import { blankOf, isMatch, matchOf, theirKeys } from "../relations/keys";
import { stepsOf } from "../rows";
import { type Database, FOUND, listOf, listsFrom } from "../source/printed";
import { writerFor } from "../translate";
import { newRow, ONE, select } from "../writer";
import { checkMysql } from "./mysql";
import { checkPostgres } from "./postgres";
import type { Finding, Probe } from "./probe";
import { checkSqlite } from "./sqlite";

const CHECKS = { postgres: checkPostgres, sqlite: checkSqlite, mysql: checkMysql };

/** Whether some tables have a row that passes. Rejects if the database refuses the statement. */
async function hasRow(database: Database, from: Fragment, where: Predicate): Promise<boolean> {
  const writer = writerFor(database, []);
  const statement = sql`${select(sql`${listOf(writer, [ONE])} ${FOUND}`, from, where)} LIMIT 1`;
  return (await listsFrom(database, writer, statement)).length > 0;
}

export const reach = (database: Database): Promise<boolean> =>
  hasRow(database, raw("(SELECT 1 AS one) bylaw_one"), true);

export function checkTable(database: Database, subject: string): Promise<boolean> {
  const writer = writerFor(database, []);
  return hasRow(database, tableOf(writer, newRow(writer, subject)), false);
}

export async function checkColumn(database: Database, subject: string, attribute: Attribute): Promise<Finding> {
  const writer = writerFor(database, []);
  const row = newRow(writer, subject);
  const column = columnOf(writer, attribute, row);
  const probe: Probe = {
    writer,
    column,
    from: tableOf(writer, row),
    blank: blankOf(writer, subject, attribute).sql,
    ask: (items, rest = raw("")) => listsFrom(database, writer, sql`SELECT ${listOf(writer, items)} ${FOUND}${rest}`),
    async driverGives(value, expected) {
      // A builder that knows its columns decodes them itself.
      if (database.adapter.column?.(attribute.key, row)) return true;
      const [first] = (await database.run(tokensOf(sql`SELECT ${value} ${FOUND}`))) as object[];
      return JSON.stringify(kinds[attribute.kind](Object.values(first ?? {})[0])) === JSON.stringify(expected);
    },
  };
  return CHECKS[database.options.dialect](probe);
}

/** Rejects if the database cannot join the keys. Gives a problem if it would miss rows that the check takes as related. */
export async function checkJoin(database: Database, relation: FilterLink): Promise<string | undefined> {
  const writer = writerFor(database, []);
  for (const link of stepsOf(database.options, relation)) {
    const [row, related] = [newRow(writer, link.from), newRow(writer, link.to)];
    const match = matchOf(writer, link, row, theirKeys(writer, link, related));
    const both = sql`${tableOf(writer, row)}, ${tableOf(writer, related)}`;
    await hasRow(database, both, and(isMatch(match), atom(raw("1 = 0"))));
    if (database.options.dialect !== "sqlite") continue;
    const sample = (one: typeof row) =>
      sql`(SELECT * FROM ${tableOf(writer, one)} LIMIT 300) ${raw(one.alias as string)}`;
    const areAlike = link.on.map(({ mine, theirs, kind }) => {
      const exact = (key: string, of: typeof row) => writer.dialect.exact(columnOf(writer, { key, kind }, of));
      return infix(exact(mine, row), "=", exact(theirs, related));
    });
    if (await hasRow(database, sql`${sample(row)}, ${sample(related)}`, and(...areAlike, untrue(isMatch(match))))) {
      return "One side holds its key as text and the other as a number, in columns that do not convert. Declare both with one type.";
    }
  }
  return undefined;
}
