import { DefinitionError, type Reason } from "@bylaw/core";
import { attributeOf, fill, type Messages } from "@bylaw/core/internal";
import type { Rule } from "../engine/rule";
import { shapeMessages } from "../messages";

/**
 * Something that a value should or should not be. `Value` is what it can judge, and `Kind` what it proves.
 *
 * @example
 * ```ts
 * const short: Constraint<string> = haveAtMost(32);
 * string().should(short);
 * ```
 */
export interface Constraint<in Value = unknown, out Kind = unknown> {
  /** The last part of its reason's key, such as `have_at_least`. */
  readonly name: string;
  /** The same constraint, reported under a key of your own and, if given, with your own English sentence. */
  reportedAs(key: string, message?: string): Constraint<Value, Kind>;
  /** For type inference only. */
  readonly "~types"?: (value: Value) => Kind;
}

export interface Definition extends Pick<Rule, "name" | "test" | "suits" | "operand"> {
  readonly params?: Reason["params"];
  /** The table that has a built-in constraint's sentences. */
  readonly messages?: Messages;
  readonly custom?: boolean;
  readonly guards?: boolean;
  readonly key?: string;
  readonly message?: string | undefined;
  readonly negatedMessage?: string | undefined;
}

/** A built-in constraint's parameters never change, so all of its sentence but the attribute is filled in once. */
function prefilled(template: string): (reason: Reason) => string {
  let parts: string[] | undefined;
  return (reason) => {
    parts ??= template.split("%{attribute}").map((part) => fill(part, reason));
    const attribute = attributeOf(reason) ?? "value";
    return parts.length === 2 ? parts[0] + attribute + parts[1] : parts.join(attribute);
  };
}

export function ruleOf(definition: Definition, negated: boolean): Rule {
  const { name, test, suits, operand, params, custom = false, guards = false, messages = shapeMessages } = definition;
  const usual = `inspector.${negated ? "should_not" : "should"}.${name}`;
  const template =
    (negated ? definition.negatedMessage : definition.message) ??
    (custom ? undefined : ((messages as Messages)[usual] as string)) ??
    `%{attribute} must ${negated ? "not " : ""}${name.replaceAll("_", " ")}`;
  const key = definition.key ?? usual;
  const message = custom ? template : prefilled(template);
  const renamed = key !== usual;
  return {
    name,
    test,
    negated,
    custom,
    guards: guards && !negated,
    suits,
    key,
    params: Object.freeze(params),
    message,
    renamed,
    operand,
  };
}

export function constraint<Value, Kind = unknown>(definition: Definition): Constraint<Value, Kind> {
  const made = {
    name: definition.name,
    "~definition": definition,
    reportedAs(key: string, message?: string): Constraint<Value, Kind> {
      demand(typeof key === "string" && key !== "", "reportedAs takes the key of the reason.");
      return constraint({ ...definition, key, ...(message !== undefined && { message, negatedMessage: message }) });
    },
  };
  return made;
}

export function rulesOf(constraints: readonly unknown[], negated: boolean): Rule[] {
  return constraints.map((given) => {
    const definition = (given as { "~definition"?: Definition } | undefined)?.["~definition"];
    const remedy =
      typeof given === "function" ? " Call it, as in beEmpty(), or give a function of your own to satisfies." : "";
    demand(definition, `${negated ? "shouldNot" : "should"} takes constraints.${remedy}`);
    return ruleOf(definition, negated);
  });
}

/** Checks a definition as it is made. */
export function demand(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new DefinitionError(complaint);
}
