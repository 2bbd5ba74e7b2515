import { LONGEST_EMAIL } from "../constraints/text";
import type { Rule } from "../engine/rule";

export type JsonSchema = Record<string, unknown>;

const SIZES = { string: "Length", array: "Items", object: "Properties" };
const BOUNDS = new Map([
  ["be_greater_than", "exclusiveMinimum"],
  ["be_less_than", "exclusiveMaximum"],
  ["be_at_least", "minimum"],
  ["be_at_most", "maximum"],
]);

function kindSchema(kind: unknown): JsonSchema | undefined {
  if (kind === "integer") return { type: kind, minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
  return ["string", "number", "boolean", "array", "object"].includes(kind as string) ? { type: kind } : undefined;
}

/** Bounds on the size of a value of the known type, or of whichever type has one. */
function sizeSchemas(bounds: { min?: unknown; max?: unknown }, known: unknown): JsonSchema[] {
  const all = Object.entries(SIZES).map(([type, unit]) => ({
    type,
    ...Object.fromEntries(Object.entries(bounds).map(([bound, count]) => [bound + unit, count])),
  }));
  const fitting = all.filter(({ type }) => type === known);
  return fitting.length > 0 ? fitting : all;
}

const anyOf = (schemas: JsonSchema[]) => (schemas.length === 1 ? schemas[0] : { anyOf: schemas });

/** JSON Schema patterns have no flags, and are read as Unicode. */
function patternSchema({ source, flags }: RegExp): JsonSchema | undefined {
  if (/[^ud]/.test(flags)) return undefined;
  try {
    new RegExp(source, "u");
  } catch {
    return undefined;
  }
  return { type: "string", pattern: source };
}

const isExact = (number: unknown) => typeof number === "number" || Number.isSafeInteger(Number(number));
const numberType = (known: unknown) => (known === "integer" ? known : "number");

function positive({ name, custom, params = {}, operand }: Rule, known: unknown): JsonSchema | undefined {
  if (custom) return operand === undefined ? undefined : structuredClone(operand as JsonSchema);
  const { count, limit } = params;
  switch (name) {
    case "be_kind_of":
      return operand ? undefined : kindSchema(params.kind);
    case "be_one_of":
      return { enum: [...new Set(params.values as unknown[])] };
    case "be_empty":
      return anyOf([...sizeSchemas({ max: 0 }, known), ...(known ? [] : [{ type: "null" }])]);
    case "have_exactly":
      return anyOf(sizeSchemas({ min: count, max: count }, known));
    case "have_at_least":
      return anyOf(sizeSchemas({ min: count }, known));
    case "have_at_most":
      return anyOf(sizeSchemas({ max: count }, known));
    case "be_an_email":
      return { ...patternSchema(operand as RegExp), maxLength: LONGEST_EMAIL };
    case "be_a_url":
      return { ...patternSchema(operand as RegExp), format: "uri" };
    case "be_a_uuid":
      return { ...patternSchema(operand as RegExp), format: "uuid" };
    case "be_multiple_of":
      return isExact(params.step) ? { type: numberType(known), multipleOf: Number(params.step) } : undefined;
    case "be_blank": {
      const others = sizeSchemas({ max: 0 }, known).filter(({ type }) => type !== "string");
      const text = known === "array" || known === "object" ? [] : [{ type: "string", pattern: "^\\s*$" }];
      return anyOf([...text, ...others, ...(known ? [] : [{ type: "null" }])]);
    }
    case "match":
      return patternSchema(operand as RegExp);
    case "be_true":
    case "be_false":
      return { const: name === "be_true" };
    default: {
      const keyword = BOUNDS.get(name);
      return keyword && isExact(limit) ? { type: numberType(known), [keyword]: Number(limit) } : undefined;
    }
  }
}

/** A schema that holds exactly when the rule does, for a value of the `known` type. */
export function ruleSchema(rule: Rule, known: unknown): JsonSchema | undefined {
  const schema = positive(rule, known);
  if (!schema || !rule.negated) return schema;
  if (rule.name === "be_empty" && !rule.custom && Object.hasOwn(SIZES, known as string))
    return anyOf(sizeSchemas({ min: 1 }, known));
  // Validators differ on formats, so a negation rests on the pattern alone.
  const { format: _, ...checked } = schema;
  return { not: rule.custom ? schema : checked };
}

/** Both schemas at once: as one object, unless their keywords collide. */
export function both(schema: JsonSchema, added: JsonSchema): JsonSchema {
  const merged = { ...schema };
  for (const [keyword, value] of Object.entries(added)) {
    const held = merged[keyword];
    if (held === undefined || held === value) merged[keyword] = value;
    else if (/^(min|max)/.test(keyword))
      merged[keyword] = Math[keyword.startsWith("min") ? "max" : "min"](held as number, value as number);
    else return { ...schema, allOf: [...((schema.allOf as unknown[]) ?? []), added] };
  }
  return merged;
}
