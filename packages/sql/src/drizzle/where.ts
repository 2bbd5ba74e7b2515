import { DefinitionError } from "@bylaw/core";
import type { Filter } from "@bylaw/holders";
import { is, type SQL, sql, Table } from "drizzle-orm";
import { Fragment } from "../fragment";
import { checkOptions, type SqlMapping } from "../options";
import { translate } from "../translate";
import { adapterFor } from "./adapter";
import { type DrizzleWhereOptions, withDialect } from "./options";

/**
 * A filter as a Drizzle condition, which selects exactly the rows that the holder's `can` allows.
 *
 * @example
 * ```ts
 * import type { Filter } from "@bylaw/holders";
 * import { where } from "@bylaw/sql/drizzle";
 * import { integer, pgTable } from "drizzle-orm/pg-core";
 *
 * const posts = pgTable("posts", { authorId: integer("author_id") });
 * const readable = (filter: Filter) => where(filter, { table: posts });
 * ```
 */
export function where(filter: Filter, given: DrizzleWhereOptions): SQL {
  if (is(given, Table)) throw new DefinitionError("where takes its table as an option: where(filter, { table }).");
  const options = withDialect(given);
  checkOptions(options as SqlMapping);
  const adapter = adapterFor(options.dialect);
  return sql`(${adapter.write(new Fragment(translate(filter, { options, adapter })))})`;
}
