import { isThenable, type StandardSchema } from "@bylaw/core/internal";
import type { Rule } from "../engine/rule";
import type { JsonSchema } from "./rules";

const DIGITS = ["have_scale", "have_whole_digits"];

/** Whether a rule is one of those that `decimalSchema` says. */
export const isAboutDigits = ({ name, custom, guards }: Rule): boolean => guards || (!custom && DIGITS.includes(name));

/** A decimal as plain text, which is the one form in which JSON carries it exactly. */
export function decimalSchema(rules: readonly Rule[]): JsonSchema {
  const [scale, whole] = DIGITS.map((name) => rules.find((rule) => rule.name === name && !rule.custom)?.params?.count);
  const before = whole === undefined ? String.raw`\d+` : whole === 0 ? "0" : String.raw`\d{1,${whole}}`;
  const after = scale === 0 ? "" : String.raw`(\.\d{1,${scale ?? ""}})?`;
  return { type: "string", pattern: `^-?${before}${after}$` };
}

/** What another library says of its own schema, through Standard JSON Schema. Its references would point astray. */
export function foreignSchema(foreign: StandardSchema): JsonSchema | undefined {
  const { jsonSchema } = foreign["~standard"] as { jsonSchema?: { input(options: object): JsonSchema } };
  try {
    const { $schema: _, ...schema } = (jsonSchema as NonNullable<typeof jsonSchema>).input({ target: "draft-2020-12" });
    return JSON.stringify(schema).includes('"$ref":') ? undefined : schema;
  } catch {
    return undefined;
  }
}

export function takesUndefined(foreign: StandardSchema): boolean {
  const result = foreign["~standard"].validate(undefined);
  if (!isThenable(result)) return !result.issues;
  result.then(undefined, () => {});
  return false;
}
