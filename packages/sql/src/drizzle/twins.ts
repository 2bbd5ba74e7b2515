import { Column, getTableName, is, isSQLWrapper, SQL, type SQLChunk, type SQLWrapper, sql, Table } from "drizzle-orm";
import { TypedQueryBuilder } from "drizzle-orm/query-builders/query-builder";

/** A relational query, `db.query.posts`, gives the alias of its own table to every column that it can see. */
export const hidden = (column: Column): SQLWrapper => ({
  getSQL: () => sql`${column}`,
  shouldOmitSQLParens: () => true,
});

function chunksOf(chunk: unknown): readonly SQLChunk[] | undefined {
  if (is(chunk, SQL)) return chunk.queryChunks;
  return isSQLWrapper(chunk) && is(chunk, TypedQueryBuilder as never)
    ? [sql`(${(chunk as SQLWrapper).getSQL()})`]
    : undefined;
}

function tablesIn(chunk: unknown, names = new Set<string>()): Set<string> {
  if (is(chunk, Table)) names.add(getTableName(chunk));
  for (const inner of chunksOf(chunk) ?? []) tablesIn(inner, names);
  return names;
}

/** The twin with only the columns of the outer row left for a relational query to see. */
export function withOthersHidden(twin: SQLWrapper, outer: Table | undefined): SQLWrapper {
  const inner = tablesIn(twin);
  function rewrite(chunk: SQLChunk): SQLChunk {
    if (is(chunk, Column)) {
      const name = getTableName(chunk.table);
      return inner.has(name) || (outer && name !== getTableName(outer)) ? hidden(chunk) : chunk;
    }
    const chunks = chunksOf(chunk);
    if (!chunks) return chunk;
    const copy = new SQL(chunks.map(rewrite));
    return (chunk as { shouldInlineParams?: boolean }).shouldInlineParams ? copy.inlineParams() : copy;
  }
  return rewrite(twin) as SQLWrapper;
}
