import { DefinitionError, Verdict } from "@bylaw/core";
import { closest, hint, isPlainObject, setOwn } from "@bylaw/core/internal";
import { describe } from "./checks";
import type { AnyRule } from "./definition";
import { accessReason } from "./messages";
import type { RoleTable } from "./types";

/** Where a role, or one of its actions, was written. */
export type Locate = (role?: string, action?: string) => string;

function checkedRow(row: unknown, role: string, locate: Locate): Readonly<Record<string, boolean>> {
  if (!isPlainObject(row)) {
    throw new DefinitionError(`${locate(role)}: "${role}" must map actions to true or false, but is ${describe(row)}.`);
  }
  for (const [action, value] of Object.entries(row)) {
    if (typeof value === "boolean") continue;
    const found = typeof value === "string" ? `the text ${JSON.stringify(value.slice(0, 40))}` : describe(value);
    throw new DefinitionError(`${locate(role, action)}: ${role}.${action} must be true or false, but is ${found}.`);
  }
  return Object.freeze({ ...row }) as Record<string, boolean>;
}

export const actionsOf = (table: RoleTable): string[] => [...new Set(Object.values(table).flatMap(Object.keys))];

/** A misspelt `false` would leave the default in force. It shows as a name that nobody is granted, near a real one. */
function refuseMisspeltDenials(table: RoleTable, locate: Locate): void {
  const defaults = Object.keys(table.defaults);
  const granted = Object.values(table).flatMap((row) => Object.keys(row).filter((action) => row[action]));
  const settled = new Set([...defaults, ...granted]);
  for (const [role, row] of Object.entries(table)) {
    for (const action of Object.keys(row)) {
      if (!settled.has(action) && closest(action, defaults) !== undefined) {
        const problem = `${role}.${action} refuses an action that is not in defaults and that no role is granted`;
        throw new DefinitionError(`${locate(role, action)}: ${problem}.${hint(action, defaults)}`);
      }
      settled.add(action);
    }
  }
}

/** A frozen copy, so that later changes to the source change no decision. */
export function checkedTable(source: unknown, locate: Locate): RoleTable {
  if (!isPlainObject(source)) {
    throw new DefinitionError(
      `${locate()}: a role table maps roles to their actions, but this is ${describe(source)}.`,
    );
  }
  if (!Object.hasOwn(source, "defaults")) {
    const near = closest("defaults", Object.keys(source));
    const advice = near === undefined ? "" : ` Is "${near}" meant to be it?`;
    throw new DefinitionError(`${locate(near)}: a role table must have the entry "defaults".${advice}`);
  }
  const table = {} as RoleTable;
  for (const [role, row] of Object.entries(source)) setOwn(table, role, checkedRow(row, role, locate));
  refuseMisspeltDenials(table, locate);
  return Object.freeze(table);
}

function roleNames(role: unknown, subject: string): string[] {
  const roles: unknown[] = Array.isArray(role) || role instanceof Set ? [...role] : [role];
  return roles.flatMap((name) => {
    if (name === undefined || name === null || name === false) return [];
    if (typeof name === "string" || typeof name === "number") return [String(name)];
    const remedy = "give its name with .role((agent, record) => name)";
    throw new DefinitionError(`${subject}: a role table needs a role's name, but got ${describe(name)}: ${remedy}.`);
  });
}

export function tableRule(table: RoleTable, action: string): AnyRule {
  const cell = (role: string) => {
    const row = Object.hasOwn(table, role) ? table[role] : undefined;
    return row && Object.hasOwn(row, action) ? row[action] : undefined;
  };
  const byDefault = cell("defaults") === true;
  return ({ role, subject }) => {
    const names = roleNames(role, subject);
    if (names.length === 0) return byDefault || Verdict.fail(accessReason("access.no_role", { action }));
    if (names.some((name) => cell(name) ?? byDefault)) return true;
    return Verdict.of(names.map((name) => accessReason("access.role_refused", { role: name, action })));
  };
}
