import { DefinitionError } from "@bylaw/core";
import { ambientLender } from "@bylaw/core/internal";
import type { Source } from "@bylaw/holders";
import { type DatabaseConnection, type Expression, type Kysely, sql } from "kysely";
import { Fragment } from "../fragment";
import { checkSourceOptions } from "../options";
import { type SourceMapping, sourceOn } from "../source/source";
import { adapterFor } from "./adapter";

/**
 * Lets `permissions.using(source)` find a record's relations through Kysely. Inside a service that has a transaction on
 * `db`, it reads in that transaction.
 *
 * @example
 * ```ts
 * import { kyselySource } from "@bylaw/sql/kysely";
 * import type { Kysely } from "kysely";
 *
 * const sourceOn = (db: Kysely<{ projects: { id: number } }>) =>
 *   kyselySource(db, { dialect: "postgres", subjects: { Project: { table: "projects" } } });
 * ```
 */
export function kyselySource<DB>(db: Kysely<DB>, options: SourceMapping<Expression<unknown>>): Source {
  if (typeof db?.getExecutor !== "function") {
    throw new DefinitionError("kyselySource takes a Kysely instance first: kyselySource(db, { dialect, subjects }).");
  }
  checkSourceOptions(options);
  const adapter = adapterFor(options.dialect);

  function getExecutor() {
    const executor = db.getExecutor();
    const lend = db.isTransaction ? undefined : ambientLender<DatabaseConnection>(executor.adapter);
    return lend ? executor.withConnectionProvider({ provideConnection: lend }) : executor;
  }
  return sourceOn({
    options,
    adapter,
    run: async (statement) => (await sql`${adapter.write(new Fragment(statement))}`.execute({ getExecutor })).rows,
  });
}
