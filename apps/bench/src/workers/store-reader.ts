// Another server: told to expect an answer for a user, it loads until it has it, and reports the time.
import { setImmediate as nextTurn } from "node:timers/promises";
import { openStore } from "@bylaw/store";
import pg from "pg";
import { clock } from "../measure";
import { authority, PROBE } from "../stores/company";

const [connectionString, schema, listen] = process.argv.slice(2);
const pool = new pg.Pool({ connectionString });
const store = await openStore({ authority, pool, schema, listen: listen === "true" });

async function watch(expected: boolean): Promise<void> {
  while ((await store.load("user-0")).can(...PROBE) !== expected) await nextTurn();
  // One steady clock serves all processes of a machine.
  process.send?.(clock());
}

process.on("message", (expected: boolean) => void watch(expected));
process.on("disconnect", () => void store.close().then(() => pool.end()));
process.send?.("ready");
