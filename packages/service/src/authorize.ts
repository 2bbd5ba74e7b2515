import { DefinitionError, type Permissions } from "@bylaw/core";
import { isPlainObject, isThenable, refusePromise } from "@bylaw/core/internal";
import type { ServiceAuthorizeOptions } from "./authorize-types";
import type { ServiceCall } from "./call";
import { checkOptions } from "./errors";

type Method = "authorize" | "authorizeAsync";
type Given = Permissions & { permittedFields?(action: string, subject: string, record: object): readonly string[] };

const OPTIONS = ["action", "field", "changes"];

function permissionsOf(method: Method, { name, context }: ServiceCall): Given {
  const { permissions } = context as { permissions?: Permissions };
  if (typeof permissions?.[method] === "function") return permissions;
  const remedy = isThenable(permissions)
    ? "not a promise: await them"
    : "from authority.for(), store.load() or gate.for()";
  throw new DefinitionError(`${name}: ${method} needs context.permissions, ${remedy}.`);
}

/** What `permissions` are asked, with the action filled in. */
function questionFor(method: Method, { name, action }: ServiceCall, given: readonly unknown[]): readonly unknown[] {
  // After a subject's name comes a record, which may be a client's input: its `action` must never be read as ours.
  const [subject, second, third] = given;
  const named = typeof subject === "string";
  if (given.length > 3 || (!named && second != null && third != null)) {
    throw new DefinitionError(`${name}: ${method} takes its options in one object, as { ${OPTIONS.join(", ")} }.`);
  }
  const options = named ? third : (third ?? second);
  if (options === undefined || options === null) return [action, ...given];

  checkOptions(options, OPTIONS, `${name}: ${method}`);
  const { action: chosen = action, ...rest } = options as ServiceAuthorizeOptions;
  return [chosen, subject, named ? second : undefined, rest];
}

/**
 * `authorize("Report", { action: "delete" })` gives options in the record's place. It may also be a record with one
 * attribute, so it is a mistake only when the subject has that action, and the answer for it would have been no.
 */
function refuseMisplaced(
  permissions: Given,
  { name, action }: ServiceCall,
  [subject, record, options]: readonly unknown[],
) {
  if (typeof subject !== "string" || options != null || !isPlainObject(record)) return;
  if (typeof record.action !== "string" || !Object.keys(record).every((key) => OPTIONS.includes(key))) return;
  try {
    if (
      permissions.can(record.action, subject) ||
      permissions.permittedFields?.(action, subject, record).includes("action")
    )
      return;
  } catch (error) {
    if (error instanceof DefinitionError && error.unknownAction !== undefined) return;
  }
  throw new DefinitionError(
    `${name}: { action } stands in the place of the record. Write authorize("${subject}", undefined, { action }).`,
  );
}

/** Puts a handler's question to `context.permissions`. */
export function ask(method: Method, call: ServiceCall, given: readonly unknown[]): unknown {
  const permissions = permissionsOf(method, call);
  const answer: unknown = Reflect.apply(permissions[method], permissions, questionFor(method, call, given));
  const allowed = (record: unknown) => {
    refuseMisplaced(permissions, call, given);
    return record;
  };
  if (method === "authorizeAsync") return Promise.resolve(answer).then(allowed);
  if (isThenable(answer) && !given.includes(answer)) {
    refusePromise(answer, `${call.name}: authorize of context.permissions`, "use authorizeAsync");
  }
  return allowed(answer);
}

/** An error about the service's own action says where that came from, since the handler never spells it. */
export function withOrigin(error: unknown, { name, action }: ServiceCall): unknown {
  if (!(error instanceof DefinitionError) || error.unknownAction !== action) return error;
  const origin = "The action is the last part of the service's name: rename it, or give authorize { action }.";
  return new DefinitionError(`${name}: ${error.message} ${origin}`, { cause: error, unknownAction: action });
}
