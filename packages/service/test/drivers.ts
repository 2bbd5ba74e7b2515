import { hasMariaDb } from "@bylaw/test-kit/mariadb";
import { describe } from "vitest";
import { service, transactional } from "../src/index";
import { mysql, postgres, useDatabase } from "./databases";
import { mysqlLibraries, pgPool, postgresLibraries } from "./libraries";

/** A promise with its `open` at hand, to order the steps of concurrent work without timers. */
export function gate() {
  let open = () => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** The database's code for an error, which Drizzle and Prisma wrap in one of their own. */
export function codeOf(error) {
  if (error.meta?.driverAdapterError) return codeOf(error.meta.driverAdapterError);
  return error.sqlState
    ? String(error.errno)
    : (error.originalCode ?? error.code ?? (error.cause && codeOf(error.cause)));
}

function onDatabase(kind, libraries, suite, only) {
  const database = useDatabase(kind);
  const chosen = Object.entries(libraries).filter(([name]) => only?.includes(name) ?? true);
  describe.each(chosen)("%s", (library, { pool: make, driverOn, plain, insert }) => {
    const pool = database.opening(make);
    const base = ({ connections, ...options } = {}) =>
      service().use(transactional(driverOn(pool(connections)), options));
    const write = ({ tx }, text) => insert(tx, text);
    const sql = ({ tx }, text, values) => plain(tx, kind.placeholders(text), values);
    const traits = { library, kind, onPostgres: kind === postgres, onPg: make === pgPool };
    suite({ ...database, ...traits, pool, driverOn, base, write, sql });
  });
}

/** Holds every driver to the same tests, or `only` the named ones on PostgreSQL. */
export function eachDriver(suite, only?) {
  describe("PostgreSQL", () => onDatabase(postgres, postgresLibraries, suite, only));
  if (!only) describe.skipIf(!hasMariaDb)("MySQL", () => onDatabase(mysql, mysqlLibraries, suite, only));
}
