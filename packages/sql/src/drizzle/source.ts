import { DefinitionError } from "@bylaw/core";
import { ambientLender } from "@bylaw/core/internal";
import type { Source } from "@bylaw/holders";
import type { SQL } from "drizzle-orm";
import { Fragment } from "../fragment";
import { checkSourceOptions, type SqlMapping } from "../options";
import { sourceOn } from "../source/source";
import { adapterFor } from "./adapter";
import { type DrizzleSourceOptions, withDialect } from "./options";

interface Session {
  all(query: SQL): unknown;
  readonly options?: object;
}

/** What Drizzle's own `transaction()` reads to make a session on one connection, and leaves out of its declarations. */
interface Internals {
  readonly dialect: object;
  readonly session: Session;
  readonly $client?: { readonly pool?: object };
}

/**
 * Lets `permissions.using(source)` find a record's relations through Drizzle. Inside a service that has a transaction on
 * `db`, it reads in that transaction.
 *
 * @example
 * ```ts
 * import { drizzleSource } from "@bylaw/sql/drizzle";
 * import { drizzle } from "drizzle-orm/node-postgres";
 * import { integer, pgTable } from "drizzle-orm/pg-core";
 *
 * const projects = pgTable("projects", { id: integer(), parentId: integer("parent_id") });
 * const source = drizzleSource(drizzle("postgres://localhost/tracker"), { subjects: { Project: { table: projects } } });
 * ```
 */
export function drizzleSource(db: { readonly _: object }, given: DrizzleSourceOptions): Source {
  const { dialect, session, $client } = (db ?? {}) as unknown as Internals;
  if (typeof session?.all !== "function") {
    throw new DefinitionError("drizzleSource takes a Drizzle database first: drizzleSource(db, { subjects }).");
  }
  const options = withDialect(given);
  checkSourceOptions(options as SqlMapping);
  const adapter = adapterFor(options.dialect);
  const sessionOn = (connection: unknown): Session =>
    Reflect.construct(session.constructor, [connection, dialect, undefined, session.options]);

  return sourceOn({
    options,
    adapter,
    async run(statement) {
      const query = adapter.write(new Fragment(statement)).getSQL();
      // Services know a pool of mysql2 by its callback form.
      const lend = $client && ambientLender($client.pool ?? $client);
      return lend ? lend(async (connection) => sessionOn(connection).all(query)) : session.all(query);
    },
  });
}
