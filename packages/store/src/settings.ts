import { DefinitionError } from "@bylaw/core";
import type { Policy } from "@bylaw/holders/internal";
import { type Backend, embeddedBackend, postgresJsBackend, serverBackend } from "./database/backend";
import { isPostgresJs } from "./database/postgres-js";
import { countOf, idsOption, LONGEST_TIMER_MS, optionsOf } from "./input";
import type { StoreOptions } from "./options";
import { Compiler } from "./reading/compiler";
import type { Tools } from "./realm";
import { readTenancy } from "./tenants/tenancy";

export interface Settings {
  readonly tools: Tools;
  readonly backend: Backend;
  readonly schema: string;
  readonly maxStalenessMs: number;
  readonly maxCachedUsers: number;
  readonly timeoutMs: number;
}

const OPTIONS =
  "authority pool pglite schema guestGroups tenants maxStalenessMs maxCachedUsers timeoutMs listen onError".split(" ");
// It also names the channel, after a prefix, within PostgreSQL's 63 bytes.
const SCHEMA = /^[a-z_][a-z0-9_]{0,56}$/;

export function settingsOf(given: StoreOptions): Settings {
  const options = optionsOf("openStore", given, OPTIONS);
  const { authority, pool, pglite, schema = "bylaw", listen = true, onError } = options;
  if (typeof authority?.compile !== "function") {
    throw new DefinitionError("openStore needs the authority that createAuthority gave.");
  }
  if (typeof schema !== "string" || !SCHEMA.test(schema)) {
    throw new DefinitionError("schema must be up to 57 small letters, digits and _, and not start with a digit.");
  }
  if (onError !== undefined && typeof onError !== "function") throw new DefinitionError("onError must be a function.");

  const timeoutMs = countOf("timeoutMs", options.timeoutMs ?? 5000, 1, LONGEST_TIMER_MS);
  const backend = pool
    ? !pglite &&
      (isPostgresJs(pool) ? postgresJsBackend(pool, listen, timeoutMs) : serverBackend(pool, listen, timeoutMs))
    : pglite && embeddedBackend(pglite, listen, timeoutMs);
  if (!backend) throw new DefinitionError("openStore needs either a pool or a pglite.");
  const { vocabulary } = authority.compile({ name: "store" }) as Policy;
  const tenancy = options.tenants === undefined ? undefined : readTenancy(vocabulary, options.tenants);
  const tools: Tools = {
    authority,
    vocabulary,
    tenancy,
    compiler: new Compiler(authority, tenancy),
    guestGroups: idsOption("guestGroups", options.guestGroups),
    onError(error) {
      // A handler that throws must not stop the recovery that it is told of.
      (async () => onError?.(error))().catch(() => {});
    },
  };
  return {
    tools,
    backend,
    schema,
    timeoutMs,
    maxStalenessMs: countOf("maxStalenessMs", options.maxStalenessMs ?? 1000, 0, LONGEST_TIMER_MS),
    maxCachedUsers: countOf("maxCachedUsers", options.maxCachedUsers ?? 10_000, 0),
  };
}
