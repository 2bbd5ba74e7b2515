import { DefinitionError, type Path, type Verdict } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";

export interface AssertionDefinition<T> {
  /** The attributes that messages and their translations may mention. They become the reason's `params`. */
  readonly about?: readonly (keyof T & string)[] | undefined;
  /** A test, or any Check. */
  readonly check: (value: T) => boolean | Verdict;
  /** What to say when it holds, which is how the inversion fails. In text, `%{name}` is an attribute of `about`. */
  readonly truthy?: string | ((value: T) => string) | undefined;
  /** What to say when it does not hold. */
  readonly falsy?: string | ((value: T) => string) | undefined;
  /** @deprecated Write `falsy`. */
  readonly falsey?: string | ((value: T) => string) | undefined;
  /** Where in the value a failure applies, such as a form's field. */
  readonly path?: (keyof T & string) | Path | undefined;
}

const OPTIONS = ["about", "check", "truthy", "falsy", "path"];

/** A copy of the definition, once it is known to be sound. */
export function checkedDefinition<T>(name: string, definition: AssertionDefinition<T>) {
  if (typeof name !== "string" || name.trim() === "") throw new DefinitionError("An assertion needs a name, as text.");
  const refuse = (problem: string) => new DefinitionError(`Assertion "${name}": ${problem}`);
  if (!isPlainObject(definition as unknown)) throw refuse(`expected { ${OPTIONS.join(", ")} }.`);
  const unknown = Object.keys(definition).find((option) => !OPTIONS.includes(option) && option !== "falsey");
  if (unknown !== undefined) throw refuse(`there is no option "${unknown}".${hint(unknown, OPTIONS)}`);

  const { about = [], check, truthy, falsey, falsy = falsey } = definition;
  if (falsey !== undefined && falsy !== falsey) throw refuse("falsey is the older spelling of falsy: give one.");
  if (typeof check !== "function") throw refuse("check must be a function.");
  if (!Array.isArray(about) || !about.every((attribute) => typeof attribute === "string")) {
    throw refuse("about must be a list of attribute names.");
  }
  const repeated = about.find((attribute, index) => about.indexOf(attribute) !== index);
  if (repeated !== undefined) throw refuse(`about has "${repeated}" twice.`);
  const path: Path = Object.freeze(([definition.path ?? []] as Path[]).flat());
  if (!path.every((step) => typeof step === "string" || typeof step === "number")) {
    throw refuse("path must be an attribute, or a list of names and indexes.");
  }

  for (const [state, message] of Object.entries({ truthy, [falsey === undefined ? "falsy" : "falsey"]: falsy })) {
    if (message === undefined || typeof message === "function") continue;
    if (typeof message !== "string") throw refuse(`${state} must be text or a function.`);
    for (const [, used = ""] of message.matchAll(/%\{([^{}]*)\}/g)) {
      if (["attribute", "causes", ...about].includes(used)) continue;
      throw refuse(`${state} mentions %{${used}}, which is not in about.${hint(used, about)}`);
    }
  }
  return { about: [...about] as string[], check, truthy, falsey: falsy, path };
}
