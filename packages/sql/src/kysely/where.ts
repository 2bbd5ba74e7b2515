import type { Filter } from "@bylaw/holders";
import { type Expression, type RawBuilder, type SqlBool, sql } from "kysely";
import { Fragment } from "../fragment";
import { checkOptions, type SqlMapping } from "../options";
import { translate } from "../translate";
import { adapterFor } from "./adapter";

export type KyselyWhereOptions = SqlMapping<Expression<unknown>>;

/**
 * A filter as a Kysely condition, which selects exactly the rows that the holder's `can` allows.
 *
 * @example
 * ```ts
 * import type { Filter } from "@bylaw/holders";
 * import type { Kysely } from "kysely";
 *
 * const listPosts = (db: Kysely<{ posts: { id: number } }>, filter: Filter) =>
 *   db.selectFrom("posts").selectAll().where(where(filter, { dialect: "postgres" })).execute();
 * ```
 */
export function where(filter: Filter, options: KyselyWhereOptions): RawBuilder<SqlBool> {
  checkOptions(options);
  const adapter = adapterFor(options.dialect);
  return sql<SqlBool>`(${adapter.write(new Fragment(translate(filter, { options, adapter })))})`;
}
