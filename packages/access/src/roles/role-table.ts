import { DefinitionError, LimitError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import { decodeText } from "@bylaw/core/text";
import { checkOptions } from "../checks";
import { checkedTable, type Locate } from "../table";
import type { RoleTable } from "../types";
import { readYaml } from "./yaml";

const MAX_CHARACTERS = 1_000_000;

/** The second argument of `roleTable`. */
interface RoleTableOptions<Action extends string = string> {
  /** Named in errors. */
  readonly filename?: string | undefined;
  /** The table's actions: the file must have exactly these, and the compiler then knows them. */
  readonly actions?: readonly Action[] | undefined;
}

function checkActions(table: RoleTable, actions: readonly string[], locate: Locate): void {
  if (!Array.isArray(actions)) throw new DefinitionError("roleTable: the option actions must be a list of names.");
  const [listed, unused] = [new Set(actions), new Set(actions)];
  for (const [role, row] of Object.entries(table)) {
    for (const action of Object.keys(row)) {
      unused.delete(action);
      if (listed.has(action)) continue;
      throw new DefinitionError(`${locate(role, action)}: unknown action "${action}".${hint(action, actions)}`);
    }
  }
  const [missing] = unused;
  if (missing !== undefined) throw new DefinitionError(`${locate("defaults")}: the action "${missing}" is missing.`);
}

/**
 * Reads a role table from YAML or JSON, as text or bytes. A fault throws `DefinitionError` with its line.
 *
 * @example
 * ```ts
 * const table = roleTable("defaults: { publish: no }\neditor: { publish: yes }", { actions: ["publish"] });
 * const pages = access<{ role: string }>("Page").roles(table);
 * ```
 */
export function roleTable<Action extends string = string>(
  content: string | Uint8Array | ArrayBuffer,
  options?: RoleTableOptions<Action>,
): RoleTable<NoInfer<Action>> {
  checkOptions(options, ["filename", "actions"], "roleTable");
  const filename = options?.filename ?? "(role table)";
  const text = decodeText(content, { filename });
  if (text.length > MAX_CHARACTERS) throw new LimitError(`${filename}: longer than a million characters.`);

  const { data, placeOf } = readYaml(text, filename);
  if (typeof data === "string") {
    const advice = /^\s*\/[/*]/.test(text) ? "A comment starts with #." : "Was a path given for the file's content?";
    throw new DefinitionError(`${filename}: expected roles and their actions. ${advice}`);
  }
  const rows = data ?? {};
  // A role with nothing under it has the defaults.
  if (isPlainObject(rows)) for (const role of Object.keys(rows)) rows[role] ??= {};
  const locate: Locate = (role, action) =>
    role !== undefined && action !== undefined && isPlainObject(rows)
      ? placeOf(rows[role], action)
      : placeOf(rows, role);

  const table = checkedTable(rows, locate);
  if (options?.actions !== undefined) checkActions(table, options.actions, locate);
  return table;
}
