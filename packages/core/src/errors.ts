import { brand } from "./brand";
import { type Reason, reasonsToJson } from "./reason";

const REASONS_IN_MESSAGE = 10;

function summary(reasons: readonly Reason[], otherwise: string): string {
  const shown = reasons.slice(0, REASONS_IN_MESSAGE).map(({ message }) => message);
  if (reasons.length > shown.length) shown.push(`and ${reasons.length - shown.length} more`);
  return shown.join("; ") || otherwise;
}

/** Gives an error class a name that survives minifying, and an `instanceof` that holds across copies. */
export function nameError(type: { readonly prototype: Error }, name: string): void {
  Object.defineProperty(type.prototype, "name", { value: name, writable: true, configurable: true });
  brand(type, name);
}

/**
 * The parent of every error that Bylaw throws. `code` is stable; `message` is for people.
 *
 * @example
 * ```ts
 * const isDenial = (error: unknown) => error instanceof BylawError && error.code === "denied";
 * ```
 */
export class BylawError extends Error {
  readonly code: string;
  /** For an error in a file: its name, the line if that is known, and the message without them. */
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly problem?: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Someone may not do what they asked. Thrown by `authorize`. */
export class DeniedError extends BylawError {
  declare readonly code: "denied";
  readonly reasons: readonly Reason[];

  constructor(reasons: readonly Reason[], options?: ErrorOptions) {
    super("denied", summary(reasons, "Not allowed"), options);
    this.reasons = reasons;
  }

  toJSON(): object {
    return { name: this.name, code: this.code, message: this.message, reasons: reasonsToJson(this.reasons) };
  }
}

/** A value breaks a rule. Thrown by `verdict.orThrow()`. */
export class InvalidError extends BylawError {
  declare readonly code: "invalid";
  readonly reasons: readonly Reason[];

  constructor(reasons: readonly Reason[], options?: ErrorOptions) {
    super("invalid", summary(reasons, "Not valid"), options);
    this.reasons = reasons;
  }

  toJSON(): object {
    return { name: this.name, code: this.code, message: this.message, reasons: reasonsToJson(this.reasons) };
  }
}

/** A mistake in rules or in their use. For a faulty document, `reasons` lists every fault with its path. */
export class DefinitionError extends BylawError {
  declare readonly code: "definition";
  readonly reasons: readonly Reason[];
  /** Set when a question named an action that its subject does not have: that name. */
  declare readonly unknownAction?: string;

  constructor(message: string, options?: ErrorOptions & { reasons?: readonly Reason[]; unknownAction?: string }) {
    super("definition", message, options);
    this.reasons = options?.reasons ?? [];
    if (options?.unknownAction !== undefined) this.unknownAction = options.unknownAction;
  }
}

/** An input is past a stated limit of size or depth. */
export class LimitError extends BylawError {
  declare readonly code: "limit";

  constructor(message: string, options?: ErrorOptions) {
    super("limit", message, options);
  }
}

nameError(BylawError, "BylawError");
nameError(DeniedError, "DeniedError");
nameError(InvalidError, "InvalidError");
nameError(DefinitionError, "DefinitionError");
nameError(LimitError, "LimitError");
