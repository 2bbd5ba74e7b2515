// Prisma prepares every raw statement, and MySQL cannot prepare a savepoint. So there the savepoints are those of
// Prisma's nested transactions. Its engine is asked directly, since `$transaction` hides a rollback that failed.
import { DefinitionError } from "@bylaw/core";
import { isUnpreparable } from "../transaction/database-errors";

const SCOPE = Symbol.for("prisma.client.transaction.scope_context");

export interface Connection {
  $executeRawUnsafe(sql: string): Promise<unknown>;
  readonly _engine?: { transaction(action: string, headers: object, options: object): Promise<unknown> };
  readonly [SCOPE]?: { readonly txId?: string };
}

/** The savepoints that are open on each connection, the innermost last, and the one that was rolled back last. */
const states = new WeakMap<Connection, { open: string[]; undone?: string | undefined }>();

async function raw(connection: Connection, sql: string): Promise<unknown> {
  try {
    return await connection.$executeRawUnsafe(sql);
  } catch (cause) {
    if (!isUnpreparable(cause)) throw cause;
    const advice = "On MySQL, services need a Prisma that has nested transactions. Upgrade to 7.5 or later.";
    throw new DefinitionError(advice, { cause });
  }
}

export async function executeOnMysql(connection: Connection, sql: string): Promise<unknown> {
  const [, command, name] = /^(|release |rollback to )savepoint (\w+)$/.exec(sql) ?? [];
  const { _engine: engine, [SCOPE]: { txId: id } = {} } = connection;
  if (name === undefined || engine === undefined || id === undefined) return raw(connection, sql);

  const state = states.get(connection) ?? { open: [] };
  states.set(connection, state);
  const { open, undone } = state;
  state.undone = undefined;
  if (command === "") {
    await engine.transaction("start", {}, { newTxId: id, maxWait: 1, timeout: 1 });
    return open.push(name);
  }
  // Prisma releases a savepoint when it rolls back to it.
  if (command === "release " && name === undone) return undefined;
  // It also forgets one that it failed to end. To end that again would end the one around it.
  if (open.at(-1) !== name) throw new Error(`The savepoint ${name} is no longer open.`);
  open.pop();
  await engine.transaction(command === "release " ? "commit" : "rollback", {}, { id });
  if (command !== "release ") state.undone = name;
  return undefined;
}
