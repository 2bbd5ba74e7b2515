import { DefinitionError } from "@bylaw/core";
import type { AuthorityDeclaration } from "@bylaw/holders";
import { Loader } from "./cache/loader";
import { migrate } from "./database/migrate";
import { reader } from "./database/snapshot";
import type { StoreOptions } from "./options";
import { type Settings, settingsOf } from "./settings";
import type { Store } from "./types";
import { storeOn } from "./views";

/** Under another scope, the stored ids would be those of other records: organisation 5 would get project 5. */
async function checkScope({ backend, tools: { tenancy } }: Settings, schema: string): Promise<void> {
  if (tenancy === undefined) return;
  const { answer: stored } = await reader(schema, backend.query)<string | null>("state.tenant_scope");
  if (stored === null || stored === tenancy.scope) return;
  throw new DefinitionError(
    `The stored tenants are ids of the scope "${stored}", not of "${tenancy.scope}". If it was only renamed, update ${schema}.state.tenant_scope.`,
  );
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
  const { backend, schema } = settings;
  await migrate(backend.pool, schema);

  const place = { schema: `"${schema}"`, channel: `bylaw_${schema}` };
  await checkScope(settings, place.schema);
  const loader = new Loader(backend, place, settings);
  try {
    await loader.start();
  } catch (error) {
    await loader.stop();
    throw error;
  }
  return storeOn(loader, settings) as unknown as Store<D>;
}
