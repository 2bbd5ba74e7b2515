import { DefinitionError } from "@bylaw/core";
import { isStandardSchema, issueToReason, isThenable, type StandardResult } from "@bylaw/core/internal";
import type { AnyLayer, NextLayer } from "../layer";
import { failure } from "../outcome";

type Result = StandardResult<unknown>;

/** `libraryOptions` is the standard's way past a schema's front; the inspector reads `context` and `locale` there. */
interface Validator {
  validate(
    value: unknown,
    options: { libraryOptions: { context: object; locale?: string } },
  ): Result | PromiseLike<Result>;
}

const proceed = (result: Result, next: NextLayer) =>
  result.issues ? failure("invalid", Array.from(result.issues, issueToReason)) : next({ input: result.value });

export function inputLayer(schema: unknown): AnyLayer {
  if (!isStandardSchema(schema)) {
    throw new DefinitionError("input takes a Standard Schema, such as a shape of the inspector, Zod or Valibot.");
  }
  const standard: Validator = schema["~standard"];
  return ({ input, context }, next) => {
    const { locale } = context as { locale?: unknown };
    const libraryOptions = typeof locale === "string" ? { context, locale } : { context };
    const result = standard.validate(input, { libraryOptions });
    return isThenable(result) ? result.then((settled) => proceed(settled, next)) : proceed(result, next);
  };
}
