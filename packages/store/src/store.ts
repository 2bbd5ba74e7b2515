import type { AuthorityDeclaration } from "@bylaw/holders";
import { Loader } from "./cache/loader";
import { queryableOf } from "./database/drivers";
import { migrate } from "./database/migrate";
import { type Session, sessionIn, type Writer } from "./database/session";
import { committedOnly, reader } from "./database/snapshot";
import { Writers } from "./database/writers";
import { StoreError } from "./errors";
import { operations, operationsIn, type Tools } from "./operations";
import { Compiler } from "./reading/compiler";
import { type Settings, settingsOf } from "./settings";
import type { Store, StoreOptions } from "./types";

function storeOn(loader: Loader, { authority, backend, timeoutMs }: Settings): Store {
  const { place, compiler, follower } = loader;
  const writers = new Writers(backend.pool, place);
  let closing: Promise<void> | undefined;
  const tools: Tools = {
    authority,
    compiler,
    freshly: (read) => loader.freshly(read),
    checkOpen() {
      if (closing !== undefined) throw new StoreError("store_closed", "The store is closed.");
    },
  };

  async function transact<T>(ending: "commit" | "rollback", work: (writer: Writer) => Promise<T>): Promise<T> {
    tools.checkOpen();
    let wrote = false;
    const writing = () => {
      wrote = ending === "commit";
    };
    try {
      return await writers.transact("", ending, writing, work);
    } finally {
      // Also after an error: a connection that broke during COMMIT may have committed.
      if (wrote) await loader.refresh();
    }
  }

  const session: Session = {
    schema: place.schema,
    read: committedOnly(reader(place.schema, backend.query), timeoutMs),
    locked: (work) => transact("commit", work),
  };

  return {
    ...operations(session, tools, (user) => loader.holdingOf(user)),
    within: (tx) =>
      operationsIn(
        sessionIn(queryableOf(tx), place, (xid) => follower.watch(xid)),
        tools,
      ),
    transaction: (work) => transact("commit", async (writer) => work(operationsIn(writer, tools))),
    preview: (work) => transact("rollback", async (writer) => work(operationsIn(writer, tools))),
    stats: () => loader.stats(),
    close() {
      closing ??= loader.stop();
      return closing;
    },
  };
}

/**
 * Opens the policies that a PostgreSQL database or a PGlite holds, and makes or migrates their tables.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 * import pg from "pg";
 *
 * async function mayRead(user: string) {
 *   const store = await openStore({ authority: createAuthority({ subjects: { Post: {} } }), pool: new pg.Pool() });
 *   return (await store.load(user)).can("read", "Post");
 * }
 * ```
 */
export async function openStore<D extends AuthorityDeclaration>(options: StoreOptions<D>): Promise<Store<D>> {
  const settings = settingsOf(options as unknown as StoreOptions);
  const { authority, backend, schema } = settings;
  await migrate(backend.pool, schema);

  const place = { schema: `"${schema}"`, channel: `bylaw_${schema}` };
  const loader = new Loader(backend, place, new Compiler(authority), settings);
  try {
    await loader.start();
  } catch (error) {
    await loader.stop();
    throw error;
  }
  return storeOn(loader, settings) as unknown as Store<D>;
}
