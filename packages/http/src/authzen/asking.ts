import { DefinitionError, type Permissions } from "@bylaw/core";

/** Stored policies have all three. Rules in code know no string permissions, and have no way to ask about names alone. */
export type Asked = Permissions & {
  capabilitiesAsync?(subject: string, record?: object): Promise<Record<string, boolean>>;
  canSome?(action: string, subject: string): boolean;
  needs?(action: string, subject: string): unknown;
};

/** Whether the names in a question are known. Any other failure, such as faulty policies, is left for it to show. */
async function isKnown(ask: () => unknown): Promise<boolean> {
  try {
    await ask();
    return true;
  } catch (error) {
    return !(error instanceof DefinitionError) || error.reasons.length > 0;
  }
}

// `needs` and `canSome` decide nothing, so an audit trail holds only what the caller asked.
export const isSubject = (permissions: Asked, action: string, type: string) =>
  isKnown(() => permissions.needs?.(action, type) ?? permissions.canAsync(action, type, {}));

/** A string permission is a name that is asked about without a record. */
export const isStringPermission = async (permissions: Asked, action: string, type: string) =>
  permissions.canSome !== undefined &&
  !(await isSubject(permissions, action, type)) &&
  isKnown(() => permissions.canSome?.(action, type));

/** Where an authority lists no `permissions`, every name that is no subject passes for one. */
export const isUndeclared = async (permissions: Asked, action: string, type: string) =>
  (await isStringPermission(permissions, action, type)) && isStringPermission(permissions, action, `${type}\0`);

/**
 * Asks about a record, or without one if `type` is a string permission. An unknown type or action throws in an
 * application's own code. From a caller it is an ordinary question, whose answer is undefined.
 */
export async function asking<T>(
  permissions: Asked,
  action: string,
  type: string,
  record: object | undefined,
  ask: (record: object | undefined) => Promise<T>,
): Promise<T | undefined> {
  try {
    return await ask(record);
  } catch (error) {
    // With known names the mistake is the application's, such as a source that lacks a table.
    if (!(error instanceof DefinitionError) || (await isSubject(permissions, action, type))) throw error;
    return (await isStringPermission(permissions, action, type)) ? ask(undefined) : undefined;
  }
}

export const allows = async (permissions: Asked, action: string, type: string, record: object) =>
  (await asking(permissions, action, type, record, (about) => permissions.canAsync(action, type, about))) === true;

/** The answer for each action. There is none for an unknown type, nor for an unknown record. */
export async function capabilities(permissions: Asked, type: string, record: object | undefined) {
  const ask = async (about?: object) =>
    permissions.capabilitiesAsync?.(type, about) ?? permissions.capabilities(type, about);
  const none: Record<string, boolean> = {};
  try {
    if (record) return await ask(record);
  } catch (error) {
    if (!(error instanceof DefinitionError) || (await isKnown(() => ask({})))) throw error;
  }
  const isString = permissions.canSome !== undefined && !(await isKnown(() => ask({}))) && (await isKnown(ask));
  return isString ? ask() : none;
}
